// What a path through a splice graph looks like on the genome.
import type { Chain } from '../../model/constraint';
import type { Blocks } from '../../model/evidence';
import { joinIntervals } from '../../model/intervals';
import type { SpliceGraph } from './splice-graph';

export const blocksOfPath = ({ exons }: SpliceGraph, path: Chain): Blocks =>
  joinIntervals(path.flatMap((node) => (exons[node] ? [exons[node]] : []))).flat();

/** The part of a start-to-end path from the node before its first junction to the node after its last; empty if it has none. */
export function splicedPart({ exons }: SpliceGraph, path: Chain): Chain {
  const nodes = path.slice(1, -1);
  const leapsOn = nodes.slice(1).map((head, at) => exons[nodes[at]!]![1] + 1 < exons[head]![0]);
  return leapsOn.includes(true) ? nodes.slice(leapsOn.indexOf(true), leapsOn.lastIndexOf(true) + 2) : [];
}
