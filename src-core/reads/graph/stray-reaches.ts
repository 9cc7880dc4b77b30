import type { Chain } from '../../model/constraint';
import type { SpliceGraph } from './splice-graph';
import { edgesOf, subgraph, type Trimmed } from './trimming';

/**
 * The graph without the exons beyond all of `paths` that only junctions of at most `strayReads` lead to. One misaligned
 * read would otherwise stretch a gene's place and name over its neighbours.
 */
export function withoutStrayReaches(
  graph: SpliceGraph,
  paths: readonly Chain[],
  strayReads: number,
): Trimmed {
  const first = Math.min(...paths.map((path) => path[1]!));
  const last = Math.max(...paths.map((path) => path.at(-2)!));
  const isKept = graph.exons.map((exon, node) => exon === null || (node >= first && node <= last));
  if (paths.length === 0 || !isKept.includes(false)) return { graph, translate: (chain) => chain };
  const edges = edgesOf(graph);
  const firm = edges.filter(({ count, isJunction }) => count !== null && (!isJunction || count > strayReads));
  for (let link; (link = firm.find(({ tail, head }) => isKept[tail] !== isKept[head]));)
    isKept[link.tail] = isKept[link.head] = true;
  return subgraph(graph, isKept, edges);
}
