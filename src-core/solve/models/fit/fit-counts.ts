/** The model `fit`: the likeliest transcripts behind noisy counts. See docs/models.md#fit. */
import type { Clock } from '../../../clock/clock';
import type { Route } from '../../../graph/network';
import type { TranscriptEstimate } from '../../../model/confidence';
import { Effort } from '../../../reads/fit/effort';
import type { CountedGraph } from '../graph/counted-graph';
import { coveringRoutes, widestCut } from '../graph/path-cover';
import { withServingRoutes, withWholeWeights } from '../graph/requirements';
import { CountLikelihood } from './count-likelihood';
import { ALLOWANCES, explore, MOST_PATHS, rivalsOf, type Explored } from './explore';
import { Group, type FitContext } from './group';
import { judge } from './judge';
import type { Move } from './moves';
import { noiseOf } from './noise';

/** A search's cost grows with the fourth power of its paths, so it starts with no more than this. */
const GROUP_SIZE = 10;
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
    const isOneGroup = routes.length <= GROUP_SIZE;
    const workPerGroup = isOneGroup ? Infinity : (WORK_PER_SWEEP * GROUP_SIZE) / routes.length;
    routes = sweepThrough(context, routes, {
      centres: routes,
      remoteness: sweep % 2 === 0 ? byRoute : byWeight,
      allowances: ALLOWANCES.search,
      visit: (group, start) => explore(group, start, effort.work + workPerGroup),
    });
    if ((isOneGroup && routes.length < MOST_PATHS) || effort.isSpent()) break;
  }
  const unrated = routes.filter(({ estimate }) => !estimate);
  routes = sweepThrough(context, routes, {
    centres: unrated,
    remoteness: byRoute,
    allowances: ALLOWANCES.rating,
    visit: rivalsOf,
  });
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

interface Sweep {
  centres: FittedRoute[];
  remoteness: Remoteness;
  allowances: number;
  visit: (group: Group, start: Move) => Explored;
}

/** Each centre is visited once, heaviest first, in a group with the routes nearest to it. */
function sweepThrough(
  context: FitContext,
  start: FittedRoute[],
  { centres, remoteness, allowances, visit }: Sweep,
): FittedRoute[] {
  let routes = start;
  const waiting = new Set(centres.toSorted((a, b) => b.weight - a.weight));
  for (const centre of waiting) {
    if (context.effort.isSpent(allowances)) break;
    const measure = remoteness(centre);
    const nearestFirst = routes
      .map((route) => ({ route, distance: route === centre ? -Infinity : measure(route) }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ route }) => route);
    const [members, others] = [nearestFirst.slice(0, GROUP_SIZE), nearestFirst.slice(GROUP_SIZE)];
    for (const member of members) waiting.delete(member);
    routes = [...afterVisit(new Group(context, others), members, visit), ...others];
  }
  return routes;
}

function afterVisit(group: Group, members: FittedRoute[], visit: Sweep['visit']): FittedRoute[] {
  const paths = members.map(({ arcs }) => group.pathOf(arcs));
  const { best, choices } = visit(group, { paths, weights: members.map(({ weight }) => weight) });
  const estimates = choices ? judge(group, best, choices) : [];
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
