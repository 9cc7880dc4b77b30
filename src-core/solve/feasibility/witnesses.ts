/**
 * Backtracking with forward checking and memoised failures, over one witness path for each requirement.
 * See docs/algorithms.md#demands-and-pairs.
 */
import { arcsOut, bottleneck, type Network, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { widestRoute } from '../../graph/greedy-width';
import { serves, type Instance, type Requirement } from '../instance/instance';

/** A requirement, and the weight that it still lacks. */
interface Need {
  requirement: Requirement;
  /** Its place among the requirements. */
  place: number;
  amount: number;
}

/** A path from the source to `vertex`, and the needs that allow all of it. */
interface Prefix {
  vertex: number;
  arcs: number[];
  served: readonly Need[];
}

/** The remembered keys take at most about this many bytes. Past it, dead ends are searched again. */
const MEMORY_BYTES = 32 * 2 ** 20;
const BYTES_PER_CHARACTER = 2;

/** Whether one route of the demanded weight is as good as several, which makes `findWitnesses` complete. */
export function needsOneRoute({ least, single }: Requirement): boolean {
  return single || least === 1;
}

/**
 * Routes that fit within the flow and meet every requirement; what they leave is a flow, and any decomposition
 * of it will do. The heaviest requirement goes first, so that a route's weight is that of the first one it serves.
 * `null` proves that there are none if all `needsOneRoute`.
 */
export function findWitnesses({ network, requirements }: Instance, clock: Clock): Route[] | null {
  const needs = requirements.map((requirement, place) => ({ requirement, place, amount: requirement.least }));
  return new WitnessSearch(network, clock).meet(needs.sort((a, b) => b.amount - a.amount));
}

class WitnessSearch {
  private readonly out: number[][];
  /** Per arc, the flow that the witnesses so far have left. */
  private readonly room: number[];
  private readonly dead = new Set<string>();
  private bytesRemembered = 0;

  constructor(
    private readonly network: Network,
    private readonly clock: Clock,
  ) {
    this.out = arcsOut(network);
    this.room = network.flow.slice();
  }

  meet(needs: readonly Need[]): Route[] | null {
    if (needs.length === 0) return [];
    const { room } = this;
    // An arc with room for all the needs at once cannot run out, so any more room makes no difference.
    const ample = needs.reduce((sum, { amount }) => sum + amount, 0);
    const key = this.stateKey(needs, ample);
    if (this.dead.has(key) || !needs.every((need) => this.hasRoute(need))) return null;
    for (const arcs of this.routesForFirst(needs, ample)) {
      const witness = { weight: Math.min(needs[0]!.amount, bottleneck(arcs, room)), arcs };
      for (const arc of arcs) room[arc]! -= witness.weight;
      const rest = this.meet(needsAfter(needs, witness));
      if (rest) return [witness, ...rest];
      for (const arc of arcs) room[arc]! += witness.weight;
    }
    this.remember(key, this.dead);
    return null;
  }

  private hasRoute(need: Need): boolean {
    this.clock.spend(this.room.length);
    const usable = this.room.map((free, arc) => (need.requirement.allowed[arc] ? free : 0));
    return widestRoute(this.network, usable).weight >= leastUsefulWeight(need);
  }

  /** Depth first. Of routes that serve the same needs and use the same scarce arcs, one is enough. */
  private *routesForFirst(needs: readonly Need[], ample: number): Generator<number[]> {
    const seen = new Set<string>();
    const stack: Prefix[] = [{ vertex: 0, arcs: [], served: needs }];
    for (let prefix = stack.pop(); prefix; prefix = stack.pop()) {
      const key = this.prefixKey(prefix, ample);
      // A rough cost (docs/algorithms.md#work): a fixed part, the key, and sifting the needs for each arc.
      this.clock.spend(20 + key.length + this.out[prefix.vertex]!.length * prefix.served.length);
      if (seen.has(key)) continue;
      this.remember(key, seen);
      if (prefix.vertex === this.network.size - 1) yield prefix.arcs;
      stack.push(...this.extensionsOf(prefix, needs));
    }
    for (const key of seen) this.bytesRemembered -= BYTES_PER_CHARACTER * key.length;
  }

  /** The most promising comes last, to be tried first: it serves the most needs, and then has the most room. */
  private extensionsOf({ vertex, arcs, served }: Prefix, needs: readonly Need[]): Prefix[] {
    const { room } = this;
    const first = needs[0]!;
    const usable = this.out[vertex]!.filter(
      (arc) => first.requirement.allowed[arc] && room[arc]! >= leastUsefulWeight(first),
    );
    return usable
      .filter((arc, index) => !usable.slice(0, index).some((other) => this.areAlike(arc, other, needs)))
      .map((arc) => ({
        vertex: this.network.head[arc]!,
        arcs: [...arcs, arc],
        served: served.filter((need) => need.requirement.allowed[arc]),
      }))
      .sort((a, b) => a.served.length - b.served.length || room[a.arcs.at(-1)!]! - room[b.arcs.at(-1)!]!);
  }

  /** Whether two arcs out of one vertex are interchangeable. */
  private areAlike(a: number, b: number, needs: readonly Need[]): boolean {
    if (this.network.head[a] !== this.network.head[b] || this.room[a] !== this.room[b]) return false;
    return needs.every(({ requirement: { allowed } }) => allowed[a] === allowed[b]);
  }

  private stateKey(needs: readonly Need[], ample: number): string {
    const lacking = needs.map(({ place, amount }) => `${place}:${amount}`);
    return `${lacking.join()}/${this.room.map((free) => Math.min(free, ample)).join()}`;
  }

  private prefixKey({ vertex, arcs, served }: Prefix, ample: number): string {
    const scarce = arcs.filter((arc) => this.room[arc]! < ample);
    return `${vertex}/${served.map(({ place }) => place).join()}/${scarce.join()}`;
  }

  private remember(key: string, keys: Set<string>): void {
    this.bytesRemembered += BYTES_PER_CHARACTER * key.length;
    if (this.bytesRemembered < MEMORY_BYTES) keys.add(key);
  }
}

function leastUsefulWeight({ requirement, amount }: Need): number {
  return requirement.single ? amount : 1;
}

function needsAfter(needs: readonly Need[], { weight, arcs }: Route): Need[] {
  return needs.flatMap((need) => {
    if (!serves(arcs, need.requirement)) return [need];
    if (weight >= need.amount) return [];
    return [need.requirement.single ? need : { ...need, amount: need.amount - weight }];
  });
}
