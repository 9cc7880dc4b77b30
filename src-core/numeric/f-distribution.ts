import { logGamma } from './gamma';

/** The fraction needs about the square root of the larger parameter in terms. */
const [MOST_TERMS, TOLERANCE] = [10_000, 1e-14];
/** Stands for a denominator of 0. */
const TINY = 1e-300;

/** The regularised incomplete beta function, by its continued fraction, evaluated by Lentz's method. */
function incompleteBeta(x: number, a: number, b: number): number {
  if (x <= 0) return 0;
  // The fraction converges quickly only on this side of the mean.
  if (x > (a + 1) / (a + b + 2)) return 1 - incompleteBeta(1 - x, b, a);
  let [fraction, upper, lower] = [1, 1, 0];
  for (let term = 1; term < MOST_TERMS; term++) {
    const m = term >> 1;
    const numerator = (term % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x;
    const coefficient = numerator / ((a + term - 1) * (a + term));
    lower = 1 / (1 + coefficient * lower || TINY);
    upper = 1 + coefficient / upper || TINY;
    fraction *= upper * lower;
    if (Math.abs(upper * lower - 1) < TOLERANCE) break;
  }
  const logBeta = logGamma(a) + logGamma(b) - logGamma(a + b);
  return Math.exp(a * Math.log(x) + b * Math.log1p(-x) - logBeta) / (a * fraction);
}

/** The chance that a ratio of two variances, with these degrees of freedom, is at least `ratio`. */
export const fTail = (ratio: number, above: number, below: number): number =>
  incompleteBeta(below / (below + above * ratio), below / 2, above / 2);
