import { Contraction } from '../graph/contract';
import { addArc, joinEqualRoutes, type Network, type Route } from '../graph/network';
import type { Clock } from './clock';
import { greedyWidth } from './greedy-width';

/** A run of arcs, and the flow that is to follow all of it. */
export interface Bridge {
  arcs: number[];
  flow: number;
}

/**
 * The heuristic of Williams et al., Section 3.2. Each bridge takes its flow from the arcs under it, which must
 * have enough, so that any decomposition contains it. Reweighting then moves on to it all that it can take.
 */
export function bridgeHeuristic(
  network: Network,
  bridges: readonly Bridge[],
  reweight: boolean,
  clock: Clock,
): Route[] {
  const left = network.flow.slice();
  for (const { arcs, flow } of bridges) for (const arc of arcs) left[arc]! -= flow;
  const runs = bridges.map(({ arcs, flow }): Bridge => {
    const moved = reweight ? arcs.reduce((least, arc) => Math.min(least, left[arc]!), Infinity) : 0;
    for (const arc of arcs) left[arc]! -= moved;
    return { arcs, flow: flow + moved };
  });
  left.forEach((flow, arc) => runs.push({ arcs: [arc], flow }));
  runs.sort((a, b) => network.tail[a.arcs[0]!]! - network.tail[b.arcs[0]!]!);

  const bridged: Network = { size: network.size, tail: [], head: [], flow: [] };
  for (const { arcs, flow } of runs)
    addArc(bridged, network.tail[arcs[0]!]!, network.head[arcs.at(-1)!]!, flow);
  const contraction = new Contraction(bridged);
  return joinEqualRoutes(
    greedyWidth(contraction.network, clock).map(({ weight, arcs }) => ({
      weight,
      arcs: contraction.expand(arcs).flatMap((run) => runs[run]!.arcs),
    })),
  );
}
