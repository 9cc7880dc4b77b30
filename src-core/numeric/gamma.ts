// The logarithm of the gamma function and its first two derivatives, for positive arguments. Each is moved up by its
// recurrence to where Stirling's series is good to twelve digits.
const FAR_ENOUGH = 15;

/** The sum of coefficient[i] · x^i. */
const polynomial = (x: number, coefficients: readonly number[]) =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

export function logGamma(x: number): number {
  if (x < FAR_ENOUGH) return logGamma(x + 1) - Math.log(x);
  const series = polynomial(1 / x ** 2, [1 / 12, -1 / 360, 1 / 1260, -1 / 1680]) / x;
  return (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + series;
}

export function digamma(x: number): number {
  if (x < FAR_ENOUGH) return digamma(x + 1) - 1 / x;
  return Math.log(x) - 1 / (2 * x) - polynomial(1 / x ** 2, [0, 1 / 12, -1 / 120, 1 / 252, -1 / 240]);
}

export function trigamma(x: number): number {
  if (x < FAR_ENOUGH) return trigamma(x + 1) + 1 / x ** 2;
  return 1 / (2 * x ** 2) + polynomial(1 / x ** 2, [1, 1 / 6, -1 / 30, 1 / 42, -1 / 30]) / x;
}
