/**
 * Follows the requirements through the search, as bit sets: each is pending until it is sure to be met, or can no
 * longer be. See docs/algorithms.md#requirements.
 */
import { freeEnds, type Instance } from '../instance/instance';
import type { Bundle } from './bundle';
import { bitOf, firstBits, hasBit, hasBitsFrom, type Mask } from './mask';
import type { State } from './state';

export class RequirementMasks {
  readonly all: Mask;
  /** Per arc, the requirements that allow it. */
  readonly allowing: Mask[];
  /** Per vertex, the requirements that allow every way from the source to it, and from it to the sink. */
  private readonly freeBefore: Mask[];
  readonly freeAfter: Mask[];
  /** Those that one path meets, whatever it weighs. */
  private readonly unweighed: Mask;

  constructor(private readonly instance: Instance) {
    const { network, requirements } = instance;
    const maskOf = (holds: (index: number) => unknown) =>
      requirements.reduce((mask, _, index) => (holds(index) ? mask | bitOf(index) : mask), 0n);
    const free = requirements.map((requirement) => freeEnds(network, requirement));
    const vertices = Array.from({ length: network.size }, (_, vertex) => vertex);
    this.all = firstBits(requirements.length);
    this.allowing = network.flow.map((_, arc) => maskOf((index) => requirements[index]!.allowed[arc]));
    this.freeBefore = vertices.map((vertex) => maskOf((index) => free[index]!.before[vertex]));
    this.freeAfter = vertices.map((vertex) => maskOf((index) => free[index]!.after[vertex]));
    this.unweighed = maskOf(
      (index) => requirements[index]!.least === 1 && requirements[index]!.most === Infinity,
    );
  }

  /** Drops the requirements that are now sure to be met. False if one can no longer be. */
  updatePending(state: State): boolean {
    const { bundles } = state;
    let possible = 0n;
    let sure = 0n;
    for (const bundle of bundles) {
      if (bundle.mayServe === 0n) continue;
      possible |= bundle.mayServe;
      sure |= this.sureToServe(bundle);
    }
    if ((state.pending & this.unweighed & ~possible) !== 0n) return false;

    let met = sure & this.unweighed;
    const weighed = state.pending & ~this.unweighed;
    for (let index = 0; hasBitsFrom(weighed, index); index++) {
      if (!hasBit(weighed, index)) continue;
      const verdict = this.weigh(state, index);
      if (verdict === 'failed') return false;
      if (verdict === 'met') met |= bitOf(index);
    }
    if (met === 0n) return true;

    const pending = (state.pending &= ~met);
    bundles.forEach((bundle, index) => (bundles[index] = bundle.limitedTo(pending)));
    return true;
  }

  /** The requirements that all of a bundle's paths serve, whichever way they go on. */
  private sureToServe({ mayServe, left, right }: Bundle): Mask {
    return mayServe & this.freeBefore[left]! & this.freeAfter[right]!;
  }

  /** Compares a requirement's range with the least and the most that can come to serve it. */
  private weigh({ bundles, slack }: State, index: number): 'met' | 'failed' | 'open' {
    const { least, most, single } = this.instance.requirements[index]!;
    const bit = bitOf(index);
    let atLeast = 0;
    let atMost = 0;
    for (const bundle of bundles) {
      if ((bundle.mayServe & bit) === 0n) continue;
      const isSure = (this.sureToServe(bundle) & bit) !== 0n;
      if (single) {
        atMost = Math.max(atMost, bundle.most);
        // A bundle that may yet be split promises nothing of any one path.
        if (isSure && slack === 0) atLeast = Math.max(atLeast, bundle.least);
      } else {
        atMost += bundle.most;
        if (isSure) atLeast += bundle.least;
      }
    }
    if (atMost < least || atLeast > most) return 'failed';
    return atLeast >= least && atMost <= most ? 'met' : 'open';
  }
}
