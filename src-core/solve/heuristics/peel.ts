/**
 * A randomised greedy decomposition. It peels off the path that empties the most arcs, or leaves them with amounts
 * seen elsewhere, as a true transcript would. See docs/algorithms.md#upper-bounds.
 */
import { filled, filledAmounts } from '../../graph/adjacency';
import { Contraction } from '../../graph/contract';
import { arcsToSink, bottleneck, type Network, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { contractRequirement, serves, type Instance, type Requirement } from '../instance/instance';
import type { DrawBelow } from './draws';

/**
 * What a path gains on an arc by emptying it, by leaving it an amount seen elsewhere, or by leaving any other.
 * Tuned: they trade an arc emptied now against one that a later path may empty.
 */
const EMPTIED = 1;
const FAMILIAR = 0.6;
const UNFAMILIAR = -0.05;
/** The width of a random term in each gain, and its number of steps. Tuned: trades good tries against varied ones. */
const NOISE = 0.3;
const NOISE_STEPS = 1000;
/** The lightest flows are the likeliest to be one transcript's weight, and each one tried costs a pass. */
const WEIGHTS_TRIED = 20;

/** It leans towards the requirements, by aiming each path at one that is unserved, but may miss some. */
export function peelLikelyPaths(
  { network, requirements }: Instance,
  below: DrawBelow,
  clock: Clock,
): Route[] {
  const flow = network.flow.slice();
  const routes: Route[] = [];
  let unserved = requirements;
  while (flow.some((amount) => amount > 0)) {
    const rest = new Contraction({ ...network, flow });
    const aim =
      unserved.length > 0 ? contractRequirement(rest, unserved[below(unserved.length)]!) : undefined;
    const { weight, arcs } =
      (aim && likeliestRoute(rest.network, aim, below, clock)) ??
      likeliestRoute(rest.network, undefined, below, clock)!;
    const route = { weight, arcs: rest.expand(arcs) };
    for (const arc of route.arcs) flow[arc]! -= weight;
    routes.push(route);
    unserved = unserved.filter((requirement) => !serves(route.arcs, requirement));
    // A rough cost (docs/algorithms.md#work): contracting takes a few passes over the arcs.
    clock.spend(flow.length * 4 + unserved.length);
  }
  return routes;
}

/** The path that gains most with any of the lightest weights, keeping to the arcs that `aim` allows. */
function likeliestRoute(
  network: Network,
  aim: Requirement | undefined,
  below: DrawBelow,
  clock: Clock,
): Route | undefined {
  const { size, tail, flow } = network;
  const amounts = new Set(flow);
  const weights = [...new Set(flow.filter((_, arc) => aim?.allowed[arc] ?? true))].sort((a, b) => a - b);
  let best: Route | undefined;
  let bestGain = -Infinity;
  const reachedBy = filled(size, -1);
  for (const weight of weights.slice(0, WEIGHTS_TRIED)) {
    clock.spend(flow.length);
    const gain = greatestGain(network, weight, aim, amounts, below, reachedBy);
    if (gain <= bestGain) continue;
    bestGain = gain;
    const arcs = arcsToSink(tail, reachedBy);
    best = { weight: bottleneck(arcs, flow), arcs };
  }
  return best;
}

/** A longest path, by the arcs' gains, among those that can carry `weight`. It leaves the path in `reachedBy`. */
function greatestGain(
  { size, tail, head, flow }: Network,
  weight: number,
  aim: Requirement | undefined,
  amounts: ReadonlySet<number>,
  below: DrawBelow,
  reachedBy: number[],
): number {
  const gainTo = filledAmounts(size, -Infinity);
  gainTo[0] = 0;
  for (let arc = 0; arc < flow.length; arc++) {
    const rest = flow[arc]! - weight;
    if (rest < 0 || aim?.allowed[arc] === false) continue;
    const gain = (rest === 0 ? EMPTIED : amounts.has(rest) ? FAMILIAR : UNFAMILIAR) + noise(below);
    const total = gainTo[tail[arc]!]! + gain;
    if (total <= gainTo[head[arc]!]!) continue;
    gainTo[head[arc]!] = total;
    reachedBy[head[arc]!] = arc;
  }
  return gainTo[size - 1]!;
}

function noise(below: DrawBelow): number {
  return (NOISE * (below(NOISE_STEPS) - NOISE_STEPS / 2)) / NOISE_STEPS;
}
