import { estimateOf } from '../model/gene';
import type { GeneResult } from '../model/result';
import type { CheckedGene } from './prepare/checked-gene';

/** Most genes are one chain of exons with one count. They need no flow or network to be built, and no search. */
export function answerOfChain({
  gene,
  adjacency,
  order,
  counts,
  constraints,
}: CheckedGene): GeneResult | undefined {
  const weight = gene.counts[0];
  const isPlain =
    !constraints && !gene.nodeCounts && !gene.countRanges && !estimateOf(gene) && counts.scale === 1;
  if (!isPlain || !weight || gene.from.length !== order.length - 1) return undefined;
  for (let place = 1; place < order.length; place++) {
    const edge = adjacency.firstOut[order[place - 1]!]!;
    if (edge < 0 || gene.to[edge] !== order[place] || gene.counts[edge] !== weight) return undefined;
  }
  return { status: 'optimal', lowerBound: 1, correction: 0, transcripts: [{ weight, path: order }] };
}
