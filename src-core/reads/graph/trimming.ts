// Taking parts out of a gene's graph once its transcripts are known.
import type { Chain } from '../../model/constraint';
import type { SpliceGraph } from './splice-graph';

/** A smaller graph, and how to carry a chain over to it. */
export interface Trimmed {
  graph: SpliceGraph;
  translate: (chain: Chain) => Chain;
}

export interface Edge {
  tail: number;
  head: number;
  count: number | null;
  isJunction: boolean;
}

export const edgesOf = ({ exons, next, counts }: SpliceGraph): Edge[] =>
  next.flatMap((heads, tail) =>
    heads.map((head, at) => {
      const count = counts[tail]![at] ?? null;
      return { tail, head, count, isJunction: count !== null && exons[tail]![1] + 1 < exons[head]![0] };
    }),
  );

/** The kept nodes, with those of `offered` that join them. A chain through a node that goes becomes empty. */
export function subgraph(
  { exons }: SpliceGraph,
  isKept: readonly boolean[],
  offered: readonly Edge[],
): Trimmed {
  const end = exons.length - 1;
  const nodes = [...exons.keys()].filter((node) => isKept[node]);
  const edges: Omit<Edge, 'isJunction'>[] = offered.filter(({ tail, head }) => isKept[tail] && isKept[head]);
  // An exon that has lost all its ways in or out becomes a start or an end.
  const [entered, left] = [new Set(edges.map(({ head }) => head)), new Set(edges.map(({ tail }) => tail))];
  for (const node of nodes.slice(1, -1)) {
    if (!entered.has(node)) edges.push({ tail: 0, head: node, count: null });
    if (!left.has(node)) edges.push({ tail: node, head: end, count: null });
  }

  const nodeOf = new Map(nodes.map((node, index) => [node, index]));
  const trimmed: SpliceGraph = {
    exons: nodes.map((node) => exons[node] ?? null),
    next: nodes.map(() => []),
    counts: nodes.map(() => []),
  };
  for (const { tail, head, count } of edges.sort((a, b) => a.head - b.head)) {
    trimmed.next[nodeOf.get(tail)!]!.push(nodeOf.get(head)!);
    trimmed.counts[nodeOf.get(tail)!]!.push(count);
  }
  return {
    graph: trimmed,
    translate: (chain) => (chain.every((node) => isKept[node]) ? chain.map((node) => nodeOf.get(node)!) : []),
  };
}
