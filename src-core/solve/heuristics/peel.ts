import { filled, filledAmounts } from '../../graph/adjacency';
import { Contraction } from '../../graph/contract';
import { bottleneck, type Network, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { contractRequirement, serves, type Instance, type Requirement } from '../instance/instance';

/** Against 1 for emptying an arc: what it is worth to leave it an amount seen elsewhere, or one that is not. */
const FAMILIAR = 0.6;
const UNFAMILIAR = -0.05;
/** The width of the random term that makes each try differ. */
const NOISE = 0.3;
/** The lightest flows are the likeliest to be one transcript's weight. */
const WEIGHTS_TRIED = 20;

/**
 * A decomposition by guesswork: peels off the path that empties the most arcs, or leaves them with amounts seen
 * elsewhere, as a true transcript would. It leans towards the requirements, but may miss some.
 */
export function peelLikelyPaths(
  { network, requirements }: Instance,
  below: (limit: number) => number,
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
    clock.spend(flow.length * 4 + unserved.length);
  }
  return routes;
}

function likeliestRoute(
  { size, tail, head, flow }: Network,
  aim: Requirement | undefined,
  below: (limit: number) => number,
  clock: Clock,
): Route | undefined {
  const seen = new Set(flow);
  const weights = [...new Set(flow.filter((_, arc) => aim?.allowed[arc] ?? true))].sort((a, b) => a - b);
  let best: Route | undefined;
  let bestScore = -Infinity;
  const reachedBy = filled(size, -1);
  for (const weight of weights.slice(0, WEIGHTS_TRIED)) {
    clock.spend(flow.length);
    const score = filledAmounts(size, -Infinity);
    score[0] = 0;
    for (let arc = 0; arc < flow.length; arc++) {
      const rest = flow[arc]! - weight;
      if (rest < 0 || aim?.allowed[arc] === false) continue;
      const gain =
        (rest === 0 ? 1 : seen.has(rest) ? FAMILIAR : UNFAMILIAR) + (NOISE * (below(1000) - 500)) / 1000;
      if (score[tail[arc]!]! + gain <= score[head[arc]!]!) continue;
      score[head[arc]!] = score[tail[arc]!]! + gain;
      reachedBy[head[arc]!] = arc;
    }
    if (score[size - 1]! <= bestScore) continue;
    bestScore = score[size - 1]!;
    const arcs: number[] = [];
    for (let vertex = size - 1; vertex > 0; vertex = tail[arcs.at(-1)!]!) arcs.push(reachedBy[vertex]!);
    best = {
      weight: bottleneck(arcs, flow),
      arcs: arcs.reverse(),
    };
  }
  return best;
}
