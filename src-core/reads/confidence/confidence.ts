// A transcript's confidence, by logistic regression on its signs. See docs/reads.md#confidence.
import type { ReadType } from '../../model/evidence';
import { COEFFICIENTS, RECURRENCE_COEFFICIENTS } from './coefficients';
import { FEATURES, kindOf, probabilityUnder, recurrenceTerms } from './features';
import type { Signs } from './signs';

/**
 * The limits at which Sluice is at least as precise as StringTie on real reads (docs/accuracy.md). Short reads rarely prove a whole
 * chain, so a higher limit would leave out much that is real.
 */
export const DEFAULT_MIN_CONFIDENCE: Readonly<Record<ReadType, number>> = { short: 0.08, long: 0.35 };

/** The models cannot tell a thousandth, and no estimate is certain. */
const [STEPS, MOST] = [1000, 0.99];

export function confidenceOf(signs: Signs): number {
  const pooled = probabilityUnder(COEFFICIENTS[kindOf(signs)], (name) => FEATURES[name](signs));
  const terms = signs.recurrence && recurrenceTerms(pooled, signs.recurrence);
  const probability = terms ? probabilityUnder(RECURRENCE_COEFFICIENTS, (name) => terms[name]) : pooled;
  return Math.min(Math.round(probability * STEPS) / STEPS, MOST);
}
