// The leap of SQUAREM (Varadhan and Roland, 2008), which speeds up expectation-maximisation.

/** A leap is at most this many plain steps, and shrinks no abundance to under a tenth, so that a bad one can be undone. */
const [LONGEST_STRIDE, MOST_SHRINK] = [30, 10];
/** Keeps a straight line from being divided by. */
const LEAST_BEND = 1e-18;

/** Follows the curve through three successive estimates further than the last. */
export function extrapolate(from: number[], once: number[], twice: number[]): number[] {
  let moved = 0;
  let bent = LEAST_BEND;
  for (let index = 0; index < from.length; index++) {
    moved += (once[index]! - from[index]!) ** 2;
    bent += (twice[index]! - 2 * once[index]! + from[index]!) ** 2;
  }
  const stride = Math.min(Math.max(Math.sqrt(moved / bent), 1), LONGEST_STRIDE);
  const leap = twice.slice();
  for (let index = 0; index < from.length; index++) {
    const value = from[index]!;
    const bend = twice[index]! - 2 * once[index]! + value;
    leap[index] = Math.max(
      value + 2 * stride * (once[index]! - value) + stride ** 2 * bend,
      twice[index]! / MOST_SHRINK,
    );
  }
  return leap;
}
