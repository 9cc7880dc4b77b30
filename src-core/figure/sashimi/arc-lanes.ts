import { sharedBases } from '../../model/intervals';
import { textWidth } from '../drawing/text';
import { formatCount } from '../gene/numbers';
import { pixelsOf, type Plot } from '../track/genome-scale';
import type { SashimiModel } from './sashimi-model';

export const COUNT_SIZE = 9;
/** Arcs above share their feet and tangle, so this many more must be in the way below before one joins them. */
const CROWDED_BELOW = 3;

export const countWidth = (count: number): number => textWidth(formatCount(count), COUNT_SIZE) + 1;

/** Where a junction's arc goes. It is the same in every row, so that rows can be compared at a glance. */
export interface ArcLane {
  /** Its place among the model's junctions. */
  junction: number;
  /** The pixels of its two ends, which may be out of sight. */
  left: number;
  right: number;
  /** The pixels that it takes, with its widest count. */
  from: number;
  to: number;
  side: 'above' | 'below';
  /** From 1: one more than any shorter arc that it meets on its side. */
  level: number;
}

function lanesInSight({ junctions, rows }: SashimiModel, plot: Plot): ArcLane[] {
  return junctions.flatMap(({ intron }, junction) => {
    const most = rows.reduce((top, { reads }) => Math.max(top, reads[junction]!), 0);
    if (most === 0 || sharedBases(intron, plot.sight) === 0) return [];
    const [left, right] = pixelsOf(plot, intron);
    const [middle, half] = [(left + right) / 2, countWidth(most) / 2 + 0.5];
    const [from, to] = [Math.min(left, middle - half), Math.max(right, middle + half)];
    return { junction, left, right, from, to, side: 'above', level: 1 };
  });
}

/**
 * Deals the junctions in sight to the two sides, strongest first: above if there is room, as there is for the main
 * route, and otherwise below, unless that is crowded. The result is strongest first too.
 */
export function dealArcs(model: SashimiModel, plot: Plot): ArcLane[] {
  const lanes = lanesInSight(model, plot);
  const perPixel = () => ({
    above: new Int32Array(Math.ceil(plot.right) + 1),
    below: new Int32Array(Math.ceil(plot.right) + 1),
  });
  const under = (pixels: Int32Array, { from, to }: ArcLane) =>
    pixels.subarray(Math.round(Math.max(from, plot.left)), Math.round(Math.min(to, plot.right)));
  const greatest = (pixels: Int32Array) => pixels.reduce((most, value) => Math.max(most, value), 0);

  const crowds = perPixel();
  for (const lane of lanes) {
    const [above, below] = [crowds.above, crowds.below].map((crowd) => greatest(under(crowd, lane)));
    lane.side = above === 0 || above! + CROWDED_BELOW <= below! ? 'above' : 'below';
    under(crowds[lane.side], lane).forEach((count, pixel, crowd) => (crowd[pixel] = count + 1));
  }
  const skylines = perPixel();
  for (const lane of lanes.toSorted((a, b) => a.right - a.left - (b.right - b.left))) {
    const skyline = under(skylines[lane.side], lane);
    lane.level = greatest(skyline) + 1;
    skyline.fill(lane.level);
  }
  return lanes;
}

export const levelsOn = (lanes: readonly ArcLane[], side: ArcLane['side']): number =>
  lanes.reduce((most, lane) => (lane.side === side ? Math.max(most, lane.level) : most), 0);
