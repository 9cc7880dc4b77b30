/**
 * Whether demands and pairs can be met at all. Three methods are tried in turn, each complete for one kind of
 * instance. See docs/algorithms.md#demands-and-pairs.
 */
import { joinEqualRoutes, totalFlow, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { bridgeHeuristic } from '../heuristics/heuristic';
import type { Instance, Requirement } from '../instance/instance';
import { Search } from '../search/search';
import { fitsInMemory, startOf } from '../search/start';
import { decomposeByLifting } from './lifted-flow';
import { findWitnesses, needsOneRoute } from './witnesses';

/** The most total flow for which the exact search goes first. Tuned: each unit more allows it another split. */
const THIN_FLOW = 12;

/** Tuned: they trade the heuristic's speed against how often it must say `undecided`. */
const QUICK_BASE_WORK = 50_000;
const QUICK_TRIES = 20;

/** All that the heuristic spends. One try places each requirement, and checks the others over every arc each time. */
export function quickWork({ network, requirements }: Instance): number {
  return QUICK_BASE_WORK + QUICK_TRIES * network.flow.length * requirements.length ** 2;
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

/** A deletion filter: leaves out each requirement without which the rest are proved to clash still. */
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
