/**
 * Lower bounds on the splits that a state still needs. It is dead if one of them passes its slack.
 * See docs/algorithms.md#pruning.
 */
import type { Board } from './board';
import type { Bundle } from './bundle';

/** A bundle that is heavier than the widest way on, at either end, must be split until its pieces fit. */
export function splitsToFit(bundles: readonly Bundle[], { widestToEnd }: Board): number {
  let splits = 0;
  for (const { least, left, right } of bundles) {
    const room = Math.min(widestToEnd[left]!, widestToEnd[right]!);
    if (least > room) splits += Math.ceil(least / room) - 1;
  }
  return splits;
}

/**
 * Some bundle of each list must be split, which is a hitting set problem; disjoint lists need a split each.
 * Returns disjoint groups that each need one, or `undefined` if `slack` is too little.
 */
export function groupsToSplit(lists: Bundle[][], slack: number): Bundle[][] | undefined {
  const groups: Bundle[][] = [];
  // Short lists first, since they leave the most room for others.
  for (const list of lists.sort((a, b) => a.length - b.length)) {
    if (!groups.some((group) => sharesAny(group, list))) groups.push(list);
  }
  if (groups.length > slack) return undefined;
  return groups.length === slack ? narrowed(groups, lists) : groups;
}

/** With one split in each group and none to spare, a list that meets a single group must hold that group's split. */
function narrowed(groups: Bundle[][], lists: readonly Bundle[][]): Bundle[][] | undefined {
  for (const list of lists) {
    const [met, another] = groups.filter((group) => sharesAny(group, list));
    if (!met) return undefined;
    if (!another) groups[groups.indexOf(met)] = met.filter((bundle) => list.includes(bundle));
  }
  return groups;
}

export function sharesAny(a: readonly Bundle[], b: readonly Bundle[]): boolean {
  return a.some((bundle) => b.includes(bundle));
}
