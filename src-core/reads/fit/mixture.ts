// The likelihood of a gene's reads under a mixture of transcripts, and its maximum by expectation-maximisation,
// accelerated as in SQUAREM (Varadhan and Roland, 2008). See docs/reads.md#fit.
//
// Reads of class c arise at the rate  noise[c] + Σ abundance[t] · weight[c, t],  times the efficiency of the zone in
// which they start. Efficiencies are gamma-distributed about 1 and integrated out, so that a zone's count is negative
// binomial: uneven coverage costs little, while the choices among the reads of one zone count in full.
import type { Chain } from '../../model/constraint';
import type { Effort } from './effort';
import type { Column } from './pattern-index';

export interface Candidate extends Column {
  path: Chain;
  /** The zones in which its reads can start, and the reads that one unit of abundance gives in each. */
  zones: number[];
  yields: number[];
  /** The sum of those. */
  exposure: number;
  /** The log-likelihood that it must add to be kept. */
  price: number;
  /** How much each e-fold of its reads adds to that price. */
  pricePerDigit: number;
  /** Its abundance may not exceed this. */
  most: number;
  /** Reads that it is credited with before any is seen: a gamma prior on its abundance. */
  priorReads?: number;
  /** The reads that a unit of abundance would have given in that time. Without it, the prior is flat. */
  priorExposure?: number;
}

/** What was observed, and what explains reads besides the transcripts. */
export interface Observations {
  /** Per class. */
  reads: readonly number[];
  noise: Float64Array;
  /** Per zone: the reads that start in it, and those that are expected there without any transcript. */
  zoneReads: Float64Array;
  zoneNoise: Float64Array;
  /** The shape of the efficiencies' distribution: one over their variance. */
  evenness: number;
}

export interface Mixture {
  candidates: Candidate[];
  abundances: number[];
  /** The log-likelihood less the candidates' prices. */
  score: number;
}

/** Stands for 0 where an abundance must be able to grow again. */
const TINY = 1e-9;
/** A leap is at most this many plain steps, and shrinks no abundance to under a tenth, so that a bad one can be undone. */
const [LONGEST_STRIDE, MOST_SHRINK] = [30, 10];
/** A newcomer whose gain exceeds its cost by less is at its best abundance already. */
const NEARLY_EVEN = 1.002;

/** Follows the curve through three successive estimates further than the last. */
function extrapolate(from: number[], once: number[], twice: number[]): number[] {
  let moved = 0;
  let bent = TINY ** 2;
  for (let index = 0; index < from.length; index++) {
    moved += (once[index]! - from[index]!) ** 2;
    bent += (twice[index]! - 2 * once[index]! + from[index]!) ** 2;
  }
  const stride = Math.min(Math.max(Math.sqrt(moved / bent), 1), LONGEST_STRIDE);
  return from.map((value, index) => {
    const bend = twice[index]! - 2 * once[index]! + value;
    return Math.max(
      value + 2 * stride * (once[index]! - value) + stride ** 2 * bend,
      twice[index]! / MOST_SHRINK,
    );
  });
}

/** Rounds that gain less log-likelihood than this cannot change which paths are worth their price. */
const SETTLED = 0.05;
/** Newton's method needs about half as many. */
const ENTRY_ROUNDS = 12;

export class Likelihood {
  private readonly rates: Float64Array;
  private readonly expected: Float64Array;

  constructor(
    readonly observed: Observations,
    readonly effort: Effort,
  ) {
    this.rates = new Float64Array(observed.reads.length);
    this.expected = new Float64Array(observed.zoneReads.length);
  }

  evaluate(candidates: Candidate[], abundances: number[]): Mixture {
    const { reads, zoneReads, evenness } = this.observed;
    const rates = this.ratesOf({ candidates, abundances });
    const expected = this.expectedInZones({ candidates, abundances });
    let score = 0;
    for (let index = 0; index < rates.length; index++) score += reads[index]! * Math.log(rates[index]!);
    for (let zone = 0; zone < expected.length; zone++)
      score -= (zoneReads[zone]! + evenness) * Math.log1p(expected[zone]! / evenness);
    for (let index = 0; index < candidates.length; index++) {
      const { exposure, price, pricePerDigit, priorReads, priorExposure = 0 } = candidates[index]!;
      score -= price + pricePerDigit * Math.log1p(abundances[index]! * exposure);
      if (priorReads) score += priorReads * Math.log(abundances[index]!) - priorExposure * abundances[index]!;
    }
    return { candidates, abundances, score };
  }

