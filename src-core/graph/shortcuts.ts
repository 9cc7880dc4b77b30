/**
 * Rewriting a network so that some flow must follow given runs of arcs. The paper calls such an arc a bridge.
 * See docs/algorithms.md#heuristic.
 */
import { Contraction } from './contract';
import { addArc, bottleneck, type Network, type Route } from './network';

/** A run of arcs, and the flow that is to follow all of it. */
export interface Shortcut {
  arcs: number[];
  flow: number;
}

/** A network whose paths stand for paths of another. */
export interface Rewritten {
  network: Network;
  restore: (route: Route) => Route;
}

/** Gives each shortcut an arc of its own, with flow taken from the arcs under it, and contracts the result. */
export function withShortcuts(network: Network, shortcuts: readonly Shortcut[]): Rewritten {
  const left = flowLeftBy(network, shortcuts);
  const runs = shortcuts.slice();
  left.forEach((flow, arc) => flow > 0 && runs.push({ arcs: [arc], flow }));
  runs.sort((a, b) => network.tail[a.arcs[0]!]! - network.tail[b.arcs[0]!]!);

  const joined: Network = { size: network.size, tail: [], head: [], flow: [] };
  for (const { arcs, flow } of runs)
    addArc(joined, network.tail[arcs[0]!]!, network.head[arcs.at(-1)!]!, flow);
  const contraction = new Contraction(joined);
  const restore = (route: Route) => {
    const arcs: number[] = [];
    for (const run of contraction.expand(route.arcs)) for (const arc of runs[run]!.arcs) arcs.push(arc);
    return { weight: route.weight, arcs };
  };
  return { network: contraction.network, restore };
}

/** The paper's reweighting: each shortcut in turn takes all the further flow that the arcs under it have left. */
export function widened(network: Network, shortcuts: readonly Shortcut[]): Shortcut[] {
  const left = flowLeftBy(network, shortcuts);
  return shortcuts.map(({ arcs, flow }) => {
    const moved = bottleneck(arcs, left);
    for (const arc of arcs) left[arc]! -= moved;
    return { arcs, flow: flow + moved };
  });
}

function flowLeftBy(network: Network, shortcuts: readonly Shortcut[]): number[] {
  const left = network.flow.slice();
  for (const { arcs, flow } of shortcuts) for (const arc of arcs) left[arc]! -= flow;
  return left;
}
