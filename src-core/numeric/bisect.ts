/** Halving a range of logarithms this often leaves about nine digits. */
const HALVINGS = 36;

/** Where a falling function of a positive number reaches 0; the nearer limit if it does not between them. */
export function rootOfFalling(
  valueAt: (x: number) => number,
  least: number,
  most: number,
  halvings = HALVINGS,
): number {
  let [low, high] = [least, most];
  for (let step = 0; step < halvings; step++) {
    const middle = Math.sqrt(low * high);
    if (valueAt(middle) > 0) low = middle;
    else high = middle;
  }
  return Math.sqrt(low * high);
}
