/**
 * The heuristic of Williams et al., Section 3.2: bridges, reweighting, then greedy-width.
 * See docs/algorithms.md#heuristic.
 */
import { joinEqualRoutes, type Network, type Route } from '../../graph/network';
import { widened, withShortcuts, type Shortcut } from '../../graph/shortcuts';
import type { Clock } from '../../clock/clock';
import { greedyWidth } from '../../graph/greedy-width';

/**
 * Each bridge takes its flow from the arcs under it, which must have enough, so that any decomposition contains it.
 * Reweighting then moves on to it all that it can take.
 */
export function bridgeHeuristic(
  network: Network,
  bridges: readonly Shortcut[],
  reweight: boolean,
  clock: Clock,
): Route[] {
  const bridged = withShortcuts(network, reweight ? widened(network, bridges) : bridges);
  return joinEqualRoutes(greedyWidth(bridged.network, clock).map(bridged.restore));
}
