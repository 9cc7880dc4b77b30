import { filled } from '../../graph/adjacency';
import type { Clock } from '../../clock/clock';
import type { Instance } from '../instance/instance';
import { bitOf, type RequirementMasks } from './requirement-masks';
import type { State } from './state';

/** Looks ahead from the requirements that only one bundle can still serve, and which it therefore must. */
export class SoleCarriers {
  /** Arcs that every path of some requirements runs through, with those requirements. */
  private readonly unavoidable: { arc: number; mask: bigint }[] = [];
  /** Per requirement's bit, the requirements that no path serves together with it. */
  private readonly rivals = new Map<bigint, bigint>();
  /** Requirements that only limit a weight from above, and so ask for no path. */
  private optional = 0n;

  constructor(
    private readonly instance: Instance,
    masks: RequirementMasks,
    private readonly clock: Clock,
  ) {
    const { size, tail, head } = instance.network;
    const unavoidable = tail.map(() => 0n);
    instance.requirements.forEach(({ allowed, least }, index) => {
      clock.spend(2 * tail.length);
      const compatible = Array.from({ length: size }, (_, vertex) => (vertex === 0 ? masks.all : 0n));
      // Per vertex, how many allowed arcs pass the point just after it in the topological order.
      const passing = filled(size, 0);
      tail.forEach((from, arc) => {
        if (!allowed[arc]) return;
        compatible[head[arc]!]! |= compatible[from]! & masks.allowing[arc]!;
        passing[from]!++;
        passing[head[arc]!]!--;
      });
      for (let vertex = 1; vertex < size; vertex++) passing[vertex]! += passing[vertex - 1]!;
      tail.forEach((from, arc) => {
        if (allowed[arc] && passing[from] === 1) unavoidable[arc]! |= bitOf(index);
      });
      this.rivals.set(bitOf(index), masks.all & ~compatible[size - 1]!);
      if (least === 0) this.optional |= bitOf(index);
    });
    unavoidable.forEach((mask, arc) => mask !== 0n && this.unavoidable.push({ arc, mask }));
  }

  /** False if the bundles need more splits than are left, or more room than some open arc has. */
  canCope({ bundles, slack }: State, isOpen: Uint8Array): boolean {
    let carried = 0n;
    let shared = this.optional;
    for (const { mask } of bundles) {
      shared |= carried & mask;
      carried |= mask;
    }
    const sole = carried & ~shared;
    if (sole === 0n) return true;
    const carriers = bundles.filter(({ mask }) => (mask & sole) !== 0n);

    let splits = 0;
    for (const { mask, most } of carriers) {
      // Any set of requirements that are all rivals needs a path each; this one is taken greedily.
      let paths = 0;
      for (let left = mask & sole; left !== 0n; left &= this.rivals.get(left & -left)! & (left - 1n)) paths++;
      if (paths > most || (splits += paths - 1) > slack) return false;
    }
    for (const { arc, mask } of this.unavoidable) {
      const forced = isOpen[arc] ? mask & sole : 0n;
      if (forced === 0n) continue;
      let load = 0;
      for (const bundle of carriers)
        if ((bundle.mask & forced) !== 0n) load += slack === 0 ? bundle.least : 1;
      this.clock.spend(carriers.length);
      if (load > this.instance.network.flow[arc]!) return false;
    }
    return true;
  }
}
