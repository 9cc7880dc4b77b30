// One gene's weighted linear model. The logarithm of a transcript's share is a term for the sample plus a term for the
// transcript, and the question is whether the transcripts' terms differ between the groups. See docs/samples.md#the-test.
import { sum, sumOf } from '../model/sum';
import { Cholesky } from '../numeric/cholesky';
import type { TranscriptUsage } from './usage';

/** Added before taking logarithms, as in voom. */
const HALF_READ = 0.5;
/** Only guards against rounding: every weight is far larger. */
const LEAST_PIVOT = 1e-12;

/** One sample's log shares, and the variance that counting alone gives each. */
export interface Observation {
  logShares: number[];
  countingVariances: number[];
}

/** Per group, an observation for each of its samples. */
export function observe(
  transcripts: readonly TranscriptUsage[],
  groups: readonly (readonly number[])[],
): Observation[][] {
  const samples = groups.flat();
  const depthOf = (sample: number) => sumOf(transcripts, ({ reads }) => reads[sample]!);
  // The same in every sample, so that a transcript without reads does not seem to change with the depth.
  const pseudoShares = transcripts.map(
    ({ shares, reads, overdispersion }) =>
      (HALF_READ * overdispersion * sumOf(samples, (sample) => shares[sample]!)) /
      sumOf(samples, (sample) => reads[sample]!),
  );
  return groups.map((members) => {
    // Variances go by the reads that the group leads one to expect: a sample's own would favour those that came out high.
    const readShares = transcripts.map(
      ({ reads }) => sumOf(members, (sample) => reads[sample]!) / sumOf(members, depthOf),
    );
    return members.map((sample) => {
      const depth = depthOf(sample);
      return {
        logShares: transcripts.map(({ shares }, at) => Math.log(shares[sample]! + pseudoShares[at]!)),
        countingVariances: transcripts.map(
          ({ overdispersion }, at) => 1 / ((depth * readShares[at]!) / overdispersion + HALF_READ),
        ),
      };
    });
  });
}

/**
 * The weighted sum of squares that is left if these samples have the same shares. `biological` is the variance of a
 * log share between replicates, however deep they are.
 */
export function residualSquares(observations: readonly Observation[], biological: number): number {
  // Each sample's own term is its weighted mean. Taking that out leaves equations in the transcripts' terms, of
  // which the last can be fixed at 0.
  const size = observations[0]!.logShares.length - 1;
  const matrix = new Cholesky(size);
  const pulls = new Array<number>(size).fill(0);
  let squares = 0;
  for (const { logShares, countingVariances } of observations) {
    const weights = countingVariances.map((variance) => 1 / (variance + biological));
    const total = sum(weights);
    const mean = sumOf(weights, (weight, at) => weight * logShares[at]!) / total;
    squares += sumOf(weights, (weight, at) => weight * (logShares[at]! - mean) ** 2);
    for (let a = 0; a < size; a++) {
      pulls[a]! += weights[a]! * (logShares[a]! - mean);
      matrix.add(a, a, weights[a]!);
      for (let b = 0; b <= a; b++) matrix.add(a, b, -(weights[a]! * weights[b]!) / total);
    }
  }
  matrix.factorise(LEAST_PIVOT);
  return Math.max(squares - matrix.inverseForm(pulls), 0);
}
