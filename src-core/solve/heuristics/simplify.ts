/**
 * Two reduction rules, applied until neither fits. Each joins a pair of arcs that some minimum decomposition runs
 * straight through. See docs/algorithms.md#shrinking-the-problem.
 */
import { arcsOut, type Network } from '../../graph/network';
import { withShortcuts, type Rewritten, type Shortcut } from '../../graph/shortcuts';
import type { Clock } from '../../clock/clock';

/** Keeps the minimum of a network without requirements, but not every decomposition of that size. */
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
  const { size, head, flow } = network;
  const out = arcsOut(network);
  const into = out.map((): number[] => []);
  head.forEach((vertex, arc) => into[vertex]!.push(arc));
  const joined = new Uint8Array(flow.length);
  const joins: Shortcut[] = [];
  for (let vertex = 1; vertex < size - 1; vertex++) {
    // A rough cost (docs/algorithms.md#work): a fixed part, and each pair of arcs.
    clock.spend(10 + into[vertex]!.length * out[vertex]!.length);
    for (const first of into[vertex]!) {
      const second = out[vertex]!.find((arc) => isSafeJoin(network, first, arc) && !joined[arc]);
      if (joined[first] || second === undefined) continue;
      joined[first] = joined[second] = 1;
      joins.push({ arcs: [first, second], flow: flow[first]! });
    }
  }
  return joins;
}

/** `second` leaves the vertex that `first` enters. */
function isSafeJoin({ size, tail, head, flow }: Network, first: number, second: number): boolean {
  if (flow[first] !== flow[second]) return false;
  // Each arc has one path, of weight 1, and two such paths can swap their ends.
  if (flow[first] === 1) return true;
  // The two make a whole path. It can replace the n paths that use just one of them, whose other ends then pair
  // up in at most n - 1.
  return tail[first] === 0 && head[second] === size - 1;
}
