export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function sumOf<Item>(items: readonly Item[], amountOf: (item: Item, index: number) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += amountOf(items[index]!, index);
  return total;
}

export const meanOf = <Item>(
  items: readonly Item[],
  amountOf: (item: Item, index: number) => number,
): number => sumOf(items, amountOf) / items.length;
