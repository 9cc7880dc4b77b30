// How uneven a gene's short-read coverage is, beyond chance. See docs/reads.md#uneven-coverage.
import type { GeneEvidence } from '../../model/evidence';
import type { SpliceGraph } from '../graph/splice-graph';
import type { Depths } from '../measures/coverage';

/** The variance of relative depth that is usual in real libraries, and the pairs of places that it counts for. */
const USUAL_VARIANCE = 0.1;
const USUAL_WEIGHT = 4;
/** Even a gene that looks perfectly even loses some reads in alignment. */
const LEAST_VARIANCE = 0.01;
/** A larger difference is more likely a transcript's end than bias, and must not pass for it. */
const MOST_VARIANCE = 0.5;
/** A pair of places counts half at this depth, where chance and usual bias are about equal. */
const TELLING_DEPTH = 20;
/** Places nearer than a read's length would share most of their reads. */
const LEAST_SPACING = 100;

/**
 * The variance of the factor by which a stretch of exon gives more or fewer reads than it should, by the method of
 * moments: two places in one segment lie on the same transcripts, so only chance and bias can tell them apart.
 */
export function coverageVariance(
  { exons, next }: SpliceGraph,
  depths: Depths,
  { fragmentLength }: GeneEvidence,
): number {
  const spacing = Math.max(fragmentLength, LEAST_SPACING);
  let [sum, weights] = [USUAL_VARIANCE * USUAL_WEIGHT, USUAL_WEIGHT];
  exons.forEach((exon, node) => {
    if (!exon) return;
    // Depth falls over a fragment's length towards a transcript's end.
    const first = exon[0] + (next[0]!.includes(node) ? spacing : 0);
    const last = exon[1] - (next[node]!.includes(exons.length - 1) ? spacing : 0);
    for (let place = first; place + LEAST_SPACING <= last; place += spacing) {
      const [a, b] = [depths.at(place), depths.at(Math.min(place + spacing, last))];
      const mean = (a + b) / 2;
      if (mean === 0) continue;
      const weight = mean ** 2 / (mean ** 2 + TELLING_DEPTH ** 2);
      sum += weight * Math.min(((a - b) ** 2 - (a + b)) / (2 * mean ** 2), MOST_VARIANCE);
      weights += weight;
    }
  });
  return Math.max(sum / weights, LEAST_VARIANCE);
}

/** Fewer introns than this cannot tell unspliced RNA from one retained intron. */
const LEAST_INTRONS = 2;

/** The depth that unspliced RNA gives all along the gene: the median over the gaps between its exons. */
export function unsplicedDepth({ exons }: SpliceGraph, depths: Depths): number {
  const gaps = exons.flatMap((exon, node) => {
    const after = exons[node + 1];
    return exon && after && after[0] > exon[1] + 1 ? depths.mean(exon[1] + 1, after[0] - 1) : [];
  });
  return gaps.length < LEAST_INTRONS ? 0 : gaps.sort((a, b) => a - b)[(gaps.length - 1) >> 1]!;
}
