import { arcsOut, bottleneck, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { widestRoute } from '../../graph/greedy-width';
import { serves, type Instance, type Requirement } from '../instance/instance';

/** A requirement, and the weight that it still lacks. */
interface Need {
  requirement: Requirement;
  amount: number;
}

/** The remembered dead ends take at most about this many bytes. */
const MEMORY_BYTES = 32 * 2 ** 20;

/** Whether one route of the demanded weight is as good as several, which makes `findWitnesses` complete. */
export function needsOneRoute({ least, single }: Requirement): boolean {
  return single || least === 1;
}

/**
 * Routes that fit within the flow and meet every requirement; what they leave is a flow, and any decomposition
 * of it will do. Backtracks over the route of each requirement, heaviest first, so that a route's weight is
 * that of the first requirement it serves. `null` proves that there are none if all `needsOneRoute`.
 */
export function findWitnesses({ network, requirements }: Instance, clock: Clock): Route[] | null {
  const out = arcsOut(network);
  const room = network.flow.slice();
  const dead = new Set<string>();
  let remembered = 0;
  const numberOf = new Map(requirements.map((requirement, index) => [requirement, index]));

  function isPossible({ requirement, amount }: Need): boolean {
    clock.spend(room.length);
    const widest = widestRoute(
      network,
      room.map((free, arc) => (requirement.allowed[arc] ? free : 0)),
    ).weight;
    return widest >= (requirement.single ? amount : 1);
  }

  /** Routes for the first need, but only one of those that serve the same needs and use the same scarce arcs. */
  function* candidates(needs: readonly Need[], ample: number): Generator<number[]> {
    const { requirement, amount } = needs[0]!;
    const seen = new Set<string>();
    const open = [{ vertex: 0, arcs: [] as number[], served: needs }];
    for (let partial = open.pop(); partial; partial = open.pop()) {
      const { vertex, arcs, served } = partial;
      const key = `${vertex}/${served.map((need) => numberOf.get(need.requirement)).join()}/${arcs.filter((arc) => room[arc]! < ample).join()}`;
      clock.spend(20 + key.length + out[vertex]!.length * served.length);
      if (seen.has(key)) continue;
      if ((remembered += 2 * key.length) < MEMORY_BYTES) seen.add(key);
      if (vertex === network.size - 1) yield arcs;
      const steps = out[vertex]!.filter(
        (arc) => requirement.allowed[arc] && room[arc]! >= (requirement.single ? amount : 1),
      )
        .filter((arc, index, usable) => !usable.slice(0, index).some((other) => areAlike(arc, other, needs)))
        .map((arc) => ({
          vertex: network.head[arc]!,
          arcs: [...arcs, arc],
          served: served.filter((need) => need.requirement.allowed[arc]),
        }));
      open.push(
        ...steps.sort(
          (a, b) => a.served.length - b.served.length || room[a.arcs.at(-1)!]! - room[b.arcs.at(-1)!]!,
        ),
      );
    }
    for (const key of seen) remembered -= 2 * key.length;
  }

  function areAlike(a: number, b: number, needs: readonly Need[]): boolean {
    if (network.head[a] !== network.head[b] || room[a] !== room[b]) return false;
    return needs.every(({ requirement: { allowed } }) => allowed[a] === allowed[b]);
  }

  function place(needs: readonly Need[]): Route[] | null {
    if (needs.length === 0) return [];
    const ample = needs.reduce((sum, { amount }) => sum + amount, 0);
    const key = `${needs.map((need) => `${numberOf.get(need.requirement)}:${need.amount}`).join()}/${room.map((free) => Math.min(free, ample)).join()}`;
    if (dead.has(key) || !needs.every(isPossible)) return null;
    for (const arcs of candidates(needs, ample)) {
      const weight = Math.min(needs[0]!.amount, bottleneck(arcs, room));
      for (const arc of arcs) room[arc]! -= weight;
      const rest = place(needsAfter(needs, { weight, arcs }));
      if (rest) return [{ weight, arcs }, ...rest];
      for (const arc of arcs) room[arc]! += weight;
    }
    if ((remembered += 2 * key.length) < MEMORY_BYTES) dead.add(key);
    return null;
  }

  return place(
    requirements
      .map((requirement) => ({ requirement, amount: requirement.least }))
      .sort((a, b) => b.amount - a.amount),
  );
}

function needsAfter(needs: readonly Need[], { weight, arcs }: Route): Need[] {
  return needs.flatMap((need) => {
    if (!serves(arcs, need.requirement)) return [need];
    if (weight >= need.amount) return [];
    return [need.requirement.single ? need : { ...need, amount: need.amount - weight }];
  });
}
