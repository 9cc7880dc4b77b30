import { filledAmounts, type Digraph } from './adjacency';
import type { WholeCounts } from './scale';

/** Whole amounts that are conserved at every node but the sources and sinks. */
export interface Flow {
  edges: readonly number[];
  entering: number[];
  leaving: number[];
  /** What passes each node. A node without edges passes its own count. */
  through: number[];
}

/** Totals the amounts at each node; `unbalancedNode` tells whether they are a flow. */
export function totalAtNodes(
  graph: Digraph,
  edges: readonly number[],
  nodeCounts: WholeCounts['nodes'],
): Flow {
  const entering = filledAmounts(graph.nodes.length, 0);
  const leaving = filledAmounts(graph.nodes.length, 0);
  for (let edge = 0; edge < edges.length; edge++) {
    leaving[graph.from[edge]!]! += edges[edge]!;
    entering[graph.to[edge]!]! += edges[edge]!;
  }
  const through = filledAmounts(graph.nodes.length, 0);
  for (let node = 0; node < through.length; node++) through[node] = Math.max(entering[node]!, leaving[node]!);
  if (nodeCounts) {
    const linked = new Set([...graph.from, ...graph.to]);
    nodeCounts.forEach((count, node) => {
      if (!linked.has(node)) through[node] = count ?? 0;
    });
  }
  return { edges, entering, leaving, through };
}

/** The first node whose amounts disagree, or -1. Zero-count edges do not make a source or sink an inner node. */
export function unbalancedNode(
  { entering, leaving, through }: Flow,
  nodeCounts: WholeCounts['nodes'],
): number {
  for (let node = 0; node < through.length; node++) {
    if (entering[node] !== leaving[node] && entering[node]! > 0 && leaving[node]! > 0) return node;
    if ((nodeCounts?.[node] ?? through[node]) !== through[node]) return node;
  }
  return -1;
}
