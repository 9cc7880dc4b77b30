import { adjacencyOf, filled, type Adjacency, type Digraph } from './adjacency';

/** A graph with the orders in which its edges and nodes are visited. */
export interface OrderedGraph {
  gene: Digraph;
  adjacency: Adjacency;
  /** Topological. */
  order: readonly number[];
}

/** Kahn's algorithm, taking the sources as they come in `nodes`. Those on or after a cycle are missing from the result. */
export function topologicalOrder(
  graph: Digraph,
  { firstOut, nextOut } = adjacencyOf(graph),
  nodes: readonly number[] = graph.nodes.map((_, node) => node),
): number[] {
  const { to } = graph;
  const waiting = filled(graph.nodes.length, 0);
  for (let edge = 0; edge < to.length; edge++) waiting[to[edge]!]!++;
  const order: number[] = [];
  for (const node of nodes) if (waiting[node] === 0) order.push(node);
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
