import { isEstimated, type Gene, type Interval } from '../model/gene';
import { intronsOf } from '../model/intervals';
import { exonsOfPath } from './exon-map';

/** The introns of a gene from reads that no read crosses, and that only the annotation vouches for. */
export function uncrossedIntronsOf(gene: Gene): Interval[] {
  const { locus, from, to, counts } = gene;
  if (!locus || !isEstimated(gene)) return [];
  return counts.flatMap((count, edge) =>
    count === 0 ? intronsOf(exonsOfPath(locus, [from[edge]!, to[edge]!])) : [],
  );
}
