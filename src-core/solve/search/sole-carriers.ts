/**
 * Look-ahead from the requirements that only one bundle can still serve, and which it therefore must.
 * See docs/algorithms.md#pruning.
 */
import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Instance, Requirement } from '../instance/instance';
import type { Bundle } from './bundle';
import { bitOf, lowestBit, withoutLowestBit, type Mask } from './mask';
import type { RequirementMasks } from './requirement-masks';
import type { State } from './state';

export class SoleCarriers {
  /** Arcs that every path of some requirements runs through, with those requirements. */
  private readonly unavoidable: { arc: number; mask: Mask }[] = [];
  /** Per requirement's bit, the requirements that no path serves together with it. */
  private readonly rivals = new Map<Mask, Mask>();
  /** Requirements that only limit a weight from above, and so ask for no path. */
  private optional = 0n;

  constructor(
    private readonly instance: Instance,
    masks: RequirementMasks,
    private readonly clock: Clock,
  ) {
    const { network, requirements } = instance;
    const unavoidableFor = network.flow.map(() => 0n);
    requirements.forEach((requirement, index) => {
      const bit = bitOf(index);
      clock.spend(2 * network.flow.length);
      for (const arc of unavoidableArcs(network, requirement)) unavoidableFor[arc]! |= bit;
      this.rivals.set(bit, rivalsOf(network, requirement, masks));
      if (requirement.least === 0) this.optional |= bit;
    });
    unavoidableFor.forEach((mask, arc) => mask !== 0n && this.unavoidable.push({ arc, mask }));
  }

  /** False if the bundles need more splits than are left, or more room than some open arc has. */
  canCope({ bundles, slack }: State, isOpen: Uint8Array): boolean {
    const sole = this.soleRequirements(bundles);
    if (sole === 0n) return true;
    const carriers = bundles.filter(({ mayServe }) => (mayServe & sole) !== 0n);
    return this.canSeparateRivals(carriers, sole, slack) && this.haveRoom(carriers, sole, slack, isOpen);
  }

  /** Those that ask for a path, and that just one bundle may serve. */
  private soleRequirements(bundles: readonly Bundle[]): Mask {
    let carried = 0n;
    let carriedTwice = 0n;
    for (const { mayServe } of bundles) {
      carriedTwice |= carried & mayServe;
      carried |= mayServe;
    }
    return carried & ~(carriedTwice | this.optional);
  }

  /** Requirements that are all rivals need a path each, so their carrier must split into so many, of 1 or more. */
  private canSeparateRivals(carriers: readonly Bundle[], sole: Mask, slack: number): boolean {
    let splits = 0;
    for (const { mayServe, most } of carriers) {
      const paths = this.countMutualRivals(mayServe & sole);
      splits += paths - 1;
      if (paths > most || splits > slack) return false;
    }
    return true;
  }

  /** The size of a greedy clique: takes the first requirement, keeps only its rivals, and repeats. */
  private countMutualRivals(requirements: Mask): number {
    let count = 0;
    for (let rest = requirements; rest !== 0n; count++)
      rest = withoutLowestBit(rest) & this.rivals.get(lowestBit(rest))!;
    return count;
  }

  /** A carrier must send a path through each arc that its requirement cannot avoid: all of it, if it cannot split. */
  private haveRoom(carriers: readonly Bundle[], sole: Mask, slack: number, isOpen: Uint8Array): boolean {
    for (const { arc, mask } of this.unavoidable) {
      const forced = isOpen[arc] ? mask & sole : 0n;
      if (forced === 0n) continue;
      let load = 0;
      for (const bundle of carriers)
        if ((bundle.mayServe & forced) !== 0n) load += slack === 0 ? bundle.least : 1;
      this.clock.spend(carriers.length);
      if (load > this.instance.network.flow[arc]!) return false;
    }
    return true;
  }
}

/** A path passes every gap of the topological order, so an allowed arc that is alone over a gap is unavoidable. */
function unavoidableArcs({ size, tail, head }: Network, { allowed }: Requirement): number[] {
  /** Per vertex, the allowed arcs over the gap just after it; at first, the change from the gap before. */
  const passing = filled(size, 0);
  tail.forEach((from, arc) => {
    if (!allowed[arc]) return;
    passing[from]!++;
    passing[head[arc]!]!--;
  });
  for (let vertex = 1; vertex < size; vertex++) passing[vertex]! += passing[vertex - 1]!;
  return [...tail.keys()].filter((arc) => allowed[arc] && passing[tail[arc]!] === 1);
}

function rivalsOf({ size, tail, head }: Network, { allowed }: Requirement, masks: RequirementMasks): Mask {
  /** Per vertex, the requirements that allow some allowed way to it. */
  const compatible = Array.from({ length: size }, (_, vertex) => (vertex === 0 ? masks.all : 0n));
  tail.forEach((from, arc) => {
    if (allowed[arc]) compatible[head[arc]!]! |= compatible[from]! & masks.allowing[arc]!;
  });
  return masks.all & ~compatible[size - 1]!;
}
