/** The model `fit`: the likeliest transcripts behind noisy counts. See docs/models.md#fit. */
import type { Clock } from '../../../clock/clock';
import type { Route } from '../../../graph/network';
import type { TranscriptEstimate } from '../../../model/confidence';
import { Effort } from '../../../reads/fit/effort';
import type { CountedGraph } from '../graph/counted-graph';
import { coveringRoutes, widestCut } from '../graph/path-cover';
import { withServingRoutes, withWholeWeights } from '../graph/requirements';
import { CountLikelihood } from './count-likelihood';
import { ALLOWANCES, explore } from './explore';
import { Group, type FitContext } from './group';
import { judge } from './judge';
import { noiseOf } from './noise';

/** A search's cost grows with the fourth power of its paths, so it starts with no more than this, and may add a few. */
const [GROUP_SIZE, MOST_PATHS] = [10, 14];
/** How often a gene with more paths is gone through, in other groups each time. */
const SWEEPS = 4;
/** Among several groups, each stops once it has passed its part of this, so that every path gets its turn. */
const WORK_PER_SWEEP = 2e7;

export interface FittedRoute extends Route {
  estimate?: TranscriptEstimate;
}

export interface Fit {
  routes: FittedRoute[];
  spread: number;
  effortSpent: boolean;
}

/** Some path must serve each requirement. If the clock stops, the best routes so far stand. */
export function fitCounts(graph: CountedGraph, clock: Clock): Fit {
  const noise = noiseOf(graph);
  const likelihood = new CountLikelihood(graph, noise);
  const effort = new Effort({ isCancelled: () => clock.hasStopped() });
  const context = { graph, likelihood, effort };
  const cut = widestCut(
    graph,
    likelihood.means.map((mean) => mean > 0),
    clock,
  );
  const cover = withServingRoutes(graph, coveringRoutes(graph, cut, clock), clock.throwIfCancelled);
  let routes: FittedRoute[] = withWholeWeights(graph, cover);
  for (let sweep = 0; sweep < SWEEPS && routes.length > 0; sweep++) {
    const wasOneGroup = routes.length <= GROUP_SIZE;
    routes = improveInGroups(context, routes, sweep % 2 === 0 ? byRoute : byWeight);
    if ((wasOneGroup && routes.length < MOST_PATHS) || effort.isSpent()) break;
  }
  return {
    routes: withWholeWeights(graph, routes),
    spread: noise.spread,
    effortSpent: effort.ranOut && !clock.stopped,
  };
}

/** Makes a measure of how little a route has to do with `centre`. */
type Remoteness = (centre: Route) => (route: Route) => number;

/** Paths that differ in few arcs take reads from one another. */
const byRoute: Remoteness = (centre) => {
  const own = new Set(centre.arcs);
  return ({ arcs }) => arcs.length - 2 * arcs.filter((arc) => own.has(arc)).length;
};

/** Paths that meet and weigh about the same can swap parts. */
const byWeight: Remoteness = (centre) => {
  const own = new Set(centre.arcs);
  return ({ arcs, weight }) =>
    arcs.some((arc) => own.has(arc)) ? Math.abs(Math.log(weight / centre.weight)) : Number.MAX_VALUE;
};

/** Each route is searched once, heaviest first, together with those nearest to it. */
function improveInGroups(context: FitContext, start: FittedRoute[], remoteness: Remoteness): FittedRoute[] {
  let routes = start;
  const waiting = new Set(start.toSorted((a, b) => b.weight - a.weight));
  for (const centre of waiting) {
    if (context.effort.isSpent(ALLOWANCES)) break;
    const measure = remoteness(centre);
    const nearestFirst = routes
      .map((route) => ({ route, distance: route === centre ? -Infinity : measure(route) }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ route }) => route);
    const [members, others] = [nearestFirst.slice(0, GROUP_SIZE), nearestFirst.slice(GROUP_SIZE)];
    for (const member of members) waiting.delete(member);
    routes = [...improve(context, members, others), ...others];
  }
  return routes;
}

function improve(context: FitContext, members: FittedRoute[], others: Route[]): FittedRoute[] {
  const group = new Group(context, others);
  const paths = members.map(({ arcs }) => group.pathOf(arcs));
  const allowance = (WORK_PER_SWEEP * members.length) / (members.length + others.length);
  const { choices, isSettled } = explore(
    group,
    { paths, weights: members.map(({ weight }) => weight) },
    { mostPaths: MOST_PATHS, workLimit: others.length > 0 ? context.effort.work + allowance : Infinity },
  );
  const best = choices[0]!;
  const estimates = isSettled ? judge(group, choices) : [];
  return best.paths.map((path, index) => ({
    arcs: path.arcs,
    weight: best.weights[index]!,
    estimate: moreDoubtful(members[paths.indexOf(path)]?.estimate, estimates[index]),
  }));
}

/** Each group shows only some of a path's rivals, so the greatest doubt stands. The range goes with the latest weight. */
function moreDoubtful(earlier: TranscriptEstimate | undefined, latest: TranscriptEstimate | undefined) {
  if (!earlier || (latest && latest.confidence! <= earlier.confidence!)) return latest;
  return { ...earlier, shareRange: latest?.shareRange };
}
