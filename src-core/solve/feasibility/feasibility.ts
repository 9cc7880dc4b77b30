import { joinEqualRoutes, totalFlow, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { bridgeHeuristic } from '../heuristics/heuristic';
import type { Instance, Requirement } from '../instance/instance';
import { Search } from '../search/search';
import { fitsInMemory, startOf } from '../search/start';
import { decomposeByLifting } from './lifted-flow';
import { findWitnesses, needsOneRoute } from './witnesses';

const THIN_FLOW = 12;

/** Enough work to place every requirement a few times over, which is all that the heuristic tries. */
export function quickWork({ network, requirements }: Instance): number {
  return 50_000 + 20 * network.flow.length * requirements.length ** 2;
}

/**
 * Some decomposition that meets demands and pairs, which is NP-complete to find. `null` proves that there is
 * none; `undefined` says that `work` was not enough to tell.
 */
export function anyDecomposition(instance: Instance, work: number, clock: Clock): Route[] | null | undefined {
  const thin = clock.attempt(work, () => searchThinFlow(instance, clock));
  if (thin !== undefined) return thin;
  const witnesses = clock.attempt(work, () => findWitnesses(instance, clock));
  const bridges = witnesses?.map(({ weight, arcs }) => ({ arcs, flow: weight }));
  if (bridges) return bridgeHeuristic(instance.network, bridges, true, clock);
  if (instance.requirements.every(needsOneRoute)) return witnesses === null ? null : undefined;
  const routes = clock.attempt(work, () => decomposeByLifting(instance, clock));
  return routes && joinEqualRoutes(routes);
}

/** Where flow is scarce on every arc, witnesses are slow to clash; but then there are few paths in all. */
function searchThinFlow(instance: Instance, clock: Clock): Route[] | null | undefined {
  const paths = totalFlow(instance.network);
  if (paths > THIN_FLOW || !fitsInMemory(instance.network, paths)) return undefined;
  const search = new Search(instance, startOf(instance.network, clock), clock);
  search.aimAt(paths);
  const outcome = search.next();
  return typeof outcome === 'object' ? outcome.routes : null;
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
