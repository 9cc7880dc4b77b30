// What a path through a splice graph looks like on the genome.
import type { Chain } from '../../model/constraint';
import type { Blocks } from '../../model/evidence';
import { joinIntervals } from '../../model/intervals';
import type { SpliceGraph } from './splice-graph';

export const blocksOfPath = ({ exons }: SpliceGraph, path: Chain): Blocks =>
  joinIntervals(path.flatMap((node) => (exons[node] ? [exons[node]] : []))).flat();

/** Equal for transcripts with the same introns. One with a single exon has only its own. */
export const intronKey = (blocks: Blocks): string =>
  (blocks.length === 2 ? blocks : blocks.slice(1, -1)).join();

/** The part of a start-to-end path from the node before its first junction to the node after its last; empty if it has none. */
export function splicedPart({ exons }: SpliceGraph, path: Chain): Chain {
  const nodes = path.slice(1, -1);
  const leapsOn = nodes.slice(1).map((head, at) => exons[nodes[at]!]![1] + 1 < exons[head]![0]);
  return leapsOn.includes(true) ? nodes.slice(leapsOn.indexOf(true), leapsOn.lastIndexOf(true) + 2) : [];
}
