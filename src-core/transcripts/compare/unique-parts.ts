import type { Interval } from '../../model/gene';
import { intronsOf, joinIntervals } from '../../model/intervals';

/** A junction, by its intron, or exonic bases. */
export interface UniquePart {
  kind: 'junction' | 'exon';
  stretch: Interval;
}

type Exons = readonly Interval[];

/** What a transcript has and none of the others has. Junctions come first, since their places are surer than ends. */
export function uniqueParts(exons: Exons, others: readonly Exons[]): UniquePart[] {
  const takenIntrons = new Set(others.flatMap(intronsOf).map(String));
  const junctions = intronsOf(exons).filter((intron) => !takenIntrons.has(String(intron)));
  const free = intronsOf([[-Infinity, -Infinity], ...joinIntervals(others.flat()), [Infinity, Infinity]]);
  const stretches = exons
    .flatMap(([start, end]) =>
      free.map(([first, last]): Interval => [Math.max(start, first), Math.min(end, last)]),
    )
    .filter(([start, end]) => start <= end);
  return [
    ...junctions.map((stretch) => ({ kind: 'junction' as const, stretch })),
    ...stretches.map((stretch) => ({ kind: 'exon' as const, stretch })),
  ];
}
