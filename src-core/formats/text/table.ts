import { dsvFormat } from 'd3-dsv';
import { InputError } from '../../model/input-error';
import { LIMITS } from './limits';
import { withinRowLimit } from './row-limit';
import { forEachLine, isBlank, quote, skipTitle, type TextSource } from './source';

export const SEPARATORS = ['\t', ';', ',', ' '];
/** A quoted cell may hold line ends, but one that runs on for this many lines was never closed. */
const LINES_PER_ROW = 20;

/** Per column, the headers that name it, best first, in lower case and without punctuation. */
export interface Columns<Name extends string> {
  names: Record<Name, readonly string[]>;
  required: readonly Name[];
}

export interface TableLayout<Name extends string> {
  /** The header's line; 0 for a table without one. */
  line: number;
  /** A space stands for any run of spaces and tabs. */
  separator: string;
  places: Partial<Record<Name, number>>;
  width: number;
}

/** A column that the table or the row lacks gives `''`. */
export type Row<Name extends string> = Record<Name, string>;

/** The first of the lines that names every required column. */
export function findHeader<Name extends string>(
  head: readonly string[],
  { names, required }: Columns<Name>,
): TableLayout<Name> | undefined {
  for (const [index, text] of head.entries()) {
    for (const separator of SEPARATORS) {
      const headers = headerCells(text, separator).map(plainHeader);
      const places: TableLayout<Name>['places'] = {};
      for (const name of Object.keys(names) as Name[]) {
        const header = names[name].find((candidate) => headers.includes(candidate));
        if (header) places[name] = headers.indexOf(header);
      }
      // Prose may hold the right words too, but is then mostly other words.
      const isProse = separator === ' ' && headers.length > 2 * Object.keys(places).length;
      if (!isProse && required.every((name) => name in places)) {
        return { line: index + 1, separator, places, width: headers.length };
      }
    }
  }
  return undefined;
}

export const headerCells = (text: string, separator: string): string[] =>
  splitCells(text.replace(/^#\s*/, ''), separator);

/** The layout of a table without a header, if `fits` accepts its first row. */
export function guessLayout<Name extends string>(
  head: readonly string[],
  order: readonly Name[],
  fits: (cells: string[]) => boolean,
): TableLayout<Name> | undefined {
  const first = head.find((text) => !isBlank(text)) ?? '';
  const separator = SEPARATORS.find((candidate) => {
    const cells = splitCells(first, candidate);
    return !first.startsWith('#') && cells.length === order.length && fits(cells);
  });
  const places = Object.fromEntries(order.map((name, place) => [name, place])) as Record<Name, number>;
  return separator === undefined ? undefined : { line: 0, separator, places, width: order.length };
}

/** Calls `onRow` for each row below the header. `fault` says why a row's cells cannot be trusted. */
export async function forEachRow<Name extends string>(
  source: TextSource,
  columns: Columns<Name>,
  layout: TableLayout<Name>,
  onRow: (row: Row<Name>, line: number, fault?: string) => void,
): Promise<void> {
  const names = Object.keys(columns.names) as Name[];
  const header = source.head[layout.line - 1]?.trim();
  const hasRowNames = startsWithRowNames(source.head, layout);
  let open: { text: string; line: number } | undefined;
  const unclosed = () =>
    new InputError('a quotation mark is opened here and never closed.', { line: open?.line });

  const isRow = (text: string, line: number) => line > layout.line && text.trim() !== header;
  await forEachLine(await withinRowLimit(source, LIMITS.tableRows, isRow), (lineText, lineNumber) => {
    const { text, line } = open
      ? { text: `${open.text} ${lineText}`, line: open.line }
      : { text: lineText, line: lineNumber };
    if (text.trim() === header) return;
    if (text.startsWith('#')) return line > layout.line ? skipComment(source, text, line, layout) : undefined;
    if (line < layout.line) return /^sep=.$/i.test(text) ? undefined : skipTitle(source, text, line);
    open = endsInsideQuotes(text, layout.separator) ? { text, line } : undefined;
    if (open && lineNumber - line >= LINES_PER_ROW) throw unclosed();
    if (open) return;

    const cells = splitCells(text, layout.separator);
    if (hasRowNames) cells.shift();
    const row = {} as Row<Name>;
    for (const name of names) row[name] = cells[layout.places[name] ?? -1] ?? '';
    while (cells.at(-1) === '') cells.pop();
    const tooWide = cells.length > layout.width;
    onRow(
      row,
      line,
      tooWide ? `the row ${quote(text)} has ${cells.length} cells, not ${layout.width}` : undefined,
    );
  });
  if (open) throw unclosed();
}

/** Reads a table that must have a header; `advice` says which. */
export async function readTable<Name extends string>(
  source: TextSource,
  columns: Columns<Name>,
  advice: string,
): Promise<{ rows: (Row<Name> & { line: number })[]; separator: string }> {
  const layout = findHeader(source.head, columns);
  if (!layout) throw new InputError(`no header row was found. ${advice}`);
  return { rows: await readRows(source, columns, layout), separator: layout.separator };
}

/** All the rows, of which none may have a fault. */
export async function readRows<Name extends string>(
  source: TextSource,
  columns: Columns<Name>,
  layout: TableLayout<Name>,
): Promise<(Row<Name> & { line: number })[]> {
  const rows: (Row<Name> & { line: number })[] = [];
  await forEachRow(source, columns, layout, (row, line, fault) => {
    if (fault) throw new InputError(`${fault}.`, { line });
    rows.push({ ...row, line });
  });
  return rows;
}

/** Whether a cell says that there is no value. */
export function isMissing(cell: string): boolean {
  return /^(\*|\.|-|n\/?a|nan|null|none|)$/i.test(cell);
}

/** R's `write.table` starts each row with its number, in quotes, and gives that column no header. */
function startsWithRowNames(
  head: readonly string[],
  { line, separator, width }: TableLayout<string>,
): boolean {
  const rows = head.slice(line).filter((text) => !isBlank(text));
  return (
    head[line - 1]?.startsWith('"') === true &&
    rows.every((text) => /^"\d+"/.test(text) && splitCells(text, separator).length === width + 1)
  );
}

/** A comment with the shape of a row may be one whose first cell starts with `#`, such as `#N/A`. */
function skipComment(source: TextSource, text: string, line: number, layout: TableLayout<string>): void {
  if (splitCells(text, layout.separator).length !== layout.width) return;
  source.warnings.addOneOf('rows were taken for comments', `skipped ${quote(text)} as a comment.`, line);
}

export function splitCells(text: string, separator: string): string[] {
  const line = separator === ' ' ? text.trim().replace(/\s+/g, ' ') : text;
  if (!line.includes('"')) return line.split(separator).map((cell) => cell.trim());
  const tight = line.replaceAll(`${separator} "`, `${separator}"`).replace(/^ +/, '');
  return (dsvFormat(separator).parseRows(tight)[0] ?? []).map((cell) => cell.trim());
}

function endsInsideQuotes(text: string, separator: string): boolean {
  return (
    text.includes('"') && text.split('"').length % 2 === 0 && (separator + text).includes(`${separator}"`)
  );
}

/** "Read count (n)" becomes "readcount". */
export function plainHeader(cell: string): string {
  return cell.toLowerCase().replace(/\([^()]*\)|\[[^[\]]*\]|[^\p{L}\d]/gu, '');
}
