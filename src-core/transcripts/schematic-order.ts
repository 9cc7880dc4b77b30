import type { Digraph } from '../graph/adjacency';
import { topologicalOrder } from '../graph/order';

/**
 * The order in which nodes without coordinates are laid out. It is the input's own where that is topological, since
 * it then follows the genome. Otherwise it is a depth-first post-order from the sinks, longest branch first, which
 * keeps each run of exons together and so the junctions short. Nodes on or after a cycle come last.
 */
export function schematicOrder(graph: Digraph): number[] {
  const { nodes, from, to } = graph;
  if (from.every((tail, edge) => tail < to[edge]!)) return [...nodes.keys()];

  const predecessors = nodes.map((): number[] => []);
  from.forEach((tail, edge) => predecessors[to[edge]!]!.push(tail));
  const sorted = topologicalOrder(graph);
  const depth = new Int32Array(nodes.length);
  for (const node of sorted) {
    // The deepest comes last, to be popped first.
    const deepest = predecessors[node]!.sort((a, b) => depth[a]! - depth[b]! || b - a).at(-1);
    depth[node] = deepest === undefined ? 0 : depth[deepest]! + 1;
  }

  const tails = new Set(from);
  const sinks = sorted.filter((node) => !tails.has(node)).sort((a, b) => depth[a]! - depth[b]!);
  const order = new Set<number>();
  for (const root of [...sinks, ...sorted]) {
    const stack = [root];
    while (stack.length > 0) {
      const next = predecessors[stack.at(-1)!]!.pop();
      if (next === undefined) order.add(stack.pop()!);
      else if (!order.has(next)) stack.push(next);
    }
  }
  return [...new Set([...order, ...nodes.keys()])];
}
