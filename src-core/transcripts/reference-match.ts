import type { Interval, ReferenceTranscript } from '../model/gene';
import { basesIn, sharedBases, spanOf } from '../model/intervals';

/**
 * The reference transcript with the same intron chain; among several, the one whose ends are nearest.
 * One-exon transcripts have no chain, so they match when they share at least half of the longer one.
 */
export function matchReference<Listed extends Pick<ReferenceTranscript, 'exons'>>(
  exons: readonly Interval[],
  reference: readonly Listed[],
): Listed | undefined {
  if (exons.length === 0) return undefined;
  const [start, end] = spanOf(exons);
  const distance = (other: Listed) =>
    Math.abs(other.exons[0]![0] - start) + Math.abs(other.exons.at(-1)![1] - end);
  return reference
    .filter((other) => isSameTranscript(exons, other.exons))
    .sort((a, b) => distance(a) - distance(b))[0];
}

export function isSameTranscript(a: readonly Interval[], b: readonly Interval[]): boolean {
  if (a.length !== b.length) return false;
  if (a.length === 1) return 2 * sharedBases(a[0]!, b[0]!) >= Math.max(basesIn(a), basesIn(b));
  return a.every(
    ([start, end], i) => (i === 0 || start === b[i]![0]) && (i === a.length - 1 || end === b[i]![1]),
  );
}
