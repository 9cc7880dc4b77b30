import { joinEqualRoutes, type Route } from '../../graph/network';
import type { Clock } from '../clock';
import { bridgeHeuristic } from '../heuristic';
import type { Instance, Requirement } from '../instance';
import { decomposeByLifting } from './lifted-flow';
import { findWitnesses, needsOneRoute } from './witnesses';

/** Enough work to place every requirement a few times over, which is all that the heuristic tries. */
export function quickWork({ network, requirements }: Instance): number {
  return 50_000 + 20 * network.flow.length * requirements.length ** 2;
}

/**
 * Some decomposition that meets demands and pairs, which is NP-complete to find. `null` proves that there is
 * none; `undefined` says that `work` was not enough to tell.
 */
export function anyDecomposition(instance: Instance, work: number, clock: Clock): Route[] | null | undefined {
  const witnesses = clock.attempt(work, () => findWitnesses(instance, clock));
  const bridges = witnesses?.map(({ weight, arcs }) => ({ arcs, flow: weight }));
  if (bridges) return bridgeHeuristic(instance.network, bridges, true, clock);
  if (instance.requirements.every(needsOneRoute)) return witnesses;
  const routes = clock.attempt(work, () => decomposeByLifting(instance, clock));
  return routes && joinEqualRoutes(routes);
}

/** Of an infeasible instance's requirements, leaves out each without which the rest are proved to clash still. */
export function clashingRequirements(
  { network, requirements }: Instance,
  work: number,
  clock: Clock,
): readonly Requirement[] {
  let clashing = requirements;
  for (const candidate of requirements) {
    const others = clashing.filter((requirement) => requirement !== candidate);
    if (anyDecomposition({ network, requirements: others }, work, clock) === null) clashing = others;
  }
  return clashing;
}
