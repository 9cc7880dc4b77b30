import type { Chain } from '../../model/constraint';
import type { Depths } from '../measures/coverage';
import type { SpliceGraph } from './splice-graph';
import { type Edge, edgesOf, subgraph, type Trimmed } from './trimming';

/** The graph without what only the annotation offered: the exons and junctions that have no reads and lie on none of `paths`. */
export function withoutUnreadParts(graph: SpliceGraph, paths: readonly Chain[], depths: Depths): Trimmed {
  const { exons } = graph;
  const all = edgesOf(graph);
  const taken = new Set(paths.flatMap((path) => path.slice(1).map((head, at) => `${path[at]} ${head}`)));
  const isUsed = (edge: Edge) =>
    taken.has(`${edge.tail} ${edge.head}`) || (edge.isJunction && edge.count! > 0);

  const isKept = exons.map((exon) => exon === null);
  for (const { tail, head } of all.filter(isUsed)) isKept[tail] = isKept[head] = true;
  // Covered bases stay with the exon that they run on from, in either direction.
  const contacts = all.filter((edge) => edge.count !== null && !edge.isJunction);
  const isCovered = (node: number) => depths.mean(...exons[node]!) >= 1;
  for (const { tail, head } of contacts) isKept[head] ||= isKept[tail]! && isCovered(head);
  for (const { tail, head } of contacts.toReversed()) isKept[tail] ||= isKept[head]! && isCovered(tail);
  return subgraph(
    graph,
    isKept,
    all.filter((edge) => !edge.isJunction || isUsed(edge)),
  );
}
