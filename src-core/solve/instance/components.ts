/**
 * Connected components of the arcs, by union-find. The minimum of the whole is the sum of theirs.
 * See docs/algorithms.md#shrinking-the-problem.
 */
import { filled } from '../../graph/adjacency';
import { DisjointSets } from '../../graph/disjoint-sets';
import { addArc, type Network, type Route } from '../../graph/network';
import type { Instance, Requirement } from './instance';

/** Part of an instance that shares only the source and sink with the rest, and so is solved alone. */
export interface Component extends Instance {
  /** Per arc, its arc in the whole. */
  arcs: number[];
  /** Per requirement, its place in the whole. */
  places: number[];
}

/** Parts that one requirement can be met in stay together. */
export function componentsOf({ network, requirements }: Instance): Component[] {
  const sets = arcsJoinedAtInnerVertices(network);
  /** Per requirement, an arc of its component. */
  const homes = requirements.map(({ allowed }) => {
    const home = Math.max(0, allowed.indexOf(true));
    allowed.forEach((isAllowed, arc) => isAllowed && sets.join(home, arc));
    return home;
  });
  return [...sets.membersByLeader()].map(([leader, arcs]) => {
    const places = [...homes.keys()].filter((place) => sets.leaderOf(homes[place]!) === leader);
    const within = (requirement: Requirement) => ({
      ...requirement,
      allowed: arcs.map((arc) => requirement.allowed[arc]!),
    });
    return {
      arcs,
      places,
      network: subnetwork(network, arcs),
      requirements: places.map((place) => within(requirements[place]!)),
    };
  });
}

function arcsJoinedAtInnerVertices({ size, tail, head }: Network): DisjointSets {
  const sets = new DisjointSets(tail.length);
  const firstArcAt = filled(size, -1);
  tail.forEach((from, arc) => {
    for (const vertex of [from, head[arc]!]) {
      if (vertex === 0 || vertex === size - 1) continue;
      if (firstArcAt[vertex]! < 0) firstArcAt[vertex] = arc;
      else sets.join(firstArcAt[vertex]!, arc);
    }
  });
  return sets;
}

function subnetwork({ size, tail, head, flow }: Network, arcs: readonly number[]): Network {
  // Every vertex but the sink is some arc's tail, and tails come in order.
  const renamed = new Map<number, number>();
  for (const arc of arcs) if (!renamed.has(tail[arc]!)) renamed.set(tail[arc]!, renamed.size);
  renamed.set(size - 1, renamed.size);
  const part: Network = { size: renamed.size, tail: [], head: [], flow: [] };
  for (const arc of arcs) addArc(part, renamed.get(tail[arc]!)!, renamed.get(head[arc]!)!, flow[arc]!);
  return part;
}

/** Those of the whole's routes that lie in the component, in its own arcs. */
export function routesWithin({ arcs }: Component, routes: readonly Route[]): Route[] {
  const own = new Map(arcs.map((arc, index) => [arc, index]));
  return routes
    .filter((route) => own.has(route.arcs[0]!))
    .map((route) => ({ weight: route.weight, arcs: route.arcs.map((arc) => own.get(arc)!) }));
}

export function routesInWhole({ arcs }: Component, routes: readonly Route[]): Route[] {
  return routes.map((route) => ({ weight: route.weight, arcs: route.arcs.map((arc) => arcs[arc]!) }));
}
