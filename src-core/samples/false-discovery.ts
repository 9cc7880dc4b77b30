/** Benjamini and Hochberg (1995): for each p-value, the least false discovery rate at which it is a discovery. */
export function qValues(pValues: readonly number[]): number[] {
  const largestFirst = [...pValues.keys()].sort((a, b) => pValues[b]! - pValues[a]!);
  const values = pValues.map(() => 1);
  let least = 1;
  largestFirst.forEach((index, larger) => {
    least = Math.min(least, (pValues[index]! * pValues.length) / (pValues.length - larger));
    values[index] = least;
  });
  return values;
}
