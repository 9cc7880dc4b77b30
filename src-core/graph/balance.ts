/**
 * The flow nearest to noisy counts, by least absolute deviations, as a minimum-cost flow. Each count starts as it
 * is, and the excess that this leaves at the nodes is moved off as cheaply as can be.
 * See docs/algorithms.md#balancing.
 */
import { filledAmounts, type Digraph } from './adjacency';
import { MinCostFlow } from './min-cost-flow';
import type { WholeCounts } from './scale';

/** The least amounts that the balanced flow must keep. */
export interface Floors {
  edges: readonly number[];
  nodes: ReadonlyMap<number, number>;
}

/** Every source and sink is this one vertex, since what enters and leaves the gene is free. */
const OUTSIDE = 0;
const entryVertex = (node: number) => 2 * node + 1;
const exitVertex = (node: number) => 2 * node + 2;

/**
 * Per edge, the whole-number flow with the least total change from the counts. Among equally near flows it
 * empties the fewest junctions. `poll` is called often, and may throw to end it.
 */
export function nearestFlow(
  graph: Digraph,
  counts: WholeCounts,
  floors: Floors,
  poll = (): void => {},
): number[] {
  const { isSource, isSink } = endNodes(graph, counts, floors);
  const size = 2 * graph.nodes.length + 1;
  const solver = new MinCostFlow(size);
  const excess = filledAmounts(size, 0);
  // One unit of change outweighs emptying every junction, which costs 1 each.
  const unitCost = graph.from.length + graph.nodes.length + 1;

  /**
   * Starts at the cheapest amount allowed, with arcs to raise it, to lower it to 1, and to take that last unit. A
   * missing count changes for free. Returns how to read the final amount.
   */
  function addCount(tail: number, head: number, count: number | null, floor: number): () => number {
    const start = Math.max(count ?? 1, floor);
    const cost = count === null ? 0 : unitCost;
    excess[tail]! -= start;
    excess[head]! += start;
    const raise = solver.addArc(tail, head, Infinity, cost);
    const lower = solver.addArc(head, tail, Math.max(0, start - Math.max(floor, 1)), cost);
    const empty = solver.addArc(head, tail, start > 0 && floor === 0 ? 1 : 0, cost + 1);
    return () => start + solver.flowOn(raise) - solver.flowOn(lower) - solver.flowOn(empty);
  }

  // A node with a count or a floor of its own is split into an entry and an exit, and the count lies between them.
  const entry = graph.nodes.map((_, node) => (isSource[node] ? OUTSIDE : entryVertex(node)));
  const exit = graph.nodes.map((_, node) => {
    const count = counts.nodes?.[node] ?? null;
    const floor = floors.nodes.get(node) ?? 0;
    if (count === null && floor === 0) return isSink[node] ? (entry[node] = OUTSIDE) : entry[node]!;
    const own = isSink[node] ? OUTSIDE : exitVertex(node);
    addCount(entry[node]!, own, count, floor);
    return own;
  });
  const amounts = graph.from.map((tail, edge) => {
    const head = graph.to[edge]!;
    if (isSink[tail] || isSource[head]) return () => 0;
    return addCount(exit[tail]!, entry[head]!, counts.edges[edge] ?? null, floors.edges[edge]!);
  });
  solver.settle(excess, poll);
  return amounts.map((amount) => amount());
}

/** The sources and sinks. Zero-count edges are passed over, except at a node that has no others. */
function endNodes(graph: Digraph, counts: WholeCounts, floors: Floors) {
  const carrying = graph.from
    .map((_, edge) => edge)
    .filter((edge) => counts.edges[edge] !== 0 || floors.edges[edge]! > 0);
  const entered = new Set(carrying.map((edge) => graph.to[edge]!));
  const left = new Set(carrying.map((edge) => graph.from[edge]!));
  const heads = new Set(graph.to);
  const tails = new Set(graph.from);
  const isSource = graph.nodes.map((_, node) => !heads.has(node) || (left.has(node) && !entered.has(node)));
  const isSink = graph.nodes.map((_, node) => !tails.has(node) || (entered.has(node) && !left.has(node)));
  // A zero-count edge out of a sink stays empty, so the nodes beyond it need an end of their own.
  const enterable = new Set(graph.to.filter((_, edge) => !isSink[graph.from[edge]!]));
  const leavable = new Set(graph.from.filter((_, edge) => !isSource[graph.to[edge]!]));
  return {
    isSource: isSource.map((source, node) => source || !enterable.has(node)),
    isSink: isSink.map((sink, node) => sink || !leavable.has(node)),
  };
}
