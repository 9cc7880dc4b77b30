import { crossovers } from '../fit/crossovers';
import { sumOf } from '../../model/sum';
import type { Mixture } from '../fit/mixture';
import type { ReadModel } from '../fit/read-model';
import { exchange, HOPELESS, prune, ROUNDS } from '../fit/selection';
import type { SampleModel } from './sample-model';

const STEADINESS = 5;
const OCCAM = 0.5;
const LEAST_GAIN = 0.5;

function gainApart(samples: readonly SampleModel[], pooled: Mixture): number {
  return sumOf(samples, (own) => {
    const expected = own.expected(pooled, () => STEADINESS);
    const best = own.model.likelihood.optimise(expected.candidates, expected.abundances, ROUNDS.glance);
    const freedom = sumOf(
      best.candidates,
      ({ exposure }, index) => OCCAM * Math.log1p((exposure * expected.abundances[index]!) / STEADINESS),
    );
    return best.score - expected.score - freedom;
  });
}

export function repairByCovariation(
  model: ReadModel,
  samples: readonly SampleModel[],
  start: Mixture,
): Mixture {
  if (samples.length < 2) return start;
  const { likelihood, candidateOf, isAllowed } = model;
  let mixture = start;
  let score: number | undefined;
  const scoreOf = (trial: Mixture) => trial.score + gainApart(samples, trial);
  for (let a = 0; a < mixture.candidates.length; a++) {
    for (let b = a + 1; b < mixture.candidates.length && !likelihood.effort.isSpent(2); b++) {
      for (const paths of crossovers(mixture.candidates[a]!.path, mixture.candidates[b]!.path)) {
        const [candidates, abundances] = exchange(mixture, [a, b], paths.map(candidateOf));
        if (
          !isAllowed(candidates) ||
          likelihood.evaluate(candidates, abundances).score < mixture.score - HOPELESS
        )
          continue;
        const whole = likelihood.optimise(candidates, abundances, ROUNDS.trial);
        const pruned = prune(model, whole);
        const trials = [pruned];
        score ??= scoreOf(mixture);
        const before = mixture;
        for (const trial of trials) {
          const own = scoreOf(trial);
          if (own > score + LEAST_GAIN) [mixture, score] = [trial, own];
        }
        if (before !== mixture) break;
      }
    }
  }
  return mixture;
}
