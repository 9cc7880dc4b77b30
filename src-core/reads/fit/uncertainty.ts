// How far the reads pin the abundances down, by Laplace's approximation. See docs/reads.md#counts.
import { Cholesky } from '../../numeric/cholesky';
import type { Likelihood, Mixture } from './mixture';

/** Where the reads say nothing, an abundance is taken to be known to within this much in its logarithm. */
const PRIOR_SPREAD = 1.5;

/** Subtracts or adds, for each row, `factor` times the outer product of its entries. */
function addProducts(
  matrix: Cholesky,
  rows: Map<number, [number, number][]>,
  factorOf: (row: number) => number,
): void {
  for (const [row, entries] of rows) {
    const factor = factorOf(row);
    for (const [a, first] of entries)
      for (const [b, second] of entries) if (b <= a) matrix.add(a, b, factor * first * second);
  }
}

/** The observed information about the logarithms of the abundances: the curvature of the likelihood at its peak. */
function information(likelihood: Likelihood, mixture: Mixture): Cholesky {
  const { candidates, abundances } = mixture;
  const { reads, zoneReads, evenness } = likelihood.observed;
  const byClass = new Map<number, [number, number][]>();
  const byZone = new Map<number, [number, number][]>();
  const note = (rows: typeof byClass, keys: number[], amounts: Float64Array, index: number) =>
    keys.forEach((key, at) => {
      if (!rows.has(key)) rows.set(key, []);
      rows.get(key)!.push([index, amounts[at]! * abundances[index]!]);
    });
  candidates.forEach(({ classes, weights, zones, yields }, index) => {
    note(byClass, classes, weights, index);
    note(byZone, zones, yields, index);
  });
  const matrix = new Cholesky(candidates.length);
  const [rates, expected] = [likelihood.ratesOf(mixture), likelihood.expectedInZones(mixture)];
  addProducts(matrix, byClass, (index) => reads[index]! / rates[index]! ** 2);
  // What the efficiencies could explain as well tells nothing about the abundances.
  addProducts(matrix, byZone, (zone) => -(zoneReads[zone]! + evenness) / (expected[zone]! + evenness) ** 2);
  candidates.forEach((_, index) => matrix.add(index, index, PRIOR_SPREAD ** -2));
  return matrix;
}

/** Gives the standard error of any quantity, from its slopes along the logarithms of the mixture's abundances. */
export function standardErrors(
  likelihood: Likelihood,
  mixture: Mixture,
): (slopes: readonly number[]) => number {
  const matrix = information(likelihood, mixture);
  // A pivot is kept up to the prior's, since the peak is only found roughly.
  matrix.factorise(PRIOR_SPREAD ** -2);
  return (slopes) => Math.sqrt(matrix.inverseForm(slopes));
}
