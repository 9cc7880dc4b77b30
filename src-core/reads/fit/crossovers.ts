import type { Chain } from '../../model/constraint';

/** The pairs of paths made by swapping the tails of `a` and `b` at each place where they meet and part again. Nodes must ascend. */
export function* crossovers(a: Chain, b: Chain): Generator<[Chain, Chain]> {
  let hasDiffered = false;
  for (let [i, j] = [0, 0]; i < a.length - 1 && j < b.length - 1;) {
    if (a[i] !== b[j]) {
      if (a[i]! < b[j]!) i++;
      else j++;
      continue;
    }
    if (a[i + 1] !== b[j + 1]) {
      if (hasDiffered)
        yield [
          [...a.slice(0, i), ...b.slice(j)],
          [...b.slice(0, j), ...a.slice(i)],
        ];
      hasDiffered = true;
    }
    i++;
    j++;
  }
}
