/**
 * Fractional counts as whole numbers of a smaller unit, so that all later arithmetic is exact.
 * See docs/algorithms.md#balancing.
 */
import type { Gene } from '../model/gene';

/** Sums of counts up to this stay exact in a double, with room for the solver's arithmetic. */
export const MAX_TOTAL_COUNT = 1e15;
/** Counts that are no flow are rounded to nine decimals, since some fractions never become whole. */
const MAX_SCALE = 1e9;
/** Below this total, a scaled count's rounding error is far under half a unit. */
export const MAX_SCALED_TOTAL = 1e13;
/** Some tens of times the precision of a double: room for the error of summing decimal fractions in binary. */
const RELATIVE_ERROR = 1e-14;

/** A gene's counts in whole units of `1 / scale`. */
export interface WholeCounts {
  scale: number;
  edges: readonly (number | null)[];
  nodes: readonly (number | null)[] | undefined;
  /** Set for a flow with more digits than can be kept: amounts within so many units stand for equal ones. */
  tolerance?: number;
}

/** Scales by the least power of ten that makes all counts whole, or `undefined` if they are too large. */
export function wholeCounts(gene: Gene): WholeCounts | undefined {
  const counts = allCounts(gene);
  let total = 0;
  let whole = true;
  for (const count of counts) {
    total += count ?? 0;
    whole &&= count === null || Number.isInteger(count);
  }
  if (total > MAX_TOTAL_COUNT) return undefined;
  if (whole) return { scale: 1, edges: gene.counts, nodes: gene.nodeCounts };
  return scaledBy(gene, leastScale(counts, total));
}

export function allCounts({ counts, nodeCounts }: Gene): readonly (number | null)[] {
  return nodeCounts ? counts.concat(nodeCounts) : counts;
}

export function scaledBy(gene: Gene, scale: number): WholeCounts {
  const scaled = (count: number | null) => (count === null ? null : Math.round(count * scale));
  return { scale, edges: gene.counts.map(scaled), nodes: gene.nodeCounts?.map(scaled) };
}

function leastScale(counts: readonly (number | null)[], total: number): number {
  let scale = 1;
  const canGrow = () => scale < MAX_SCALE && total * scale * 10 <= MAX_SCALED_TOTAL;
  for (const count of counts) while (count && !isNearlyWhole(count * scale) && canGrow()) scale *= 10;
  return scale;
}

export function isNearlyWhole(value: number): boolean {
  return Math.abs(value - Math.round(value)) <= value * RELATIVE_ERROR;
}
