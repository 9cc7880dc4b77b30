/**
 * Subset sums by meeting in the middle (Horowitz and Sahni): the sums of each half of the weights are listed in
 * rising order, and two pointers look for a total. See docs/algorithms.md#weights-first.
 */
import type { Clock } from '../../clock/clock';

/** Tuned: with more sums in a half, nearly every total is among them, and finding that out is slow. */
const MOST_SUMS = 128;
/** A rough cost (docs/algorithms.md#work): so many numbers in a list are one step. */
const SUMS_PER_STEP = 4;

/** Where its two lists lie. */
export interface SumTable {
  start: number;
  middle: number;
  end: number;
  /** Whether the limit itself is a sum. */
  hasLimit: boolean;
}

/** Tables are made by the million, so they lie on a stack in one array. Lowering `top` drops those above. */
export class SumTables {
  top = 0;
  private sums = new Float64Array(16 * MOST_SUMS);

  constructor(private readonly clock: Clock) {}

  /** The sums, up to `limit`, of the first `count` weights; `undefined` if they are too many. */
  push(weights: readonly number[], count: number, limit: number): SumTable | undefined {
    if (this.top + 2 * MOST_SUMS > this.sums.length) {
      const larger = new Float64Array(2 * this.sums.length);
      larger.set(this.sums);
      this.sums = larger;
    }
    const start = this.top;
    const middle = this.listHalf(weights, 0, count, limit, start);
    const end = middle < 0 ? -1 : this.listHalf(weights, 1, count, limit, middle);
    this.clock.spend(2 + Math.floor((end < 0 ? MOST_SUMS : end - start) / SUMS_PER_STEP));
    if (end < 0) return undefined;
    this.top = end;
    const table = { start, middle, end, hasLimit: false };
    table.hasLimit = this.has(table, limit);
    return table;
  }

  has({ start, middle, end }: SumTable, total: number): boolean {
    const { sums } = this;
    let low = start;
    let high = end - 1;
    while (low < middle && high >= middle) {
      const sum = sums[low]! + sums[high]!;
      if (sum === total) return true;
      if (sum < total) low++;
      else high--;
    }
    return false;
  }

  /** Takes every other weight, and merges the list so far with itself plus that. Returns where it ends, or -1. */
  private listHalf(
    weights: readonly number[],
    first: number,
    count: number,
    limit: number,
    start: number,
  ): number {
    const { sums } = this;
    sums[start] = 0;
    let end = start + 1;
    for (let index = first; index < count; index += 2) {
      const weight = weights[index]!;
      let without = end - 1;
      let withIt = without;
      while (withIt >= start && sums[withIt]! + weight > limit) withIt--;
      end += withIt + 1 - start;
      if (end - start > MOST_SUMS) return -1;
      // From the top down, so that no sum is overwritten before it is read.
      for (let slot = end - 1; withIt >= start; slot--) {
        const raised = sums[withIt]! + weight;
        if (sums[without]! > raised) sums[slot] = sums[without--]!;
        else {
          sums[slot] = raised;
          withIt--;
        }
      }
    }
    return end;
  }
}
