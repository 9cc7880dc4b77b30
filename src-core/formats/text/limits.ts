import { InputError } from '../../model/input-error';

/** Past these an input is refused. Each is far above real data. */
export const LIMITS = {
  /** Bytes in one line. */
  lineLength: 4 * 1024 ** 2,
  /** A gene may have as many constraints, and as many nodes with counts. */
  edgesPerGene: 1_000_000,
  /** Tables and annotations may come in any order, so they are held in memory. */
  tableRows: 5_000_000,
  annotationRows: 30_000_000,
  transcripts: 3_000_000,
  /** Small enough that a gene's sums stay exact in a double. */
  count: 1e12,
  /** The last position on a sequence. */
  position: 1e12,
  /** Bytes in a text file, after unzipping. */
  textSize: 16 * 1024 ** 3,
  /** Real files shrink by a factor of 5 to 50. Judged only past `expansionFrom` unzipped bytes. */
  expansion: 500,
  expansionFrom: 64 * 1024 ** 2,
} as const;

/** `1234567` as "1,234,567", without loading the locale tables. */
export function withCommas(whole: number): string {
  return String(whole).replace(/\B(?=(\d{3})+$)/g, ',');
}

export const TOO_MANY_EDGES = `it has more than the limit of ${withCommas(LIMITS.edgesPerGene)} junctions, nodes or constraints`;

/** Refuses a file once it has more of something than can be held. */
export function checkHeld(count: number, limit: number, things: string, line: number): void {
  if (count > limit)
    throw new InputError(`the file has more than the limit of ${withCommas(limit)} ${things}. Split it.`, {
      line,
    });
}
