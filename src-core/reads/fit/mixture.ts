// The likelihood of a gene's reads under a mixture of transcripts, and its maximum by expectation-maximisation,
// accelerated as in SQUAREM (Varadhan and Roland, 2008). See docs/reads.md#fit.
//
// Reads of class c arise at the rate  noise[c] + Σ abundance[t] · weight[c, t],  times the efficiency of the zone in
// which they start. Efficiencies are gamma-distributed about 1 and integrated out, so that a zone's count is negative
// binomial: uneven coverage costs little, while the choices among the reads of one zone count in full.
import type { Candidate } from './candidate';
import type { Effort } from './effort';
import { extrapolate } from './squarem';

/** What was observed, and what explains reads besides the transcripts. */
export interface Observations {
  /** Per class. */
  reads: Float64Array;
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
/** A newcomer whose gain exceeds its cost by less is at its best abundance already. */
const NEARLY_EVEN = 1.002;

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

  /** Leaves the mixture's rates and expected reads in the buffers. */
  evaluate(candidates: Candidate[], abundances: number[]): Mixture {
    const { reads, zoneReads, evenness } = this.observed;
    const mixture = { candidates, abundances, score: 0 };
    const rates = this.ratesOf(mixture);
    const expected = this.expectedInZones(mixture);
    let score = 0;
    for (let index = 0; index < rates.length; index++) score += reads[index]! * Math.log(rates[index]!);
    for (let zone = 0; zone < expected.length; zone++)
      score -= (zoneReads[zone]! + evenness) * Math.log1p(expected[zone]! / evenness);
    for (let index = 0; index < candidates.length; index++) {
      const { exposure, price, pricePerDigit, priorReads, priorExposure } = candidates[index]!;
      const abundance = abundances[index]!;
      score -= price + pricePerDigit * Math.log1p(abundance * exposure);
      if (priorReads > 0) score += priorReads * Math.log(abundance) - priorExposure * abundance;
    }
    mixture.score = score;
    return mixture;
  }

  /** Improves the abundances until the score settles, or is plainly not going to reach `goal`. */
  optimise(
    candidates: Candidate[],
    start: number[],
    rounds: number,
    { settled = SETTLED, goal = -Infinity } = {},
  ): Mixture {
    let best = this.evaluate(candidates, this.step(candidates, start));
    for (let roundsLeft = rounds - 1; roundsLeft >= 0; roundsLeft--) {
      const once = this.stepFromBuffers(best);
      const twice = this.step(candidates, once);
      const leap = extrapolate(best.abundances, once, twice);
      let next = this.evaluate(candidates, this.step(candidates, leap));
      if (next.score < best.score) next = this.evaluate(candidates, twice);
      const gain = next.score - best.score;
      best = next;
      // Gains shrink from round to round, so the rest bring no more than this one each.
      if (Math.abs(gain) < settled || best.score + roundsLeft * gain < goal) break;
    }
    return best;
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
    this.expectedInZones(mixture);
    return this.toEfficiencies();
  }

  /** Per candidate, the reads that it is expected to have given. */
  assignedReads(mixture: Amounts, reads = this.observed.reads): number[] {
    this.ratesOf(mixture);
    const shortfalls = this.toShortfalls(reads);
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
      for (let at = 0; at < classes.length; at++) {
        const own = classes[at]!;
        const fromOthers = rates[own]! - mixture.abundances[index]! * weights[at]! - noise[own]!;
        if (fromOthers > noise[own]! / 1000) continue;
        claim.reads += reads[own]!;
        claim.gain += reads[own]! * Math.max(Math.log(rates[own]! / noise[own]!) - 1, 0);
      }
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

  /** Turns the buffer of rates into each class's reads over its rate: what one more unit of a transcript that gives it would gain. */
  private toShortfalls(reads: Float64Array): Float64Array {
    const { rates } = this;
    for (let index = 0; index < rates.length; index++) rates[index] = reads[index]! / rates[index]!;
    return rates;
  }

  /** Turns the buffer of each zone's expected reads into its efficiency. */
  private toEfficiencies(): Float64Array {
    const { expected } = this;
    const { zoneReads, evenness } = this.observed;
    for (let zone = 0; zone < expected.length; zone++)
      expected[zone] = (zoneReads[zone]! + evenness) / (expected[zone]! + evenness);
    return expected;
  }

  /** One round of expectation-maximisation: each abundance becomes its reads over the reads that a unit of it gives. */
  private step(candidates: Candidate[], abundances: number[]): number[] {
    const mixture = { candidates, abundances, score: 0 };
    this.ratesOf(mixture);
    this.expectedInZones(mixture);
    return this.stepFromBuffers(mixture);
  }

  /** The same, for the mixture whose rates and expected reads the buffers hold. */
  private stepFromBuffers({ candidates, abundances }: Amounts): number[] {
    const shortfalls = this.toShortfalls(this.observed.reads);
    const efficiencies = this.toEfficiencies();
    const next = abundances.slice();
    for (let index = 0; index < candidates.length; index++) {
      const { classes, weights, zones, yields, most, priorReads, priorExposure } = candidates[index]!;
      const reads = abundances[index]! * weightedSum(shortfalls, classes, weights) + priorReads;
      const exposure = weightedSum(efficiencies, zones, yields) + priorExposure;
      next[index] = Math.min(Math.max(reads / exposure, TINY), most);
    }
    return next;
  }
}

type Amounts = Pick<Mixture, 'candidates' | 'abundances'>;

function weightedSum(values: Float64Array, indices: readonly number[], weights: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < indices.length; at++) sum += values[indices[at]!]! * weights[at]!;
  return sum;
}

function addScaled(
  sums: Float64Array,
  indices: readonly number[],
  weights: Float64Array,
  scale: number,
): void {
  for (let at = 0; at < indices.length; at++) sums[indices[at]!]! += scale * weights[at]!;
}
