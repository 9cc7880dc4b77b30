/**
 * The models `errors` and `path-error`: at most k weighted paths, with the least total distance from the counts, or
 * the least total slack to reach them. See docs/models.md#published-models.
 */
import type { Route } from '../../../graph/network';
import { highest, loadsOf, sumOf, type CountedGraph } from '../graph/counted-graph';
import { coveringRoutes, widestCut } from '../graph/path-cover';
import { meetsRequirements, withServingRoutes } from '../graph/requirements';
import { withLikeliestWeights } from './cover';
import { maySolve, type Search } from './fewest-routes';
import { times, type Term } from './highs';
import { PathProgram, type ModelRoute, type Outcome } from './path-program';

export interface ErrorOutcome extends Outcome {
  /** That of the routes; infinite without any. */
  objective: number;
}

const distance = (counts: readonly number[], load: number) =>
  sumOf(counts.map((count) => Math.abs(count - load)));

/** A heavier path overshoots every count and demand, and would do better with less. */
const heaviestUseful = ({ counts, requirements }: CountedGraph) =>
  highest([1, ...counts.map(highest), ...requirements.map(({ least }) => least)]);

/** The best of the `guesses` is the answer to beat. */
export function leastAbsoluteErrors(search: Search, guesses: Route[][], k: number): ErrorOutcome {
  const { graph, clock } = search;
  const { counts } = graph;
  const errorOf = (routes: Route[] | undefined) =>
    routes && routes.length <= k && meetsRequirements(graph, routes)
      ? sumOf(loadsOf(graph, routes).map((load, arc) => distance(counts[arc]!, load)))
      : Infinity;
  // No load is nearer to an arc's counts than their median.
  const leastErrors = counts.map((own) => distance(own, own.toSorted((a, b) => a - b)[own.length >> 1] ?? 0));
  const bound = sumOf(leastErrors);
  const best = guesses.reduce<ErrorOutcome>(
    (sofar, guess) =>
      better(sofar, { routes: guess.length <= k ? guess : heaviestOf(search, guess, k), bound }, errorOf),
    { objective: Infinity, bound },
  );
  if (best.bound === best.objective || !maySolve(search, k)) return best;

  // The best answer may skip an arc, but none that would cost it more than a known answer.
  const errorIfSkipped = (arc: number) => bound - leastErrors[arc]! + sumOf(counts[arc]!);
  const isUnskippable = (arc: number) => errorIfSkipped(arc) > best.objective;
  const cut = widestCut(
    graph,
    counts.map((own) => highest(own) > 0),
    clock,
  )
    .arcs.sort((a, b) => errorIfSkipped(b) - errorIfSkipped(a))
    .slice(0, k);
  const largest = heaviestUseful(graph);
  const covered = [...counts.keys()].filter(isUnskippable);
  const program = new PathProgram(graph, {
    mostPaths: k,
    covered,
    pinned: cut.filter(isUnskippable),
    largest,
  });
  program.reserve(cut.filter((arc) => !isUnskippable(arc)));
  const mostOn = (arc: number) =>
    counts[arc]!.length > 0 ? highest(counts[arc]!) + best.objective - bound : largest;
  program.weigh(mostOn).onArc.forEach((load, arc) => addDistance(program, load, counts[arc]!));
  return better(best, program.solveForRoutes(clock), errorOf);
}

/** Paths for the constraints first, and then the guess's heaviest. Nothing if those paths alone are too many. */
function heaviestOf(search: Search, guess: readonly Route[], k: number): Route[] | undefined {
  const needed = withServingRoutes(search.graph, [], search.clock.throwIfCancelled);
  const keys = new Set(needed.map(({ arcs }) => String(arcs)));
  const rest = guess.filter(({ arcs }) => !keys.has(String(arcs))).sort((a, b) => b.weight - a.weight);
  return needed.length > k ? undefined : withLikeliestWeights(search.graph, [...needed, ...rest].slice(0, k));
}

