/**
 * Subset sum by backtracking, heaviest first, over weights that may be known only as ranges.
 * See docs/algorithms.md#choosing-an-arc.
 */
import type { Bundle } from './bundle';

/**
 * Past this many steps the answer is "enough", which prunes nothing and so is always safe. Tuned: more would
 * prune more where bundles are many, and cost more at each state.
 */
const STEP_LIMIT = 400;
const NO_WEIGHT = -1;

/** Counts the sets of bundles that can weigh a total. One object serves every count, since this is the hot loop. */
export class SubsetSums {
  /** The first `size` are the bundles to choose from, heaviest first. */
  readonly items: Bundle[] = [];
  size = 0;
  /** The steps that the last count took. */
  steps = 0;
  /** Per item, the most that it and those after it can weigh. */
  private readonly mostFrom: number[] = [];
  /** How many more sets to look for. */
  private wanted = 0;

  /** Stops at `enough`. Sets that differ only in equal known weights count once. It errs upwards only. */
  count(total: number, enough: number): number {
    let sum = 0;
    for (let index = this.size - 1; index >= 0; index--)
      this.mostFrom[index] = sum += this.items[index]!.most;
    this.steps = 0;
    if (sum < total) return 0;
    this.wanted = enough;
    this.extend(0, total, total);
    return enough - Math.max(0, this.wanted);
  }

  /** Adds each item from `from` on to a set that still lacks between `leastLacking` and `mostLacking`. */
  private extend(from: number, leastLacking: number, mostLacking: number): void {
    const { items, mostFrom, size } = this;
    let lastWeight = NO_WEIGHT;
    for (let index = from; index < size && this.wanted > 0 && mostFrom[index]! >= leastLacking; index++) {
      const { least, most } = items[index]!;
      if (least > mostLacking) continue;
      const isKnown = least === most;
      if (isKnown && most === lastWeight) continue;
      lastWeight = isKnown ? most : NO_WEIGHT;
      if (++this.steps > STEP_LIMIT) this.wanted = 0;
      const canComplete = most >= leastLacking;
      if (canComplete) this.wanted--;
      if (least < mostLacking) this.extend(index + 1, leastLacking - most, mostLacking - least);
    }
  }
}
