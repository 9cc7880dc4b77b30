import type { Strand } from '../../../model/gene';
import { InputError } from '../../../model/input-error';
import { checkHeld, LIMITS } from '../../text/limits';
import { parseWhole, positionPastLimit } from '../../text/numbers';
import { forEachLine, quote, skipTitle, type TextSource } from '../../text/source';

/** A row of GTF or GFF3. */
export interface FeatureRow {
  sequence: string;
  /** In lower case. Every kind of whole exon is `exon`. */
  type: string;
  start: number;
  end: number;
  strand: Strand;
  /** In a coding row, the bases before its first whole codon. */
  phase: number;
  attributes: string;
  line: number;
  /** Why the position or strand cannot be used. */
  fault?: string;
}

/** Rows that stand in for exons in a transcript that lists none. */
export const PART_TYPES = new Set(
  `cds pseudogenic_cds coding_exon start_codon stop_codon
   utr 5utr 3utr 5'-utr 3'-utr five_prime_utr three_prime_utr`.split(/\s+/),
);

/** The Sequence Ontology's kinds of exon, such as `pseudogenic_exon`, and the accession that GFF3 allows for one. */
const EXON_TYPE = /_exon$|^so:0000147$/;

const TABBED = /^([^\t]+)\t[^\t]*\t([^\t]+)\t([^\t]*)\t([^\t]*)\t[^\t]*\t([^\t]*)\t([^\t]*)\t/;
/** An editor or a web page may have turned the tabs into spaces; the source column may hold some of its own. */
const SPACED = /^\s*(\S+)\s+(?:\S+\s+){1,3}?(\S+)\s+(\d\S*)\s+(\d\S*)\s+\S+\s+([-+.?])\s+(\S)(?:\s+|$)/;

function parseFeatureRow(text: string, line: number): FeatureRow | undefined {
  const match = TABBED.exec(text) ?? SPACED.exec(text);
  if (!match) return undefined;
  const start = position(match[3]!);
  const end = position(match[4]!);
  const strand = parseStrand(match[5]!);
  let fault: string | undefined;
  if (start < 1 || start > end || end > LIMITS.position) {
    fault =
      positionPastLimit(unquote(match[3]!), unquote(match[4]!)) ??
      `${quote(`${match[3]}-${match[4]}`)} is no interval: positions are whole numbers from 1, and the start comes before the end`;
  } else if (!strand) fault = `the strand ${quote(match[5]!)} is not +, - or a full stop`;
  const attributes = unquote(text.slice(match[0].length));
  const type = unquote(match[2]!).toLowerCase();
  return {
    sequence: unquote(match[1]!),
    type: EXON_TYPE.test(type) && !PART_TYPES.has(type) ? 'exon' : type,
    start,
    end,
    strand: strand ?? '.',
    phase: type === 'cds' ? position(match[6]!) % 3 : 0,
    attributes,
    line,
    fault,
  };
}

export function parseStrand(text: string): Strand | undefined {
  if (text === '+' || text === '-') return text;
  const mark = unquote(text).replace(/[−–]/, '-');
  if (mark === '+' || mark === '-') return mark;
  return /^[.?*]?$/.test(mark) ? '.' : undefined;
}

/** The sound rows among a file's first lines. */
export function firstFeatureRows(head: string[]): FeatureRow[] {
  return head.flatMap((text, index) => {
    const row = text.startsWith('#') ? undefined : parseFeatureRow(text, index + 1);
    return row && row.end > 0 && !isPosition(row.type) ? [row] : [];
  });
}

export async function forEachFeature(source: TextSource, onRow: (row: FeatureRow) => void): Promise<void> {
  const firstLine = firstFeatureRows(source.head)[0]?.line ?? 0;
  let inSequences = false;
  let rows = 0;
  let last: FeatureRow | undefined;
  const { terminated } = await forEachLine(source, (text, line) => {
    // Files that were joined have more rows below the first one's sequences.
    if (text.startsWith('##FASTA') || text.startsWith('>')) inSequences = true;
    else if (inSequences && (text.startsWith('##gff') || parseFeatureRow(text, line))) inSequences = false;
    if (inSequences || /^[\s"]*#|^(track|browser) /.test(text)) return;
    if (line < firstLine) return skipTitle(source, text, line);
    checkHeld(++rows, LIMITS.annotationRows, 'rows', line);
    last = parseFeatureRow(text, line);
    if (!last)
      throw new InputError(
        `expected nine columns, but found ${quote(text)}. The file is damaged or cut short.`,
        { line },
      );
    onRow(last);
  });
  if (!terminated && last && last.attributes.split('"').length % 2 === 0) {
    throw new InputError('the file ends inside a quoted value, so it is cut short.', { line: last.line });
  }
}

function isPosition(text: string): boolean {
  return position(text) > 0;
}

function position(text: string): number {
  return parseWhole(text) ?? parseWhole(unquote(text)) ?? 0;
}

/** A spreadsheet wraps a cell in quotes, and doubles those inside it. */
function unquote(cell: string): string {
  const text = cell.trim();
  return text.startsWith('"') && text.endsWith('"') ? text.slice(1, -1).replaceAll('""', '"') : text;
}