/** The distance is convex in the load, so the load is cut at each count into pieces that cost more and more. */
function addDistance(program: PathProgram, load: readonly number[], counts: readonly number[]): void {
  if (counts.length === 0) return;
  const corners = [0, ...counts.toSorted((a, b) => a - b), Infinity];
  const pieces: number[] = [];
  for (let below = 0; below <= counts.length; below++) {
    const length = (corners[below + 1]! - corners[below]!) / program.unit;
    if (length > 0) pieces.push(program.variable(length, { cost: below - (counts.length - below) }));
  }
  program.offset += sumOf(counts) / program.unit;
  program.require(0, [...times(1, load), ...times(-1, pieces)], 0);
}

/** The best of the `guesses` is the answer to beat. */
export function leastPathError(search: Search, guesses: Route[][], k: number): ErrorOutcome {
  const { graph, clock } = search;
  const { counts } = graph;
  const cut = widestCut(
    graph,
    counts.map((own) => highest(own) > 0),
    clock,
  );
  if (cut.arcs.length > k) return { objective: Infinity, bound: Infinity };
  const spans = counts.map((own) => ({
    high: highest(own),
    low: own.reduce((a, b) => Math.min(a, b), Infinity),
  }));
  const slackOf = (routes: ModelRoute[] | undefined) =>
    routes && routes.length <= k && meetsRequirements(graph, routes) && addSlack(graph, routes)
      ? sumOf(routes.map(({ slack }) => slack!))
      : Infinity;
  // The slack on an arc reaches from its load to both ends of its counts.
  const bound = highest(spans.map(({ high, low }) => Math.ceil((high - low) / 2)));
  const overReads = withServingRoutes(graph, coveringRoutes(graph, cut, clock), clock.throwIfCancelled);
  const best = [withLikeliestWeights(graph, overReads), ...guesses].reduce<ErrorOutcome>(
    (sofar, routes) => better(sofar, { routes, bound }, slackOf),
    { objective: Infinity, bound },
  );
  if (best.bound === best.objective || !maySolve(search, k)) return best;

  const heaviest = heaviestUseful(graph);
  const mostSlack = Math.min(best.objective, k * heaviest);
  const program = new PathProgram(graph, {
    mostPaths: k,
    covered: cut.covered,
    pinned: cut.arcs,
    largest: Math.max(heaviest, mostSlack),
  });
  const weights = program.weigh((arc) => Math.min(heaviest, spans[arc]!.low + mostSlack));
  const slacks = program.carry(() => mostSlack, 1);
  spans.forEach(({ high, low }, arc) => {
    if (counts[arc]!.length === 0) return;
    const reach = (side: number): Term[] => [
      ...times(1, weights.onArc[arc]!),
      ...times(side, slacks.onArc[arc]!),
    ];
    program.require(high / program.unit, reach(1), Infinity);
    program.require(-Infinity, reach(-1), low / program.unit);
  });
  return better(best, program.solveForRoutes(clock, slacks), slackOf);
}

/** Raises the routes' slacks until they reach every count. Tells whether they can: a count may lie on no route. */
function addSlack(graph: CountedGraph, routes: ModelRoute[]): boolean {
  const through = graph.counts.map((): ModelRoute[] => []);
  for (const route of routes) {
    route.slack ??= 0;
    for (const arc of route.arcs) through[arc]!.push(route);
  }
  return graph.counts.every((own, arc) => {
    const takers = through[arc]!;
    const load = sumOf(takers.map(({ weight }) => weight));
    const lacking =
      highest(own.map((count) => Math.abs(count - load))) - sumOf(takers.map(({ slack }) => slack!));
    if (lacking > 0 && takers[0]) takers[0].slack! += lacking;
    return lacking <= 0 || takers.length > 0;
  });
}

/** The better routes of the two, by their exact objective, and the better bound. */
function better(
  best: ErrorOutcome,
  next: Outcome,
  objectiveOf: (routes: ModelRoute[] | undefined) => number,
): ErrorOutcome {
  const objective = objectiveOf(next.routes);
  const answer = objective < best.objective ? { routes: next.routes, objective } : best;
  // A bound above an answer that has been checked is a fault of floating point.
  const { bound, restsOnFloats } = next.bound > best.bound && next.bound <= answer.objective ? next : best;
  return { routes: answer.routes, objective: answer.objective, bound, restsOnFloats };
}
