/** The part of a gene that makes it a directed graph. */
export interface Digraph {
  nodes: readonly unknown[];
  from: readonly number[];
  to: readonly number[];
}

/** Each node's outgoing edges as a linked list; -1 ends a list. */
export interface Adjacency {
  firstOut: number[];
  nextOut: number[];
  /** Edges by `tail × nodes + head`, made only once some node proves to have many. */
  byEnds?: Map<number, number>;
}

/** Plain arrays: most genes have a dozen edges, and a typed array costs more to allocate than to use. */
export function filled(length: number, value: number): number[] {
  const values = new Array<number>(length);
  for (let index = 0; index < length; index++) values[index] = value;
  return values;
}

/**
 * The same for values that may be fractional, huge or infinite. V8 learns an array's type by where it was made, so
 * one such value in an array from `filled` would turn all later index arrays into slow arrays of doubles.
 */
export function filledAmounts(length: number, value: number): number[] {
  const amounts = new Array<number>(length);
  for (let index = 0; index < length; index++) amounts[index] = value;
  return amounts;
}

export function adjacencyOf(graph: Digraph): Adjacency {
  const { from } = graph;
  const firstOut = filled(graph.nodes.length, -1);
  const nextOut = filled(from.length, -1);
  for (let edge = from.length - 1; edge >= 0; edge--) {
    nextOut[edge] = firstOut[from[edge]!]!;
    firstOut[from[edge]!] = edge;
  }
  return { firstOut, nextOut };
}

/** Edges of one node that are scanned before a map is made. Tuned: a short scan is cheaper than making the map. */
const LONGEST_SCAN = 32;

/** The edge from `tail` to `head`, or -1. */
export function findEdge(graph: Digraph, adjacency: Adjacency, tail: number, head: number): number {
  let edge = adjacency.firstOut[tail] ?? -1;
  for (let steps = 0; steps < LONGEST_SCAN; steps++, edge = adjacency.nextOut[edge]!) {
    if (edge < 0 || graph.to[edge] === head) return edge;
  }
  const { length } = graph.nodes;
  adjacency.byEnds ??= new Map(graph.from.map((from, index) => [from * length + graph.to[index]!, index]));
  return head >= 0 && head < length ? (adjacency.byEnds.get(tail * length + head) ?? -1) : -1;
}

/** The edges that join consecutive nodes, with -1 for each that the graph lacks. */
export function edgesAlong(graph: Digraph, adjacency: Adjacency, nodes: readonly number[]): number[] {
  return nodes.slice(1).map((head, step) => findEdge(graph, adjacency, nodes[step]!, head));
}
