import { Contraction } from '../graph/contract';
import { addArc, joinEqualRoutes, type Network, type Route } from '../graph/network';
import { greedyWidth } from './greedy-width';

/**
 * The heuristic of Williams et al., Section 3.2. Each chain of arcs becomes a bridge that takes its flow from
 * the arcs under it, so that any decomposition contains the chain. No arc may lie on more chains than its flow.
 */
export function bridgeHeuristic(network: Network, chains: readonly number[][], reweight: boolean): Route[] {
  const left = network.flow.slice();
  for (const chain of chains) for (const arc of chain) left[arc]!--;
  const runs = chains.map((arcs) => {
    const moved = reweight ? arcs.reduce((least, arc) => Math.min(least, left[arc]!), Infinity) : 0;
    for (const arc of arcs) left[arc]! -= moved;
    return { arcs, flow: 1 + moved };
  });
  left.forEach((flow, arc) => runs.push({ arcs: [arc], flow }));
  runs.sort((a, b) => network.tail[a.arcs[0]!]! - network.tail[b.arcs[0]!]!);

  const bridged: Network = { size: network.size, tail: [], head: [], flow: [] };
  for (const { arcs, flow } of runs)
    addArc(bridged, network.tail[arcs[0]!]!, network.head[arcs.at(-1)!]!, flow);
  const contraction = new Contraction(bridged);
  return joinEqualRoutes(
    greedyWidth(contraction.network).map(({ weight, arcs }) => ({
      weight,
      arcs: contraction.expand(arcs).flatMap((run) => runs[run]!.arcs),
    })),
  );
}
