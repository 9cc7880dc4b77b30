import { arcsOut, type Network } from '../../graph/network';
import { withShortcuts, type Rewritten, type Shortcut } from '../../graph/shortcuts';
import type { Clock } from '../../clock/clock';

/**
 * Joins arcs that some minimum decomposition runs straight through, for as long as there are any. It keeps the
 * minimum of a network without requirements, but not every decomposition of that size.
 */
export function simplified(network: Network, clock: Clock): Rewritten | undefined {
  const steps: Rewritten[] = [];
  for (let joins = safeJoins(network, clock); joins.length > 0; joins = safeJoins(network, clock)) {
    steps.push(withShortcuts(network, joins));
    network = steps.at(-1)!.network;
  }
  if (steps.length === 0) return undefined;
  return {
    network,
    restore: (route) => steps.reduceRight((restored, step) => step.restore(restored), route),
  };
}

/** No two share an arc, so each stays safe when the others are made. */
function safeJoins(network: Network, clock: Clock): Shortcut[] {
  const { size, tail, head, flow } = network;
  const out = arcsOut(network);
  const into = out.map((): number[] => []);
  head.forEach((vertex, arc) => into[vertex]!.push(arc));
  const joined = new Uint8Array(flow.length);
  const joins: Shortcut[] = [];
  for (let vertex = 1; vertex < size - 1; vertex++) {
    clock.spend(10 + into[vertex]!.length * out[vertex]!.length);
    for (const first of into[vertex]!) {
      const second = out[vertex]!.find(
        (arc) =>
          flow[arc] === flow[first] &&
          !joined[arc] &&
          // Two paths of weight 1 can swap their ends. A path from source to sink saves as many as re-pairing the rest costs.
          (flow[arc] === 1 || (tail[first] === 0 && head[arc] === size - 1)),
      );
      if (joined[first] || second === undefined) continue;
      joined[first] = joined[second] = 1;
      joins.push({ arcs: [first, second], flow: flow[first]! });
    }
  }
  return joins;
}
