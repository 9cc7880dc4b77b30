/** The solver's own graph, and small sums over it. See docs/algorithms.md#words. */
import { filled, filledAmounts, type Adjacency, type Digraph } from './adjacency';
import type { Flow } from './flow';

/**
 * The solver's graph. Vertices are numbered in topological order, from the one source, 0, to the one sink,
 * `size - 1`. Arcs are sorted by tail, so one sweep over them is a topological pass. Every flow is positive.
 */
export interface Network {
  size: number;
  tail: number[];
  head: number[];
  flow: number[];
}

/** A weighted source-to-sink path of a network. */
export interface Route {
  weight: number;
  arcs: number[];
}

/** A gene's flow between an added source and sink. */
export interface GeneNetwork extends Network {
  /** Per vertex; -1 for the two added ones. */
  nodeOf: number[];
  /** Per node; -1 for one that carries nothing. */
  vertexOf: number[];
  /** Per edge; -1 for one that carries nothing. */
  arcOf: number[];
}

export function networkOf(
  graph: Digraph,
  adjacency: Adjacency,
  order: readonly number[],
  flow: Flow,
): GeneNetwork {
  const nodeOf = [-1];
  const vertexOf = filled(graph.nodes.length, -1);
  for (const node of order) if (flow.through[node]! > 0) vertexOf[node] = nodeOf.push(node) - 1;
  const sink = nodeOf.push(-1) - 1;
  const arcOf = filled(graph.from.length, -1);
  const network: GeneNetwork = { size: sink + 1, tail: [], head: [], flow: [], nodeOf, vertexOf, arcOf };
  for (let vertex = 1; vertex < sink; vertex++) {
    const node = nodeOf[vertex]!;
    if (flow.entering[node] === 0) addArc(network, 0, vertex, flow.through[node]!);
  }
  for (let vertex = 1; vertex < sink; vertex++) {
    const node = nodeOf[vertex]!;
    if (flow.leaving[node] === 0) addArc(network, vertex, sink, flow.through[node]!);
    for (let edge = adjacency.firstOut[node]!; edge >= 0; edge = adjacency.nextOut[edge]!) {
      if (flow.edges[edge]! > 0)
        arcOf[edge] = addArc(network, vertex, vertexOf[graph.to[edge]!]!, flow.edges[edge]!);
    }
  }
  return network;
}

export function addArc(network: Network, tail: number, head: number, flow: number): number {
  network.tail.push(tail);
  network.head.push(head);
  return network.flow.push(flow) - 1;
}

/** The gene's nodes along a source-to-sink path. */
export function nodesOf(network: GeneNetwork, arcs: readonly number[]): number[] {
  const nodes: number[] = [];
  for (let step = 1; step < arcs.length; step++) nodes.push(network.nodeOf[network.tail[arcs[step]!]!]!);
  return nodes;
}

/** Traces a path back from the sink. `reachedBy` holds the arc into each vertex, and -1 where the path starts. */
export function arcsToSink(tail: readonly number[], reachedBy: readonly number[]): number[] {
  const arcs: number[] = [];
  for (let arc = reachedBy[reachedBy.length - 1]!; arc >= 0; arc = reachedBy[tail[arc]!]!) arcs.push(arc);
  return arcs.reverse();
}

/** One route for each distinct path, with the weights summed. */
export function joinEqualRoutes(routes: readonly Route[]): Route[] {
  const joined = new Map<string, Route>();
  for (const { weight, arcs } of routes) {
    const key = arcs.join();
    joined.set(key, { weight: weight + (joined.get(key)?.weight ?? 0), arcs });
  }
  return [...joined.values()];
}

/** Per arc, the total that `amount` gives for the routes through it. */
export function totalPerArc(
  network: Network,
  routes: readonly Route[],
  amount: (route: Route) => number,
): number[] {
  const totals = filledAmounts(network.flow.length, 0);
  for (const route of routes) for (const arc of route.arcs) totals[arc]! += amount(route);
  return totals;
}

/** Per vertex, its outgoing arcs. */
export function arcsOut({ size, tail }: Network): number[][] {
  const out = Array.from({ length: size }, (): number[] => []);
  tail.forEach((vertex, arc) => out[vertex]!.push(arc));
  return out;
}

/** Each path weighs at least 1, so no decomposition has more paths than this. */
export function totalFlow({ tail, flow }: Network): number {
  return flow.reduce((sum, amount, arc) => sum + (tail[arc] === 0 ? amount : 0), 0);
}

/** The least of `amounts` along `arcs`. */
export function bottleneck(arcs: readonly number[], amounts: readonly number[]): number {
  return arcs.reduce((least, arc) => Math.min(least, amounts[arc]!), Infinity);
}
