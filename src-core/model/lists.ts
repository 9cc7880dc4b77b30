/** As `flat`, which is some twenty times slower on long lists. */
export const joinLists = <Item>(lists: readonly (readonly Item[])[]): Item[] =>
  ([] as Item[]).concat(...lists);

/** As `slice`, from any kind of array. */
export function numbersAt(source: ArrayLike<number>, from: number, count: number): number[] {
  // Most reads have one or two blocks, and a literal is made far sooner than an array is filled.
  if (count === 2) return [source[from]!, source[from + 1]!];
  if (count === 4) return [source[from]!, source[from + 1]!, source[from + 2]!, source[from + 3]!];
  const values = new Array<number>(count);
  for (let at = 0; at < count; at++) values[at] = source[from + at]!;
  return values;
}
