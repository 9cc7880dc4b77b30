import type { Clock } from '../../clock/clock';
import { compareBundles, type Bundle } from './state';

/** How much of a bundle runs through an arc. */
export const WHOLE = 0;
export const PART = 1;
export const NONE = 2;

/** Lists the ways in which some bundles can make up an arc's flow, those that split the fewest first. */
export class Filling {
  /** Per candidate, in the way last listed. */
  readonly shares: number[] = [];
  private readonly mostAfter: number[] = [];
  private readonly least = [0];
  private readonly most = [0];
  private readonly split = [0];
  private depth = 0;
  private stopped = false;

  /**
   * `candidates` are sorted. Of those that `sides` cannot tell apart, only one order is listed; with `sides` 0,
   * all are. The ways split from `parts` to `mostParts` bundles, each one that is `splittable`.
   */
  constructor(
    readonly candidates: readonly Bundle[],
    private readonly flow: number,
    private parts: number,
    private readonly mostParts: number,
    private readonly splittable: readonly Bundle[] | undefined,
    private readonly sides: number,
  ) {
    let total = 0;
    for (const bundle of candidates) total += bundle.most;
    for (const bundle of candidates) {
      this.mostAfter.push((total -= bundle.most));
      this.shares.push(-1);
    }
    // Past this, the differences above are rounded, and might prune a way that exists.
    if (this.mostAfter[0]! + candidates[0]!.most > Number.MAX_SAFE_INTEGER) this.mostAfter.fill(Infinity);
  }

  /** Lists no more. */
  stop(): void {
    this.stopped = true;
  }

  next(clock: Clock): boolean {
    if (this.stopped) return false;
    const { candidates, shares, least, most, split, flow } = this;
    const last = candidates.length - 1;
    let { depth } = this;
    for (let steps = 1; ; steps++) {
      if ((steps & 1023) === 0) clock.spend(1024);
      const share = ++shares[depth]!;
      if (share > NONE) {
        shares[depth] = -1;
        if (depth > 0) depth--;
        else if (++this.parts > Math.min(this.mostParts, last + 1)) return false;
        continue;
      }
      const bundle = candidates[depth]!;
      let low = least[depth]!;
      let high = most[depth]!;
      let parts = split[depth]!;
      if (share === WHOLE) {
        low += bundle.least;
        high += bundle.most;
      } else if (share === PART) {
        if (++parts > this.parts || bundle.most < 2 || this.splittable?.includes(bundle) === false) continue;
        low += 1;
        high += bundle.most - 1;
      }
      const partsToCome = this.parts - parts;
      if (partsToCome > last - depth || low + partsToCome > flow || high + this.mostAfter[depth]! < flow)
        continue;
      if (depth > 0 && share < shares[depth - 1]! && this.areTwins(candidates[depth - 1]!, bundle)) continue;
      if (depth === last) {
        this.depth = depth;
        clock.spend(steps & 1023);
        return true;
      }
      least[++depth] = low;
      most[depth] = high;
      split[depth] = parts;
    }
  }

  private areTwins(a: Bundle, b: Bundle): boolean {
    return this.sides !== 0 && compareBundles(a, b, this.sides) === 0;
  }
}
