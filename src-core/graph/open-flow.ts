/**
 * Counts that leave some edges out, so that several flows may fit them. Each function takes one such flow, as
 * `amounts` per arc. See docs/algorithms.md#edges-without-counts.
 */
import type { Clock } from '../clock/clock';
import { filled, filledAmounts } from './adjacency';
import { nearestFlow } from './balance';
import { closedHead, type CountNetwork } from './count-network';
import { DisjointSets } from './disjoint-sets';
import { widestRoute } from './greedy-width';
import { arcsToSink, type Route } from './network';
import { topologicalOrder } from './order';
import { minimumCover, pathsToCarry } from './width';

/** The paths that are tried for the next place. Tuned: each costs a minimum-cost flow. */
const PATHS_TRIED = 8;

/** Another flow fits exactly if some can be sent round a cycle of uncounted arcs, along those that are empty. */
export function hasOtherFlows(network: CountNetwork, amounts: readonly number[]): boolean {
  const { size, tail, count } = network;
  const uncounted = [...count.keys()].filter((arc) => count[arc] === null);
  const trees = new DisjointSets(size);
  for (const arc of uncounted.filter((arc) => amounts[arc]! > 0)) {
    if (trees.leaderOf(tail[arc]!) === trees.leaderOf(closedHead(network, arc))) return true;
    trees.join(tail[arc]!, closedHead(network, arc));
  }
  const empty = uncounted.filter((arc) => amounts[arc] === 0);
  const from = empty.map((arc) => trees.leaderOf(tail[arc]!));
  const to = empty.map((arc) => trees.leaderOf(closedHead(network, arc)));
  return topologicalOrder({ nodes: filled(size, 0), from, to }).length < size;
}

/** The fewest paths that can carry each count by itself. No flow that fits has fewer. */
export function widthOfCounts(network: CountNetwork, amounts: readonly number[], clock: Clock): number {
  const room = roomOf(network);
  const floor = pathsToCarry(network, room).map((paths, arc) => (network.count[arc] ? paths : 0));
  return minimumCover(network, floor, amounts, clock, room).paths;
}

function roomOf({ count }: CountNetwork): number[] {
  return count.map((given) => given ?? Infinity);
}

/** Lists paths to peel off, the best first. */
export type PathChoice = (network: CountNetwork, clock: Clock) => Route[];

/**
 * A flow that fits and has few paths. Each is the first on offer that leaves counts which some flow still fits.
 * Failing that, it is the widest of the last flow that did.
 */
export function peeledFlow(
  network: CountNetwork,
  amounts: readonly number[],
  choice: PathChoice,
  clock: Clock,
): number[] {
  const peeled = filledAmounts(amounts.length, 0);
  let rest = network;
  while (rest.count.some(Boolean) || rest.floor.some(Boolean)) {
    const step = firstThatFits(rest, choice(rest, clock), clock);
    const route = step?.route ?? widestRoute(rest, amounts);
    amounts = step?.amounts ?? lessRoute(amounts, route);
    rest = without(rest, route);
    for (const arc of route.arcs) peeled[arc]! += route.weight;
  }
  return peeled;
}

/** For each count as the weight, the path that uses up the most counts. Those that use up more come first. */
export const mostCountsUsedUp: PathChoice = (network, clock) =>
  pathForEachCount(network, clock).sort((a, b) => b.usedUp - a.usedUp);

export const heaviestPaths: PathChoice = pathForEachCount;

function firstThatFits(network: CountNetwork, routes: readonly Route[], clock: Clock) {
  for (const route of routes.slice(0, PATHS_TRIED)) {
    const rest = without(network, route);
    const spend = () => clock.spend(rest.count.length);
    const amounts = nearestFlow(rest, spend);
    spend();
    if (rest.count.every((count, arc) => count === null || count === amounts[arc])) return { route, amounts };
  }
  return undefined;
}

function without(network: CountNetwork, route: Route): CountNetwork {
  return { ...network, count: lessRoute(network.count, route), floor: lessRoute(network.floor, route) };
}

function lessRoute<Amount extends number | null>(
  amounts: readonly Amount[],
  { weight, arcs }: Route,
): Amount[] {
  const left = amounts.slice();
  for (const arc of arcs) if (left[arc] !== null) left[arc] = Math.max(0, left[arc]! - weight) as Amount;
  return left;
}

/** Heaviest first. Each is a longest path, where an arc is 1 long if the weight is all its room. */
function pathForEachCount(network: CountNetwork, clock: Clock) {
  const { size, tail, head } = network;
  const room = roomOf(network);
  const weights = [...new Set(room)]
    .filter((amount) => amount > 0 && amount < Infinity)
    .sort((a, b) => b - a);
  return weights.flatMap((weight) => {
    clock.spend(room.length);
    const usedUpTo = filled(size, -1);
    const reachedBy = filled(size, -1);
    usedUpTo[0] = 0;
    room.forEach((amount, arc) => {
      const usedUp = usedUpTo[tail[arc]!]! + (amount === weight ? 1 : 0);
      if (amount < weight || usedUpTo[tail[arc]!]! < 0 || usedUp <= usedUpTo[head[arc]!]!) return;
      usedUpTo[head[arc]!] = usedUp;
      reachedBy[head[arc]!] = arc;
    });
    const usedUp = usedUpTo[size - 1]!;
    return usedUp > 0 ? [{ weight, arcs: arcsToSink(tail, reachedBy), usedUp }] : [];
  });
}