  /** Improves the abundances until the score settles. */
  optimise(candidates: Candidate[], start: number[], rounds: number, settled = SETTLED): Mixture {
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
      if (Math.abs(gain) < settled) break;
    }
    return best;
  }

  /** Per class, its reads over its rate: what one more unit of a transcript that gives it would gain. Overwritten by the next call. */
  private shortfalls(mixture: Amounts, reads = this.observed.reads): Float64Array {
    const rates = this.ratesOf(mixture);
    for (let index = 0; index < rates.length; index++) rates[index] = reads[index]! / rates[index]!;
    return rates;
  }

  /** Per class, the log-likelihood that a transcript of abundance `step` would gain on it, per unit. Overwritten by the next call. */
  gainsPerUnit(mixture: Amounts, step: number): Float64Array {
    const rates = this.ratesOf(mixture);
    const { reads } = this.observed;
    for (let index = 0; index < rates.length; index++)
      rates[index] = (reads[index]! * Math.log1p(step / rates[index]!)) / step;
    return rates;
  }

  /** Per zone, the likeliest factor by which it gives more or fewer reads than expected. Overwritten by the next call. */
  efficiencies(mixture: Amounts): Float64Array {
    const expected = this.expectedInZones(mixture);
    const { zoneReads, evenness } = this.observed;
    for (let zone = 0; zone < expected.length; zone++)
      expected[zone] = (zoneReads[zone]! + evenness) / (expected[zone]! + evenness);
    return expected;
  }

  /** Per candidate, the reads that it is expected to have given. */
  assignedReads(mixture: Amounts, reads = this.observed.reads): number[] {
    const shortfalls = this.shortfalls(mixture, reads);
    return mixture.candidates.map(
      ({ classes, weights }, index) => mixture.abundances[index]! * weightedSum(shortfalls, classes, weights),
    );
  }

  /** Roughly the best abundance for a newcomer if the others stay as they are; 0 if it would not help. */
  entryAbundance(mixture: Mixture, { classes, weights, zones, yields }: Candidate): number {
    const exposure = weightedSum(this.efficiencies(mixture), zones, yields);
    const rates = this.ratesOf(mixture);
    const { reads } = this.observed;
    let abundance = 0;
    for (let round = 0; round < ENTRY_ROUNDS; round++) {
      let gain = 0;
      let curvature = TINY;
      for (let at = 0; at < classes.length; at++) {
        const share = weights[at]! / (rates[classes[at]!]! + abundance * weights[at]!);
        gain += reads[classes[at]!]! * share;
        curvature += reads[classes[at]!]! * share * share;
      }
      if (gain <= exposure * NEARLY_EVEN) break;
      // Newton's method on the reciprocal of the gain, which is nearly straight.
      abundance += (gain * (gain / exposure - 1)) / curvature;
    }
    return abundance;
  }

  /** Per candidate, the reads of the classes that no other gives, and the log-likelihood lost on them without it. */
  soleClaims(mixture: Mixture, reads = this.observed.reads): { reads: number; gain: number }[] {
    const rates = this.ratesOf(mixture);
    const { noise } = this.observed;
    return mixture.candidates.map(({ classes, weights }, index) => {
      const claim = { reads: 0, gain: 0 };
      classes.forEach((own, at) => {
        const fromOthers = rates[own]! - mixture.abundances[index]! * weights[at]! - noise[own]!;
        if (fromOthers > noise[own]! / 1000) return;
        claim.reads += reads[own]!;
        claim.gain += reads[own]! * Math.max(Math.log(rates[own]! / noise[own]!) - 1, 0);
      });
      return claim;
    });
  }

  /** In a buffer that the next call overwrites. */
  ratesOf({ candidates, abundances }: Amounts): Float64Array {
    const { rates } = this;
    rates.set(this.observed.noise);
    for (let index = 0; index < candidates.length; index++) {
      const { classes, weights } = candidates[index]!;
      addScaled(rates, classes, weights, abundances[index]!);
      this.effort.work += classes.length;
    }
    this.effort.work += rates.length;
    return rates;
  }

  /** In a buffer that the next call overwrites. */
  expectedInZones({ candidates, abundances }: Amounts): Float64Array {
    const { expected } = this;
    expected.set(this.observed.zoneNoise);
    for (let index = 0; index < candidates.length; index++) {
      const { zones, yields } = candidates[index]!;
      addScaled(expected, zones, yields, abundances[index]!);
      this.effort.work += zones.length;
    }
    return expected;
  }

  /** One round of expectation-maximisation: each abundance becomes its reads over the reads that a unit of it gives. */
  private step(candidates: Candidate[], abundances: number[]): number[] {
    const efficiencies = this.efficiencies({ candidates, abundances });
    return this.assignedReads({ candidates, abundances }).map((reads, index) => {
      const { zones, yields, most, priorReads = 0, priorExposure = 0 } = candidates[index]!;
      const exposure = weightedSum(efficiencies, zones, yields) + priorExposure;
      return Math.min(Math.max((reads + priorReads) / exposure, TINY), most);
    });
  }
}

type Amounts = Pick<Mixture, 'candidates' | 'abundances'>;

function weightedSum(values: Float64Array, indices: readonly number[], weights: readonly number[]): number {
  let sum = 0;
  for (let at = 0; at < indices.length; at++) sum += values[indices[at]!]! * weights[at]!;
  return sum;
}

function addScaled(
  sums: Float64Array,
  indices: readonly number[],
  weights: readonly number[],
  scale: number,
): void {
  for (let at = 0; at < indices.length; at++) sums[indices[at]!]! += scale * weights[at]!;
}
