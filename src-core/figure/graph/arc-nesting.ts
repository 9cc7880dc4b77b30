/** An arc between two boxes of the row, by their positions in it. */
export type Span = readonly [left: number, right: number];

export interface Nesting {
  side: 'above' | 'below';
  /** 0 for an arc between neighbours; otherwise one more than any arc that it spans on its side. */
  level: number;
}

/** One crossing is as bad as this many extra levels. */
const CROSSING_COST = 2;

/**
 * Deals the arcs out above and below the row, shortest first, each to the side where it crosses and climbs least:
 * a greedy two-page book embedding.
 */
export function nestArcs(spans: readonly Span[], boxCount: number): Nesting[] {
  const sides = (['below', 'above'] as const).map((side) => ({
    side,
    /** The highest level over the gap to the right of each box. */
    skyline: new Int32Array(boxCount),
    /** How many arcs pass over each box. */
    passing: new Int32Array(boxCount),
  }));
  const length = (index: number) => spans[index]![1] - spans[index]![0];
  const nestings = spans.map((): Nesting => ({ side: 'above', level: 0 }));
  const skipping = [...spans.keys()].filter((index) => length(index) > 1);

  for (const index of skipping.sort((a, b) => length(a) - length(b) || spans[a]![0] - spans[b]![0])) {
    const [left, right] = spans[index]!;
    const [below, above] = sides.map((page) => {
      let level = 1;
      for (let gap = left; gap < right; gap++) level = Math.max(level, page.skyline[gap]! + 1);
      // An arc placed earlier is no longer than this one, so it crosses exactly if it passes over an end.
      return { page, level, cost: level + CROSSING_COST * (page.passing[left]! + page.passing[right]!) };
    });
    const { page, level } = above!.cost < below!.cost ? above! : below!;
    page.skyline.fill(level, left, right);
    for (let box = left + 1; box < right; box++) page.passing[box]!++;
    nestings[index] = { side: page.side, level };
  }
  return nestings;
}
