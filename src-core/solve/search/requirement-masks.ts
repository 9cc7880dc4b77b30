import { freeEnds, type Instance } from '../instance/instance';
import type { State } from './state';

/** The requirements of an instance as bits, and what a state's masks say of them. */
export class RequirementMasks {
  readonly all: bigint;
  /** Per arc, the requirements that allow it. */
  readonly allowing: bigint[];
  /** Per vertex, the requirements that allow every way from the source to it, and from it to the sink. */
  private readonly freeBefore: bigint[];
  readonly freeAfter: bigint[];
  /** Those that any one path meets. */
  private readonly unweighed: bigint;

  constructor(private readonly instance: Instance) {
    const { network, requirements } = instance;
    const maskOf = (holds: (index: number) => unknown) =>
      requirements.reduce((mask, _, index) => (holds(index) ? mask | bitOf(index) : mask), 0n);
    const free = requirements.map((requirement) => freeEnds(network, requirement));
    const vertices = Array.from({ length: network.size }, (_, vertex) => vertex);
    this.all = bitOf(requirements.length) - 1n;
    this.allowing = network.flow.map((_, arc) => maskOf((index) => requirements[index]!.allowed[arc]));
    this.freeBefore = vertices.map((vertex) => maskOf((index) => free[index]!.before[vertex]));
    this.freeAfter = vertices.map((vertex) => maskOf((index) => free[index]!.after[vertex]));
    this.unweighed = maskOf(
      (index) => requirements[index]!.least === 1 && requirements[index]!.most === Infinity,
    );
  }

  /** Drops the requirements that are now sure to be met. False if one can no longer be. */
  update(state: State): boolean {
    const { bundles } = state;
    let possible = 0n;
    let sure = 0n;
    for (const { mask, left, right } of bundles) {
      if (mask === 0n) continue;
      possible |= mask;
      sure |= mask & this.freeBefore[left]! & this.freeAfter[right]!;
    }
    if ((state.pending & this.unweighed & ~possible) !== 0n) return false;
    let met = sure & this.unweighed;
    const weighed = state.pending & ~this.unweighed;
    for (let index = 0; weighed >> BigInt(index) !== 0n; index++) {
      if ((weighed & bitOf(index)) === 0n) continue;
      const verdict = this.weigh(state, index);
      if (verdict === false) return false;
      if (verdict) met |= bitOf(index);
    }
    if (met === 0n) return true;
    const pending = (state.pending &= ~met);
    bundles.forEach((bundle, index) => (bundles[index] = bundle.withMask(bundle.mask & pending)));
    return true;
  }

  /** Whether a requirement on weights is met, or `undefined` while that is open. */
  private weigh({ bundles, slack }: State, index: number): boolean | undefined {
    const { least, most, single } = this.instance.requirements[index]!;
    const bit = bitOf(index);
    let atLeast = 0;
    let atMost = 0;
    for (const bundle of bundles) {
      if ((bundle.mask & bit) === 0n) continue;
      const isSure = (bit & this.freeBefore[bundle.left]! & this.freeAfter[bundle.right]!) !== 0n;
      atMost = single ? Math.max(atMost, bundle.most) : atMost + bundle.most;
      // A bundle that may yet be split promises nothing of any one path.
      if (isSure && !single) atLeast += bundle.least;
      else if (isSure && slack === 0) atLeast = Math.max(atLeast, bundle.least);
    }
    if (atMost < least || atLeast > most) return false;
    return atLeast >= least && atMost <= most ? true : undefined;
  }
}

export function bitOf(index: number): bigint {
  return 1n << BigInt(index);
}
