/** Whether routes meet the constraints, and how to make them. */
import type { Route } from '../../../graph/network';
import { BestPaths } from './best-paths';
import { sumOf, type CountedGraph, type Requirement } from './counted-graph';

export const serves = (arcs: readonly number[], requirement: Requirement): boolean =>
  requirement.arcs.every((arc) => arcs.includes(arc));

/** How much of a demand these weights meet. */
export const supportOf = ({ singleDemand }: CountedGraph, weights: readonly number[]): number =>
  singleDemand ? Math.max(0, ...weights) : sumOf(weights);

export function supportAmong(
  graph: CountedGraph,
  routes: readonly Route[],
  requirement: Requirement,
): number {
  const servers = routes.filter(({ arcs }) => serves(arcs, requirement));
  return supportOf(
    graph,
    servers.map(({ weight }) => weight),
  );
}

/** The path that serves `requirement` and as many arcs of the `others` as it can; none if no path serves it. */
export function pathServing(
  graph: CountedGraph,
  requirement: Requirement,
  others: readonly Requirement[] = [],
): number[] | undefined {
  if (requirement.arcs.includes(-1)) return undefined;
  const gains = graph.tail.map(() => 0);
  for (const { arcs } of others) for (const arc of arcs) gains[arc] = 1;
  // Each of its own arcs outweighs all the rest together.
  for (const arc of requirement.arcs) gains[arc] = gains.length;
  const path = new BestPaths(graph, gains).through(requirement.arcs[0]!);
  return serves(path, requirement) ? path : undefined;
}

export function meetsRequirements(graph: CountedGraph, routes: readonly Route[]): boolean {
  return graph.requirements.every(
    (requirement) => supportAmong(graph, routes, requirement) >= requirement.least,
  );
}

/** The routes, and further ones of the least weight until each requirement is served. Some path must serve each. */
export function withServingRoutes(graph: CountedGraph, routes: readonly Route[], poll: () => void): Route[] {
  const all = routes.slice();
  let unserved = graph.requirements.filter((each) => !routes.some(({ arcs }) => serves(arcs, each)));
  while (unserved.length > 0) {
    poll();
    const arcs = pathServing(graph, unserved[0]!, unserved)!;
    all.push({ weight: 1, arcs });
    unserved = unserved.filter((each) => !serves(arcs, each));
  }
  return all;
}

/** The routes with whole weights of 1 or more, raised where a demand needs it. They must serve every requirement. */
export function withWholeWeights(graph: CountedGraph, routes: readonly Route[]): Route[] {
  const whole = routes.map((route) => ({ ...route, weight: Math.max(1, Math.round(route.weight)) }));
  for (const requirement of graph.requirements) {
    if (requirement.least === 1) continue;
    const [heaviest] = whole
      .filter(({ arcs }) => serves(arcs, requirement))
      .sort((a, b) => b.weight - a.weight);
    heaviest!.weight += Math.max(0, requirement.least - supportAmong(graph, whole, requirement));
  }
  return whole;
}
