import type { Bundle } from './state';

/** Past this many steps the answer is "enough", which prunes nothing and so is always safe. */
const STEP_LIMIT = 400;

/** Counts the sets of bundles that can weigh a total. One object serves every count, since this is the hot loop. */
export class SubsetSums {
  /** The first `size` are the bundles to choose from, heaviest first. */
  readonly items: Bundle[] = [];
  size = 0;
  /** The steps that the last count took. */
  steps = 0;
  private readonly mostFrom: number[] = [];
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

  /** The bundles so far leave between `least` and `most` to be found. */
  private extend(from: number, least: number, most: number): void {
    const { items, mostFrom, size } = this;
    let tried = -1;
    for (let index = from; index < size && this.wanted > 0 && mostFrom[index]! >= least; index++) {
      const bundle = items[index]!;
      if (bundle.least > most) continue;
      const isKnown = bundle.least === bundle.most;
      if (isKnown && bundle.most === tried) continue;
      tried = isKnown ? bundle.most : -1;
      if (++this.steps > STEP_LIMIT) this.wanted = 0;
      if (bundle.most >= least) this.wanted--;
      if (bundle.least < most) this.extend(index + 1, least - bundle.most, most - bundle.least);
    }
  }
}
