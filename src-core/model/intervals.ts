import type { Interval } from './gene';

/** Sorted copies, with intervals that abut or overlap joined into one. */
export function joinIntervals(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = [];
  for (const [start, end] of [...intervals].sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start <= last[1] + 1) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** From the first start to the last end, in any order. There must be at least one interval. */
export function spanOf(intervals: readonly Interval[]): Interval {
  let [first, last] = intervals[0]!;
  for (const [start, end] of intervals) {
    first = Math.min(first, start);
    last = Math.max(last, end);
  }
  return [first, last];
}

export function basesIn(intervals: readonly Interval[]): number {
  return intervals.reduce((sum, [start, end]) => sum + end - start + 1, 0);
}

/** The gaps between ascending exons. */
export function intronsOf(exons: readonly Interval[]): Interval[] {
  return exons.slice(1).map(([start], index) => [exons[index]![1] + 1, start - 1]);
}

export function sharedBases(a: Interval, b: Interval): number {
  return Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]) + 1);
}
