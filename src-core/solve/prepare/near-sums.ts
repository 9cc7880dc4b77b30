/** Sums of weights that are equal but for errors of rounding. See docs/algorithms.md#fractional-counts. */
import { Interrupted } from '../../clock/clock';
import { reduceLattice } from '../integer/lattice';
import { addMultiple, known, unknown, valueAt } from '../search/form';
import { Unknowns } from '../search/unknowns';

/** Among more weights than this, fifteen digits no longer tell a true equation from a chance one. */
const MOST_WEIGHTS_RELATED = 40;
/** An equation with larger factors is taken for chance. Those between the paths of two decompositions are far smaller. */
const LARGEST_FACTOR = 20;
/** Each weight doubles the sums. So many take a few milliseconds. */
const MOST_WEIGHTS_SUMMED = 14;

/**
 * Whole numbers for the weights: just rounded at first, and then meeting one more of their near equations each
 * time, the simplest first. An equation that held only by chance may take them far from the weights.
 */
export function roundingsKeepingEquations(weights: readonly number[], tolerance: number): number[][] {
  // Each unknown's range is one point, which follows the given weights through every change of unknowns.
  const unknowns = new Unknowns(
    weights.map((_, index) => unknown(index)),
    weights.slice(),
    weights.slice(),
  );
  const rounded = () => unknowns.weights.map((form) => valueAt(form, unknowns.low.map(Math.round)));
  const roundings = [rounded()];
  try {
    for (const factors of nearEquations(weights.slice(0, MOST_WEIGHTS_RELATED), tolerance)) {
      unknowns.solve(
        factors.reduce((sum, factor, index) => addMultiple(sum, factor, unknowns.weights[index]!), known(0)),
      );
      roundings.push(rounded());
    }
  } catch (error) {
    // An overflow leaves the roundings so far.
    if (!(error instanceof Interrupted)) throw error;
  }
  return roundings;
}

/** Integer relations: small whole factors with which the weights add up to nearly 0. */
function nearEquations(weights: readonly number[], tolerance: number): number[][] {
  // A row holds factors, and last the sum that they give. It is short only if both are small.
  const rows = weights.map((weight, row) => [
    ...weights.map((_, column) => (column === row ? 1 : 0)),
    weight / tolerance,
  ]);
  return reduceLattice(rows)
    .filter((row) => Math.abs(row.at(-1)!) <= 1 && row.every((factor) => Math.abs(factor) <= LARGEST_FACTOR))
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map((row) => row.slice(0, -1));
}

/** Whether it is sure that no two sums of these whole weights are near without being equal. */
export function sumsAreEqualOrApart(weights: readonly number[], tolerance: number): boolean {
  if (weights.length > MOST_WEIGHTS_SUMMED) return false;
  const sums = weights
    .reduce((sums, weight) => sums.concat(sums.map((sum) => sum + weight)), [0])
    .sort((a, b) => a - b);
  const gaps = sums.slice(1).map((sum, place) => sum - sums[place]!);
  return gaps.every((gap) => gap === 0 || gap > tolerance);
}
