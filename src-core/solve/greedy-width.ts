import { filled } from '../graph/adjacency';
import type { Network, Route } from '../graph/network';

/** The path whose least `room` is greatest; its weight is 0 if there is none. */
export function widestRoute({ size, tail, head }: Network, room: readonly number[]): Route {
  const width = filled(size, 0);
  const reachedBy = filled(size, -1);
  width[0] = Infinity;
  for (let arc = 0; arc < room.length; arc++) {
    const through = Math.min(width[tail[arc]!]!, room[arc]!);
    if (through <= width[head[arc]!]!) continue;
    width[head[arc]!] = through;
    reachedBy[head[arc]!] = arc;
  }
  const arcs: number[] = [];
  for (let arc = reachedBy[size - 1]!; arc >= 0; arc = reachedBy[tail[arc]!]!) arcs.push(arc);
  return { weight: width[size - 1]!, arcs: arcs.reverse() };
}

/** Greedy-width (Vatinlen et al. 2008): peels off the widest path until nothing of `flow` is left. */
export function greedyWidth(network: Network, flow: readonly number[] = network.flow): Route[] {
  const left = flow.slice();
  const routes: Route[] = [];
  for (let route = widestRoute(network, left); route.weight > 0; route = widestRoute(network, left)) {
    for (const arc of route.arcs) left[arc]! -= route.weight;
    routes.push(route);
  }
  return routes;
}
