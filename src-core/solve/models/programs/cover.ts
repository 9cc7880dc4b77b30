/** The model `cover`: the fewest paths over everything that has a count. See docs/models.md#published-models. */
import type { Route } from '../../../graph/network';
import { loadsOf, sumOf, type CountedGraph } from '../graph/counted-graph';
import { coveringRoutes, widestCut } from '../graph/path-cover';
import { withServingRoutes, withWholeWeights } from '../graph/requirements';
import { fewestRoutes, type Search } from './fewest-routes';
import { PathProgram, type Outcome } from './path-program';

/** The weights are no part of the model, so they need not settle: a large gene's get only so many steps along arcs. */
const [MOST_ROUNDS, MOST_STEPS] = [200, 1e7];

/** Some path must serve each requirement. */
export function leastCover(search: Search): Outcome & { routes: Route[] } {
  const { graph, clock } = search;
  const mustCover = graph.counts.map(({ length }) => length > 0);
  const cut = widestCut(graph, mustCover, clock);
  const start = withServingRoutes(graph, coveringRoutes(graph, cut, clock), clock.throwIfCancelled);
  const bound = Math.max(cut.arcs.length, Math.min(start.length, 1));
  const outcome = fewestRoutes(search, { routes: start, bound }, (mostPaths) =>
    new PathProgram(graph, { mostPaths, covered: cut.covered, pinned: cut.arcs, largest: 1 }).solveForRoutes(
      clock,
    ),
  );
  return { ...outcome, routes: withLikeliestWeights(graph, outcome.routes) };
}

/** For Poisson counts, by expectation-maximisation. The routes must serve every requirement. */
export function withLikeliestWeights(graph: CountedGraph, start: readonly Route[]): Route[] {
  const totals = graph.counts.map(sumOf);
  const routes = start.map(({ arcs }) => ({ arcs, weight: 1 }));
  const rounds = Math.min(MOST_ROUNDS, MOST_STEPS / sumOf(routes.map(({ arcs }) => arcs.length)));
  for (let round = 0; round < rounds; round++) {
    const loads = loadsOf(graph, routes);
    for (const route of routes)
      route.weight = Math.max(1, route.weight * shortfallOf(graph, route, totals, loads));
  }
  return withWholeWeights(graph, routes);
}

/** The mean, over the counts along a route, of each count over its load. */
function shortfallOf({ counts }: CountedGraph, { arcs }: Route, totals: number[], loads: number[]): number {
  let [ratios, size] = [0, 0];
  for (const arc of arcs) {
    ratios += totals[arc]! / loads[arc]!;
    size += counts[arc]!.length;
  }
  return ratios / Math.max(size, 1);
}
