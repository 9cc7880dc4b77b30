import { InputError } from '../../../model/input-error';
import { LIMITS, withCommas } from '../../text/limits';
import { isMostlyNumbers, parseWhole, positionPastLimit } from '../../text/numbers';
import { withinRowLimit } from '../../text/row-limit';
import { detach, forEachLine, isBlank, quote, skipTitle, type TextSource } from '../../text/source';
import { SEPARATORS, splitCells } from '../../text/table';
import { sectionTitle } from '../named-constraint';
import type { ListedJunction } from './junction';

const STRANDS = ['.', '+', '-'] as const;
const LAST_MOTIF = 6;
/** A header and a title may stand above the first row. */
const LINES_TO_TRY = 4;

/** What follows the sequence's name in a row of `SJ.out.tab`. */
type Numbers = [
  start: number,
  end: number,
  strand: 0 | 1 | 2,
  motif: number,
  annotated: number,
  uniqueReads: number,
  multiMappedReads: number,
  overhang: number,
];

function numbersOf(cells: string[]): Numbers | undefined {
  const numbers = cells.slice(1).map(parseWhole);
  while (numbers.length > 8 && cells[numbers.length] === '') numbers.pop();
  if (numbers.length !== 8 || numbers.includes(undefined)) return undefined;
  const [, , strand, motif, annotated] = numbers as Numbers;
  return strand < STRANDS.length && motif <= LAST_MOTIF && annotated <= 1 ? (numbers as Numbers) : undefined;
}

/** Where the rows of STAR's `SJ.out.tab` start, if the lines are that. */
export function starLayout(head: string[]): { line: number; separator: string } | undefined {
  const lines = head.filter((text) => !isBlank(text) && !text.startsWith('#')).slice(0, LINES_TO_TRY);
  for (const text of lines) {
    // A graph's subpath may look like a row, but comes below its title.
    if (sectionTitle(text)) return undefined;
    const separator = SEPARATORS.find((each) => numbersOf(splitCells(text, each)));
    if (separator) return { line: head.indexOf(text) + 1, separator };
  }
  return undefined;
}

/** A junction's count is its uniquely mapped reads, since each of the others is listed at several places. */
export async function readStarJunctions(source: TextSource): Promise<ListedJunction[]> {
  const layout = starLayout(source.head)!;
  const header = source.head[layout.line - 2];
  const junctions: ListedJunction[] = [];
  let sequence = '';
  const isRow = (_: string, line: number) => line >= layout.line;
  await forEachLine(await withinRowLimit(source, LIMITS.tableRows, isRow), (text, line) => {
    if (text.startsWith('#')) return;
    const cells = splitCells(text, layout.separator);
    if ((line < layout.line || text === header) && !isMostlyNumbers(cells))
      return skipTitle(source, text, line);
    const numbers = numbersOf(cells);
    if (!numbers || cells[0] === '') {
      const reason = `expected the nine columns of STAR's SJ.out.tab, but found ${quote(text)}.`;
      throw new InputError(`${reason} The file is damaged or cut short.`, { line });
    }
    const [start, end, strand, , , reads, , overhang] = numbers;
    const fault = faultOf(numbers, cells);
    if (fault) throw new InputError(`${fault}.`, { line });
    if (cells[0] !== sequence) sequence = detach(cells[0]!);
    // STAR gives the most bases that any read has on its shorter side, so both sides have as many.
    junctions.push({
      sequence,
      strand: STRANDS[strand],
      start,
      end,
      reads,
      overhangs: [overhang, overhang],
      line,
    });
  });
  return junctions;
}

function faultOf([start, end, , , , reads]: Numbers, cells: string[]): string | undefined {
  if (start < 2 || start > end)
    return `${start}-${end} is no intron: it needs a base before it, and the start comes before the end`;
  if (reads > LIMITS.count)
    return `the count ${quote(cells[6]!)} is above the limit of ${withCommas(LIMITS.count)}`;
  return positionPastLimit(cells[2]!, cells[8]!);
}
