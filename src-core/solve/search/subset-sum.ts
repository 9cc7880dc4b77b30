import type { Bundle } from './state';

/** Past this many steps the answer is "many", which prunes nothing and so is always safe. */
const STEP_LIMIT = 400;

const mostFrom: number[] = [];
let items: readonly Bundle[] = [];
let itemCount = 0;
let stepsLeft = 0;
let wanted = 0;

/**
 * How many sets of the first `count` bundles, heaviest first, can weigh `total`; counting stops at `enough`.
 * Sets that differ only in equal known weights count once. It errs upwards only.
 */
export function countSubsets(
  bundles: readonly Bundle[],
  count: number,
  total: number,
  enough: number,
): number {
  let sum = 0;
  for (let index = count - 1; index >= 0; index--) mostFrom[index] = sum += bundles[index]!.most;
  if (sum < total) return 0;
  items = bundles;
  itemCount = count;
  stepsLeft = STEP_LIMIT;
  wanted = enough;
  extend(0, total, total);
  return enough - Math.max(0, wanted);
}

/** The steps that the last count took. */
export function lastEffort(): number {
  return STEP_LIMIT - stepsLeft;
}

/** The bundles so far leave between `least` and `most` to be found. */
function extend(from: number, least: number, most: number): void {
  let tried = -1;
  for (let index = from; index < itemCount && wanted > 0 && mostFrom[index]! >= least; index++) {
    const bundle = items[index]!;
    if (bundle.least > most) continue;
    const isKnown = bundle.least === bundle.most;
    if (isKnown && bundle.most === tried) continue;
    tried = isKnown ? bundle.most : -1;
    if (--stepsLeft < 0) wanted = 0;
    if (bundle.most >= least) wanted--;
    if (bundle.least < most) extend(index + 1, least - bundle.most, most - bundle.least);
  }
}
