import type { Chain } from '../../model/constraint';
import type { SpliceGraph } from './splice-graph';
import type { Trimmed } from './trimming';

/**
 * The graph without the starts and ends that were offered but that none of `paths` took, and with the segments that
 * they had cut joined again. `translate` carries a chain over to it.
 */
export function withoutUnusedEnds(graph: SpliceGraph, paths: readonly Chain[]): Trimmed {
  const { exons, next, counts } = graph;
  const end = exons.length - 1;
  const [starts, ends] = [new Set(paths.map((path) => path[1])), new Set(paths.map((path) => path.at(-2)))];
  const entries = exons.map(() => 0);
  for (const head of next.slice(1).flat()) entries[head]!++;
  const isKept = (tail: number, head: number) => {
    if (tail === 0) return starts.has(head) || entries[head] === 0;
    return head !== end || ends.has(tail) || next[tail]!.length === 1;
  };
  const kept = next.map((heads, tail) => heads.filter((head) => isKept(tail, head)));

  const joined: SpliceGraph = { exons: [], next: [], counts: [] };
  const nodeOf = exons.map((exon, node) => {
    const previous = joined.exons.at(-1);
    const isOnlyWay = kept[node - 1]?.length === 1 && entries[node] === 1 && !starts.has(node);
    if (exon && previous && previous[1] + 1 === exon[0] && isOnlyWay) previous[1] = exon[1];
    else joined.exons.push(exon && [...exon]);
    return joined.exons.length - 1;
  });
  // Of the nodes that become one, the last has the edges that lead on.
  kept.forEach((heads, tail) => {
    joined.next[nodeOf[tail]!] = heads.map((head) => nodeOf[head]!);
    joined.counts[nodeOf[tail]!] = counts[tail]!.filter((_, edge) => isKept(tail, next[tail]![edge]!));
  });
  const translate = (chain: Chain) =>
    chain
      .filter((node, at) => (node === 0 ? isKept(0, chain[1]!) : node !== end || isKept(chain[at - 1]!, end)))
      .map((node) => nodeOf[node]!)
      .filter((node, at, nodes) => node !== nodes[at - 1]);
  return { graph: joined, translate };
}
