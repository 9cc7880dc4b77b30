/** The fewest paths whose sum lies within an interval on every edge. See docs/models.md#intervals. */
import { filledAmounts } from '../../../graph/adjacency';
import { greedyWidth } from '../../../graph/greedy-width';
import { MinCostFlow } from '../../../graph/min-cost-flow';
import { joinEqualRoutes, type Route } from '../../../graph/network';
import type { Gene } from '../../../model/gene';
import { loadsOf, sumOf, type CountedGraph } from '../graph/counted-graph';
import { widestCut } from '../graph/path-cover';
import { meetsRequirements, withServingRoutes, withWholeWeights } from '../graph/requirements';
import { fewestRoutes, type Search } from './fewest-routes';
import { times } from './highs';
import { PathProgram, type Outcome } from './path-program';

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
    excess[tail]! -= start;
    excess[head]! += start;
    const raise = [
      solver.addArc(tail, head, high - start, 1),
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
  const isAnswer = (routes: readonly Route[]) =>
    meetsRequirements(graph, routes) &&
    loadsOf(graph, routes).every((load, arc) => load >= ranges[arc]!.low && load <= ranges[arc]!.high);
  const { arcs: pinned } = widestCut(
    graph,
    ranges.map(({ low }) => low > 0),
    clock,
  );
  const peeled = peel(search, flow);
  const routes = isAnswer(peeled) ? peeled : aroundConstraints(search, ranges);
  // A heavier path exceeds every lower end and demand, and would do with less.
  const needs = [...ranges.map(({ low }) => low), ...graph.requirements.map(({ least }) => least)];
  const heaviest = needs.reduce((most, each) => Math.max(most, each), 1);
  const ends = ranges.map(({ high }) => (high < Infinity ? high : heaviest));
  const largest = ends.reduce((most, each) => Math.max(most, Math.min(each, 2 * heaviest)), heaviest);

  const attempt = (slots: number): Outcome => {
    const program = new PathProgram(graph, { slots, pinned, largest });
    const { onArc } = program.weigh((arc) => Math.min(ranges[arc]!.high, largest));
    ranges.forEach(({ low, high }, arc) =>
      program.require(low / program.unit, times(1, onArc[arc]!), high / program.unit),
    );
    const found = program.solveForRoutes(clock);
    return found.routes && !isAnswer(found.routes) ? { bound: 0 } : found;
  };
  const bound = Math.max(pinned.length, Math.min(graph.requirements.length, 1));
  return fewestRoutes(search, { routes, bound }, attempt, mostNeeded(graph, ranges));
}

function peel({ graph: { size, tail, head }, clock }: Search, flow: number[]): Route[] {
  return greedyWidth({ size, tail: tail.slice(), head: head.slice(), flow }, clock);
}

/** Paths for the constraints, and others for what those leave of the ranges, if that is a flow. */
function aroundConstraints(search: Search, ranges: readonly Range[]): Route[] | undefined {
  const { graph, clock } = search;
  const serving = withWholeWeights(graph, withServingRoutes(graph, [], clock.throwIfCancelled));
  const left = loadsOf(graph, serving).map((load, arc) => ({
    low: Math.max(0, ranges[arc]!.low - load),
    high: ranges[arc]!.high - load,
  }));
  const rest = flowWithin(search, left);
  return rest && joinEqualRoutes([...serving, ...peel(search, rest)]);
}

/** Beside the paths that meet the constraints, any flow needs at most one per arc. And each path weighs 1 or more. */
function mostNeeded({ tail, requirements, singleDemand }: CountedGraph, ranges: readonly Range[]): number {
  const forConstraints = sumOf(requirements.map(({ least }) => (singleDemand ? 1 : least)));
  const fromSource = sumOf(ranges.map(({ high }, arc) => (tail[arc] === 0 ? high : 0)));
  return Math.min(forConstraints + tail.length, fromSource);
}
