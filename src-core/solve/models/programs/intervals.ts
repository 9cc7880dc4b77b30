/** The fewest paths whose sum lies within an interval on every edge. See docs/models.md#intervals. */
import { filledAmounts } from '../../../graph/adjacency';
import { greedyWidth } from '../../../graph/greedy-width';
import { MinCostFlow } from '../../../graph/min-cost-flow';
import { joinEqualRoutes, type Route } from '../../../graph/network';
import type { Gene } from '../../../model/gene';
import { highest, loadsOf, sumOf, type CountedGraph } from '../graph/counted-graph';
import { widestCut } from '../graph/path-cover';
import { meetsRequirements, withServingRoutes, withWholeWeights } from '../graph/requirements';
import { fewestRoutes, maySolve, type Search } from './fewest-routes';
import { times } from './highs';
import { PathProgram, type Layout, type Outcome } from './path-program';

/** In whole units. An arc's is empty if `low` exceeds `high`. */
export interface Range {
  low: number;
  high: number;
}

/** Per arc, what all its intervals allow. A plain count is an interval of one number. */
export function rangesOf(gene: Gene, { edges, counts, scale }: CountedGraph): Range[] {
  return edges.map((own, arc) => {
    const range = { low: 0, high: Infinity };
    const given = own.flatMap((edge) => (gene.countRanges![edge] ? [gene.countRanges![edge]] : []));
    const scaled = given.map((ends) => ends.map((end) => Math.round(end * scale)));
    for (const [low, high = low] of [...scaled, ...counts[arc]!.map((count) => [count])]) {
      range.low = Math.max(range.low, low!);
      range.high = Math.min(range.high, high!);
    }
    return range;
  });
}

/** A whole flow within the ranges, near their middles, and off the arcs that may be empty; none if there is none. */
export function flowWithin({ graph, clock }: Search, ranges: readonly Range[]): number[] | undefined {
  if (ranges.some(({ low, high }) => low > high)) return undefined;
  // The source and the sink are one vertex, since what enters and leaves the gene is free.
  const outside = graph.size - 1;
  const solver = new MinCostFlow(outside);
  const excess = filledAmounts(outside, 0);
  // A unit outside a range costs more than any way round it, so it is spent only if there is no flow.
  const prohibitive = ranges.length + 1;
  const amounts = ranges.map(({ low, high }, arc) => {
    const [tail, head] = [graph.tail[arc]!, graph.head[arc]! % outside];
    const start = low === 0 || high === Infinity ? low : Math.floor((low + high) / 2);
    const cost = low === 0 && high === Infinity ? 0 : 1;
    excess[tail]! -= start;
    excess[head]! += start;
    const raise = [
      solver.addArc(tail, head, high - start, cost),
      solver.addArc(tail, head, Infinity, prohibitive),
    ];
    const lower = solver.addArc(head, tail, start - low, 1);
    return () => start + sumOf(raise.map((each) => solver.flowOn(each))) - solver.flowOn(lower);
  });
  solver.settle(excess, clock.throwIfCancelled);
  const flow = amounts.map((amount) => amount());
  return flow.every((amount, arc) => amount <= ranges[arc]!.high) ? flow : undefined;
}

/** `flow` lies within the ranges, and some path must serve each requirement. */
export function fewestWithin(search: Search, ranges: readonly Range[], flow: number[]): Outcome {
  const { graph, clock } = search;
  const { covered, arcs: pinned } = widestCut(
    graph,
    ranges.map(({ low }) => low > 0),
    clock,
  );
  const bound = Math.max(pinned.length, Math.min(graph.requirements.length, 1));
  const peeled = peel(search, flow);
  const start = meetsRequirements(graph, peeled) ? { routes: peeled, bound: 0 } : anyAnswer(search, ranges);
  if (!start.routes) return { ...start, bound: Math.max(bound, start.bound) };
  const isAnswer = (routes: readonly Route[]) =>
    meetsRequirements(graph, routes) &&
    loadsOf(graph, routes).every((load, arc) => load >= ranges[arc]!.low && load <= ranges[arc]!.high);
  return fewestRoutes(search, { routes: start.routes, bound }, (mostPaths) => {
    const found = solveWithin(search, ranges, { mostPaths, covered, pinned, withRest: false });
    return found.routes && !isAnswer(found.routes) ? { bound: 0 } : found;
  });
}

/** Settles whether the constraints can be met at all. Only the paths that serve them are sought; the rest is any flow. */
function anyAnswer(search: Search, ranges: readonly Range[]): Outcome {
  const { graph, clock } = search;
  const { requirements, singleDemand } = graph;
  const guess = withWholeWeights(graph, withServingRoutes(graph, [], clock.throwIfCancelled));
  let routes = completed(search, ranges, guess);
  // Each path weighs 1 or more, so a demand needs no more paths than its size.
  const enough = sumOf(requirements.map(({ least }) => (singleDemand ? 1 : least)));
  for (
    let slots = requirements.length;
    !routes && maySolve(search, slots);
    slots = Math.min(2 * slots, enough)
  ) {
    const found = solveWithin(search, ranges, { mostPaths: slots, covered: [], pinned: [], withRest: true });
    routes = found.routes && completed(search, ranges, found.routes);
    if (!routes && slots === enough) return { ...found, routes };
  }
  return { routes, bound: 0 };
}

/** Routes that serve the constraints, and others for what they leave of the ranges, if that is a flow. */
function completed(search: Search, ranges: readonly Range[], serving: Route[]): Route[] | undefined {
  const left = loadsOf(search.graph, serving).map((load, arc) => ({
    low: Math.max(0, ranges[arc]!.low - load),
    high: ranges[arc]!.high - load,
  }));
  const rest = meetsRequirements(search.graph, serving) ? flowWithin(search, left) : undefined;
  return rest && joinEqualRoutes([...serving, ...peel(search, rest)]);
}

function peel({ graph: { size, tail, head }, clock }: Search, flow: number[]): Route[] {
  return greedyWidth({ size, tail: tail.slice(), head: head.slice(), flow }, clock);
}

function solveWithin(
  { graph, clock }: Search,
  ranges: readonly Range[],
  { withRest, ...layout }: Omit<Layout, 'largest'> & { withRest: boolean },
): Outcome {
  // A heavier path exceeds every lower end and demand, and would do with less.
  const needs = [1, ...ranges.map(({ low }) => low), ...graph.requirements.map(({ least }) => least)];
  const largest = highest(needs);
  const program = new PathProgram(graph, { ...layout, largest });
  const { onArc } = program.weigh((arc) => Math.min(ranges[arc]!.high, largest));
  if (withRest) program.anyFlow().forEach((amount, arc) => onArc[arc]!.push(amount));
  ranges.forEach(({ low, high }, arc) =>
    program.require(low / program.unit, times(1, onArc[arc]!), high / program.unit),
  );
  return program.solveForRoutes(clock);
}
