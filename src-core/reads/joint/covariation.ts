// Where no read links two choices, the samples' sum cannot tell how they are paired. The samples apart can: exons whose
// counts rise and fall together lie on one transcript. See docs/samples.md#method.
import { sumOf } from '../../model/sum';
import type { Mixture } from '../fit/mixture';
import type { ReadModel } from '../fit/read-model';
import { recombine, ROUNDS } from '../fit/selection';
import { TriedPairs } from '../fit/tried-pairs';
import type { SampleModel } from './sample-model';

/** A transcript's abundance is taken to vary by about a third between samples: the shape of a gamma prior. */
const STEADINESS = 10;
/** Each sample's fit is only approximate, so a smaller gain means nothing. */
const LEAST_GAIN = 0.5;

/**
 * The log-likelihood gained by letting each sample's abundances depart from the pool's, less what that freedom costs, by
 * Laplace's approximation. A wrong pairing gains less: it cannot follow the samples, or only by varying wildly.
 * Bias that all samples share is in the pool's fit already, and so is not counted again for each.
 */
function gainApart(samples: readonly SampleModel[], pooled: Mixture): number {
  return sumOf(samples, (own) => {
    const expected = own.expected(pooled, () => STEADINESS);
    const { candidates, abundances } = expected;
    const best = own.model.likelihood.optimise(candidates, abundances, ROUNDS.glance);
    const freedom = sumOf(
      candidates,
      ({ exposure }, index) => Math.log1p((exposure * abundances[index]!) / STEADINESS) / 2,
    );
    return best.score - expected.score - freedom;
  });
}

/** Pairs distant choices in other ways wherever that suits the samples better. Their groups play no part. */
export function pairByCovariation(
  model: ReadModel,
  samples: readonly SampleModel[],
  start: Mixture,
): Mixture {
  if (samples.length < 2 || !model.mayBeUnlinked) return start;
  const scoreOf = (mixture: Mixture) => mixture.score + gainApart(samples, mixture);
  let best: number | undefined;
  return recombine(model, start, new TriedPairs(), (trial) => {
    best ??= scoreOf(start);
    const score = scoreOf(trial);
    const isBetter = score > best + LEAST_GAIN;
    if (isBetter) best = score;
    return isBetter;
  });
}
