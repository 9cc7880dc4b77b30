// How uneven a gene's short-read coverage is, beyond chance. See docs/reads.md#uneven-coverage.
import type { GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { USUAL_UNEVENNESS } from '../alignments/unevenness';
import type { Depths } from './coverage';

/** The library's unevenness counts for as much as this many pairs of places in the gene. */
const LIBRARY_WEIGHT = 4;
/** A difference of over this many times the library's variance is more likely a transcript's end, and must not pass for bias. */
const MOST_EXCESS = 5;
/** A pair of places counts half at this depth, where chance and usual bias are about equal. */
const TELLING_DEPTH = 20;
/** Places nearer than a read's length would share most of their reads. */
const LEAST_SPACING = 100;

/** Exons' bases that lie on the same transcripts throughout, and whether a transcript stops at their left or right. */
export interface Stretch {
  bases: Interval;
  stops: [boolean, boolean];
}

/**
 * The variance of the factor by which a stretch of exon gives more or fewer reads than it should, by the method of
 * moments: two places in one stretch lie on the same transcripts, so only chance and bias can tell them apart.
 */
export function coverageVariance(
  stretches: readonly Stretch[],
  depths: Depths,
  { fragmentLength, unevenness = USUAL_UNEVENNESS }: GeneEvidence,
): number {
  const spacing = Math.max(fragmentLength, LEAST_SPACING);
  let [sum, weights] = [unevenness * LIBRARY_WEIGHT, LIBRARY_WEIGHT];
  for (const { bases, stops } of stretches) {
    // Depth falls over a fragment's length towards a transcript's end.
    const [first, last] = [bases[0] + (stops[0] ? spacing : 0), bases[1] - (stops[1] ? spacing : 0)];
    for (let place = first; place + LEAST_SPACING <= last; place += spacing) {
      const [a, b] = [depths.at(place), depths.at(Math.min(place + spacing, last))];
      const mean = (a + b) / 2;
      if (mean === 0) continue;
      const weight = mean ** 2 / (mean ** 2 + TELLING_DEPTH ** 2);
      sum += weight * Math.min(((a - b) ** 2 - (a + b)) / (2 * mean ** 2), MOST_EXCESS * unevenness);
      weights += weight;
    }
  }
  return Math.max(sum / weights, unevenness / 2);
}

/** Fewer introns than this cannot tell unspliced RNA from one retained intron. */
const LEAST_INTRONS = 2;

/** The depth that unspliced RNA gives all along the gene: the median over the gaps between its exons. */
export function unsplicedDepth(exons: readonly (Interval | null)[], depths: Depths): number {
  const gaps = exons.flatMap((exon, node) => {
    const after = exons[node + 1];
    return exon && after && after[0] > exon[1] + 1 ? depths.mean(exon[1] + 1, after[0] - 1) : [];
  });
  return gaps.length < LEAST_INTRONS ? 0 : gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1]!;
}
