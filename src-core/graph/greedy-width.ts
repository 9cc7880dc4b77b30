/**
 * Greedy-width (Vatinlen et al. 2008), over widest paths found in one topological pass.
 * See docs/algorithms.md#heuristic.
 */
import { filled, filledAmounts } from './adjacency';
import { arcsToSink, bottleneck, type Network, type Route } from './network';
import type { Dag } from './width';
import type { Clock } from '../clock/clock';

/** The path whose least `room` is greatest; its weight is 0 if there is none. */
export function widestRoute({ size, tail, head }: Dag, room: readonly number[]): Route {
  const width = filledAmounts(size, 0);
  const reachedBy = filled(size, -1);
  width[0] = Infinity;
  for (let arc = 0; arc < room.length; arc++) {
    const through = Math.min(width[tail[arc]!]!, room[arc]!);
    if (through <= width[head[arc]!]!) continue;
    width[head[arc]!] = through;
    reachedBy[head[arc]!] = arc;
  }
  return { weight: width[size - 1]!, arcs: arcsToSink(tail, reachedBy) };
}

/** So much work takes a few milliseconds, and is always done: a short time limit must not spoil small genes. */
const WORK_BETWEEN_POLLS = 1e6;

/**
 * Peels off the widest path until nothing of `flow` is left. If the clock stops, it finishes with any paths, which
 * takes time in proportion to their length.
 */
export function greedyWidth(network: Network, clock: Clock, flow: readonly number[] = network.flow): Route[] {
  if (network.size === 2) return peelParallelArcs(flow);
  const left = flow.slice();
  const routes: Route[] = [];
  let work = 0;
  for (let route = widestRoute(network, left); route.weight > 0; route = widestRoute(network, left)) {
    for (const arc of route.arcs) left[arc]! -= route.weight;
    routes.push(route);
    if ((work += left.length) < WORK_BETWEEN_POLLS) continue;
    if (clock.hasStopped()) return routes.concat(peelAnyPaths(network, left));
    work = 0;
  }
  return routes;
}

/** Most genes contract to this: arcs from source to sink, each a path. */
function peelParallelArcs(flow: readonly number[]): Route[] {
  const routes: Route[] = [];
  for (let arc = 0; arc < flow.length; arc++)
    if (flow[arc]! > 0) routes.push({ weight: flow[arc]!, arcs: [arc] });
  return routes;
}

/** What is left is a flow, so a walk from the source along any arcs that still carry some reaches the sink. */
function peelAnyPaths({ size, tail, head }: Network, left: number[]): Route[] {
  const unused = Array.from({ length: size }, (): number[] => []);
  left.forEach((flow, arc) => flow > 0 && unused[tail[arc]!]!.push(arc));
  const routes: Route[] = [];
  while (unused[0]!.length > 0) {
    const arcs: number[] = [];
    for (let vertex = 0; vertex < size - 1; vertex = head[arcs.at(-1)!]!) arcs.push(unused[vertex]!.at(-1)!);
    const weight = bottleneck(arcs, left);
    for (const arc of arcs) if ((left[arc]! -= weight) === 0) unused[tail[arc]!]!.pop();
    routes.push({ weight, arcs });
  }
  return routes;
}
