import { clamp } from '../../model/clamp';
import { Occupancy } from '../drawing/occupancy';
import type { Bounds } from '../drawing/shapes';
import { COUNT_SIZE, countWidth } from './arc-lanes';
import { bridgeY, heightsBetween } from './bridge';
import { COUNT_HEIGHT, type PlacedArc, type SashimiLayout } from './sashimi-layout';

/** A count that lies on more arcs than this, of about its own strength, could belong to any of them, unless it is at its own arc's tip. */
const MAX_RIVALS = { along: 1, atTip: 3 };
/** An arc with less than this share of a count's reads is so much thinner that it is not taken for its owner. */
const RIVAL_SHARE = 1 / 3;
/** No row has room for more than a count to this many pixels, so weaker ones are not tried. */
const LEAST_PITCH = 5;
/** A count may lie on an arc that shows for this many pixels on either side of it. */
const SHOWING = 7;

export interface PlacedCount {
  arc: PlacedArc;
  bounds: Bounds;
}

/** Centres for an arc's count, best first: on a wide arc and just beyond a narrow one, from the middle outwards. */
function spotsFor(
  { bridge, side, thickness }: PlacedArc,
  width: number,
  { plot, isRoomy }: SashimiLayout,
): [number, number][] {
  const [left, right] = [Math.max(bridge.left, plot.left), Math.min(bridge.right, plot.right)];
  const middle = (left + right) / 2;
  const outwards = (side === 'above' ? -1 : 1) * (COUNT_HEIGHT + thickness) * 0.5;
  const play = Math.max(0, right - left - width - 2 * SHOWING);
  const along = (play > 0 ? [0, -1, 1, -2, 2, -3, 3, -4, 4] : [0]).map((step): [number, number] => {
    const x = middle + (step * play) / 8;
    return [x, bridgeY(bridge, x)];
  });
  const beyond = along.map(([x, y]): [number, number] => [x, y + outwards]);
  // The arcs above a low row's floor are so flat that a count would hide them.
  return play > 0 && (isRoomy || side === 'below') ? [...along, ...beyond] : [...beyond, ...along];
}

/** Gives a place to as many counts as have room, in the order of `arcs`. No count touches another. */
export function placeCounts(arcs: readonly PlacedArc[], layout: SashimiLayout): PlacedCount[] {
  const { plot, rowHeight } = layout;
  const taken = new Occupancy();
  const labelled = new Set<PlacedArc>();
  const crossing = (owner: PlacedArc, { x, y, width, height }: Bounds) =>
    arcs.filter((other) => {
      const heights = other !== owner && heightsBetween(other.bridge, x + 1, x + width - 1);
      return heights && heights[0] < y + height - 1 && heights[1] > y + 1;
    });

  return arcs.slice(0, (plot.right - plot.left) / LEAST_PITCH).flatMap((arc, order) => {
    const width = countWidth(arc.count);
    let best: Bounds | undefined;
    let fewest = Infinity;
    const spots = spotsFor(arc, width, layout);
    // A narrow arc has just two: beyond its tip, and on it.
    const isNarrow = spots.length === 2;
    const mostRivals = order === 0 ? Infinity : MAX_RIVALS[isNarrow ? 'atTip' : 'along'];
    for (const [middle, y] of spots) {
      const x = clamp(middle - width / 2, plot.left - 2, plot.right - width + 2);
      const bounds = { x, y: y - COUNT_SIZE / 2, width, height: COUNT_SIZE };
      if (bounds.y < 0 || bounds.y + bounds.height > rowHeight || !taken.isFree(bounds)) continue;
      const others = crossing(arc, bounds);
      const rivals = others.filter(({ count }) => count >= RIVAL_SHARE * arc.count).length;
      // It would be read as the count of a far stronger arc, if that has none or its own is hard to see.
      const misleads = others.some(
        (other) => arc.count < RIVAL_SHARE * other.count && (isNarrow || !labelled.has(other)),
      );
      if (rivals <= mostRivals && !misleads && others.length < fewest)
        [best, fewest] = [bounds, others.length];
      if (fewest === 0) break;
    }
    if (!best) return [];
    taken.take(best);
    labelled.add(arc);
    return { arc, bounds: best };
  });
}
