/** Lattice reduction by Lenstra, Lenstra and Lovász (LLL), in floating point. No proof rests on it. */

/** Lovász's constant, at the value usual in practice. Nearer to 1 gives shorter rows, after more swaps. */
const LOVASZ = 0.99;
/** Errors of rounding could make it swap for ever. Forty rows of fifteen digits need a few thousand steps. */
const MOST_STEPS = 50_000;

/** Replaces independent rows by short ones that have the same whole combinations. */
export function reduceLattice(rows: number[][]): number[][] {
  /** Per row before the current one, its part at right angles to all earlier rows (Gram-Schmidt). */
  const upright: number[][] = [];
  const shareOf = (vector: number[], place: number) =>
    dot(vector, upright[place]!) / dot(upright[place]!, upright[place]!);
  for (let at = 0, steps = 0; at < rows.length && steps < MOST_STEPS; steps++) {
    const row = rows[at]!;
    for (let earlier = at - 1; earlier >= 0; earlier--)
      subtract(row, Math.round(shareOf(row, earlier)), rows[earlier]!);
    const own = row.slice();
    for (let earlier = 0; earlier < at; earlier++) subtract(own, shareOf(own, earlier), upright[earlier]!);
    const before = upright[at - 1];
    if (before && dot(own, own) < (LOVASZ - shareOf(row, at - 1) ** 2) * dot(before, before)) {
      [rows[at], rows[at - 1]] = [rows[at - 1]!, row];
      at--;
    } else {
      upright[at++] = own;
    }
  }
  return rows;
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, value, index) => sum + value * b[index]!, 0);
}

function subtract(from: number[], times: number, other: readonly number[]): void {
  for (let index = 0; index < from.length; index++) from[index]! -= times * other[index]!;
}
