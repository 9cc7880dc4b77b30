import { adjacencyOf, filled, type Digraph } from './adjacency';

/** Kahn's algorithm. Nodes on or after a cycle are missing from the result. */
export function topologicalOrder(graph: Digraph, { firstOut, nextOut } = adjacencyOf(graph)): number[] {
  const { to } = graph;
  const waiting = filled(graph.nodes.length, 0);
  for (let edge = 0; edge < to.length; edge++) waiting[to[edge]!]!++;
  const order: number[] = [];
  for (let node = 0; node < waiting.length; node++) if (waiting[node] === 0) order.push(node);
  for (let next = 0; next < order.length; next++) {
    for (let edge = firstOut[order[next]!]!; edge >= 0; edge = nextOut[edge]!) {
      if (--waiting[to[edge]!]! === 0) order.push(to[edge]!);
    }
  }
  return order;
}

/** A cycle, its first node repeated at the end, in a graph whose `order` came out short. */
export function findCycle(graph: Digraph, order: readonly number[]): number[] {
  const ordered = new Set(order);
  // Every unordered node has an unordered predecessor, so walking backwards must repeat a node.
  const predecessor = new Map<number, number>();
  graph.from.forEach((tail, edge) => {
    if (!ordered.has(tail) && !predecessor.has(graph.to[edge]!)) predecessor.set(graph.to[edge]!, tail);
  });
  const walk = new Set<number>();
  let node = graph.nodes.findIndex((_, index) => !ordered.has(index));
  for (; !walk.has(node); node = predecessor.get(node)!) walk.add(node);
  const visited = [...walk];
  return [node, ...visited.slice(visited.indexOf(node)).reverse()];
}
