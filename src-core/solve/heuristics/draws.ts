/** Lehmer's random number generator, with the "minimal standard" constants of Park and Miller. */

/** Draws a whole number from 0 to `limit - 1`. */
export type DrawBelow = (limit: number) => number;

const MULTIPLIER = 48271;
const MODULUS = 2 ** 31 - 1;

/** The seed is fixed, so that results repeat. */
export function repeatableDraws(): DrawBelow {
  let state = 1;
  return (limit) => {
    state = (state * MULTIPLIER) % MODULUS;
    return state % limit;
  };
}
