/** How many of the ascending `values` are at most `limit`. */
export function countUpTo(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function sortedDistinct(values: Iterable<number>): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** Whether any of the ascending `values` lies from `low` to `high`. */
export function hasBetween(values: ArrayLike<number>, low: number, high: number): boolean {
  const below = countUpTo(values, low - 1);
  return below < values.length && values[below]! <= high;
}
