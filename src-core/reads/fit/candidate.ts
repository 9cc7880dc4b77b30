import type { Chain } from '../../model/constraint';

/** A path as the likelihood sees it. */
export interface Candidate {
  path: Chain;
  /** The read classes that it can give, each with its weight. */
  classes: number[];
  weights: Float64Array;
  /** The zones in which its reads can start, and the reads that one unit of abundance gives in each. */
  zones: number[];
  yields: Float64Array;
  /** The sum of those. */
  exposure: number;
  /** The log-likelihood that it must add to be kept. */
  price: number;
  /** How much each e-fold of its reads adds to that price. */
  pricePerDigit: number;
  /** Its abundance may not exceed this. */
  most: number;
  /** Reads that it is credited with before any is seen: a gamma prior on its abundance. */
  priorReads: number;
  /** The reads that a unit of abundance would have given in that time. With 0, the prior is flat. */
  priorExposure: number;
}

/** A copy with other terms. It is written out, since a spread gives objects that the hot loops read more slowly. */
export function withTerms(from: Candidate, terms: Partial<Terms>): Candidate {
  const { path, classes, weights, zones, yields, exposure } = from;
  const {
    price = from.price,
    pricePerDigit = from.pricePerDigit,
    most = from.most,
    priorReads = from.priorReads,
    priorExposure = from.priorExposure,
  } = terms;
  return {
    path,
    classes,
    weights,
    zones,
    yields,
    exposure,
    price,
    pricePerDigit,
    most,
    priorReads,
    priorExposure,
  };
}

type Terms = Pick<Candidate, 'price' | 'pricePerDigit' | 'most' | 'priorReads' | 'priorExposure'>;
