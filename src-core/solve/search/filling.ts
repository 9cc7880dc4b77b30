/**
 * The children of a state: every way in which bundles can make up one arc's flow. Backtracking over the bundles,
 * with iterative deepening on the number that are split. See docs/algorithms.md#filling-an-arc.
 */
import type { Clock } from '../../clock/clock';
import { compareBundles, type Bundle } from './bundle';
import type { Sides } from './sides';

/** How much of a bundle runs through an arc, in the order that they are tried. */
const UNTRIED = -1;
export const WHOLE = 0;
export const PART = 1;
export const NONE = 2;

/** Steps are charged to the clock in batches: too cheap to charge singly, yet a long hunt must be able to stop. */
const STEPS_PER_CHARGE = 1024;

/** The question that a state branches on: which bundles run through this arc, wholly or in part? */
export interface Move {
  arc: number;
  /** The bundles that can get to it, sorted. */
  candidates: Bundle[];
  /** Whether the bundles are at the arc and move along it. If not, they are only split. */
  routes: boolean;
  /** The fewest and most bundles that the move can split. */
  leastParts: number;
  mostParts: number;
  /** Set when the slack is spoken for, so that only these bundles may be split. */
  splittable: Bundle[] | undefined;
}

/** Lists the answers to a move. It judges by the weights' bounds alone; `splitBundles` does the exact sums. */
export class Filling {
  readonly candidates: readonly Bundle[];
  /** Per candidate, in the way last listed. */
  readonly shares: number[] = [];
  /** Per candidate, the most that those after it can give. */
  private readonly mostAfter: number[] = [];
  /** Per candidate, the least and most that those before it give, and how many of them are split. */
  private readonly leastBefore = [0];
  private readonly mostBefore = [0];
  private readonly partsBefore = [0];
  /** The ways now being listed split just so many bundles. */
  private parts: number;
  /** The candidate whose share changes next. */
  private depth = 0;

  /** Of ways that differ only by swapping bundles that are twins on `twinSides`, just one is listed. */
  constructor(
    private readonly move: Move,
    private readonly flow: number,
    private readonly twinSides: Sides | undefined,
  ) {
    const candidates = (this.candidates = move.candidates);
    this.parts = move.leastParts;
    let total = 0;
    for (const bundle of candidates) total += bundle.most;
    for (const bundle of candidates) {
      this.mostAfter.push((total -= bundle.most));
      this.shares.push(UNTRIED);
    }
    // Past this, the differences above are rounded, and might prune a way that exists.
    if (this.mostAfter[0]! + candidates[0]!.most > Number.MAX_SAFE_INTEGER) this.mostAfter.fill(Infinity);
  }

  /** Puts the next way in `shares`. False if there is none. */
  next(clock: Clock): boolean {
    const { shares } = this;
    const last = shares.length - 1;
    let { depth } = this;
    for (let uncharged = 1; ; uncharged++) {
      if (uncharged === STEPS_PER_CHARGE) {
        clock.spend(uncharged);
        uncharged = 0;
      }
      const share = ++shares[depth]!;
      if (share > NONE) {
        shares[depth] = UNTRIED;
        if (depth > 0) depth--;
        else if (++this.parts > Math.min(this.move.mostParts, shares.length)) return false;
      } else if (this.tryShare(depth, share)) {
        if (depth === last) {
          this.depth = depth;
          clock.spend(uncharged);
          return true;
        }
        depth++;
      }
    }
  }

  /** Whether the flow can still be met if this candidate gives `share`. If so, notes the totals for the next one. */
  private tryShare(depth: number, share: number): boolean {
    const { candidates, flow } = this;
    const bundle = candidates[depth]!;
    let least = this.leastBefore[depth]!;
    let most = this.mostBefore[depth]!;
    let parts = this.partsBefore[depth]!;
    if (share === WHOLE) {
      least += bundle.least;
      most += bundle.most;
    } else if (share === PART) {
      if (++parts > this.parts || !this.canSplit(bundle)) return false;
      // Both pieces weigh 1 or more.
      least += 1;
      most += bundle.most - 1;
    }
    const partsToCome = this.parts - parts;
    const candidatesToCome = candidates.length - 1 - depth;
    if (partsToCome > candidatesToCome) return false;
    if (least + partsToCome > flow || most + this.mostAfter[depth]! < flow) return false;
    if (this.mirrorsEarlierWay(depth, share)) return false;
    if (candidatesToCome > 0) {
      this.leastBefore[depth + 1] = least;
      this.mostBefore[depth + 1] = most;
      this.partsBefore[depth + 1] = parts;
    }
    return true;
  }

  private canSplit(bundle: Bundle): boolean {
    return bundle.most >= 2 && this.move.splittable?.includes(bundle) !== false;
  }

  /** Symmetry breaking: twins are neighbours in the sorted order, and take their shares in rising order only. */
  private mirrorsEarlierWay(depth: number, share: number): boolean {
    const { candidates, twinSides } = this;
    if (depth === 0 || share >= this.shares[depth - 1]! || twinSides === undefined) return false;
    return compareBundles(candidates[depth - 1]!, candidates[depth]!, twinSides) === 0;
  }
}
