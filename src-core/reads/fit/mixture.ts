// The Poisson likelihood of read classes under a mixture of transcripts, and its maximum by
// expectation-maximisation, accelerated as in SQUAREM (Varadhan and Roland, 2008).
import type { Chain } from '../../model/constraint';
import type { Effort } from './effort';
import type { Column } from './pattern-index';

export interface Candidate extends Column {
  path: Chain;
  /** The reads that one unit of abundance gives. */
  exposure: number;
  /** The log-likelihood that it must add to be kept. */
  price: number;
}

export interface Mixture {
  candidates: Candidate[];
  abundances: number[];
  /** The log-likelihood less the candidates' prices. */
  score: number;
}

const TINY = 1e-9;

/** Follows the curve through three successive estimates further than the last. */
function extrapolate(from: number[], once: number[], twice: number[]): number[] {
  let moved = 0;
  let bent = TINY ** 2;
  for (let index = 0; index < from.length; index++) {
    moved += (once[index]! - from[index]!) ** 2;
    bent += (twice[index]! - 2 * once[index]! + from[index]!) ** 2;
  }
  const stride = Math.min(Math.max(Math.sqrt(moved / bent), 1), 30);
  return from.map((value, index) => {
    const bend = twice[index]! - 2 * once[index]! + value;
    return Math.max(value + 2 * stride * (once[index]! - value) + stride ** 2 * bend, twice[index]! / 10);
  });
}

export class Likelihood {
  private readonly rates: Float64Array;

  /** Every class can also arise by error, at the rate `noise`. */
  constructor(
    private readonly reads: readonly number[],
    private readonly noise: number,
    readonly effort: Effort,
  ) {
    this.rates = new Float64Array(reads.length);
  }

  evaluate(candidates: Candidate[], abundances: number[]): Mixture {
    const rates = this.ratesOf(candidates, abundances);
    let score = 0;
    for (let index = 0; index < rates.length; index++) score += this.reads[index]! * Math.log(rates[index]!);
    for (let index = 0; index < candidates.length; index++) {
      const { exposure, price } = candidates[index]!;
      const reads = abundances[index]! * exposure;
      // Stating a larger count takes more digits, so between equal fits the more uneven one wins.
      score -= reads + price + Math.log1p(reads) / 2;
    }
    return { candidates, abundances, score };
  }

  /** Improves the abundances until the score settles. */
  optimise(candidates: Candidate[], start: number[], rounds: number): Mixture {
    let best = this.evaluate(candidates, this.step(candidates, start));
    for (let round = 0; round < rounds; round++) {
      const from = best.abundances;
      const once = this.step(candidates, from);
      const twice = this.step(candidates, once);
      const leap = extrapolate(from, once, twice);
      let next = this.evaluate(candidates, this.step(candidates, leap));
      if (next.score < best.score) next = this.evaluate(candidates, twice);
      const gain = next.score - best.score;
      best = next;
      if (gain < 0.05) break;
    }
    return best;
  }

  /** Per class, its reads over its rate: what one more unit of a transcript that gives it would gain. */
  shortfalls({ candidates, abundances }: Pick<Mixture, 'candidates' | 'abundances'>): Float64Array {
    const rates = this.ratesOf(candidates, abundances);
    for (let index = 0; index < rates.length; index++) rates[index] = this.reads[index]! / rates[index]!;
    return rates;
  }

  /** Roughly the best abundance for a newcomer if the others stay as they are; 0 if it would not help. */
  entryAbundance(mixture: Mixture, { classes, weights, exposure }: Candidate): number {
    const rates = this.ratesOf(mixture.candidates, mixture.abundances);
    let abundance = 0;
    for (let round = 0; round < 12; round++) {
      let gain = 0;
      let curvature = TINY;
      for (let at = 0; at < classes.length; at++) {
        const share = weights[at]! / (rates[classes[at]!]! + abundance * weights[at]!);
        gain += this.reads[classes[at]!]! * share;
        curvature += this.reads[classes[at]!]! * share * share;
      }
      if (gain <= exposure * 1.002) break;
      // Newton's method on the reciprocal of the gain, which is nearly straight.
      abundance += (gain * (gain / exposure - 1)) / curvature;
    }
    return abundance;
  }

  /** Per candidate, what is lost on the classes that no other gives, were it dropped. */
  soleGains({ candidates, abundances }: Mixture): number[] {
    const rates = this.ratesOf(candidates, abundances);
    return candidates.map(({ classes, weights }, index) => {
      let gain = 0;
      for (let at = 0; at < classes.length; at++) {
        const rate = rates[classes[at]!]!;
        const isSole = rate - abundances[index]! * weights[at]! < this.noise * 1.001;
        if (isSole) gain += this.reads[classes[at]!]! * (Math.log(rate / this.noise) - 1);
      }
      return gain;
    });
  }

  private step(candidates: Candidate[], abundances: number[]): number[] {
    const shortfalls = this.shortfalls({ candidates, abundances });
    return candidates.map(({ classes, weights, exposure }, index) => {
      let gain = 0;
      for (let at = 0; at < classes.length; at++) gain += shortfalls[classes[at]!]! * weights[at]!;
      return Math.max((abundances[index]! * gain) / exposure, TINY);
    });
  }

  /** In a buffer that the next call overwrites. */
  private ratesOf(candidates: readonly Candidate[], abundances: readonly number[]): Float64Array {
    const rates = this.rates.fill(this.noise);
    for (let index = 0; index < candidates.length; index++) {
      const { classes, weights } = candidates[index]!;
      const abundance = abundances[index]!;
      for (let at = 0; at < classes.length; at++) rates[classes[at]!]! += abundance * weights[at]!;
      this.effort.work += classes.length;
    }
    this.effort.work += rates.length;
    return rates;
  }
}
