import type { Arc } from '../drawing/arc';
import { stackConstraints, type ConstraintLanes } from './constraint-lanes';
import type { Box, Flag, GraphModel, Link } from './graph-model';
import { clamp } from '../../model/clamp';
import { type Bounds } from '../drawing/shapes';
import { textWidth } from '../drawing/text';

export const LABEL_SIZE = 11;
export const LANE_HEIGHT = 15;
/** How far a flag and its count reach from their box. */
export const FLAG_REACH = 31;
/** Spare width spreads the row by no more than this. */
export const MAX_SPREAD = 2.2;

const MARGIN = 20;
/** Room for a count beyond the outermost arc. */
const EDGE = 19;
/** Room for a count on each level of arcs. */
const LEVEL_STEP = 18;
/** The lowest skipping arc clears the flags, and the counts between neighbours. */
const FIRST_RISE = 45;
/** A figure grows with its gene, but only so far. */
const MAX_FIGURE_LANES = 24;
const FIGURE_ROOM = { least: 480, greatest: 1200 };

export interface PlacedLink extends Link {
  arc: Arc;
  thickness: number;
}

export interface GraphLayout {
  model: GraphModel;
  width: number;
  height: number;
  boxes: (Box & Bounds)[];
  links: PlacedLink[];
  /** The mean distance between one level of arcs and the next. */
  levelStep: number;
  /** The row's width as a multiple of its natural one. */
  spread: number;
  /** Each with the point at which it meets its box. */
  flags: (Flag & { x: number; y: number })[];
  constraints: ConstraintLanes & { top: number };
}

/** Box and gap widths, alternating, that suit their labels. */
function naturalWidths({ boxes, links, flags }: GraphModel): number[] {
  const widths = boxes.flatMap((box) => {
    // Longer exons are wider, but only by their logarithm, so that a 3-base segment stays in sight.
    const byLength = box.bases === null ? 28 : clamp(7 * Math.log2(box.bases) - 18, 16, 60);
    return [Math.max(byLength, Math.min(textWidth(box.label, LABEL_SIZE, true), 110) + 8), 16];
  });
  for (const { box, label, side } of flags) {
    widths[2 * box] = Math.max(widths[2 * box]!, textWidth(label, LABEL_SIZE) + (side === 'above' ? 12 : 0));
  }
  for (const { from, to, level, contiguous, label } of links) {
    if (level > 0) continue;
    const gap = 2 * Math.min(from, to) + 1;
    const needed = textWidth(label, LABEL_SIZE);
    widths[gap] = contiguous ? 6 : Math.max(24, needed - 2);
    if (contiguous) for (const box of [gap - 1, gap + 1]) widths[box] = Math.max(widths[box]!, needed + 2);
  }
  return widths.slice(0, -1);
}

/** The width at which each box and gap has room for its own label. */
export function naturalWidth(model: GraphModel): number {
  return naturalWidths(model).reduce((sum, width) => sum + width, 2 * MARGIN);
}

function placeRow(model: GraphModel, width: number) {
  const widths = naturalWidths(model);
  const total = widths.reduce((sum, each) => sum + each, 0);
  const spread = clamp((width - 2 * MARGIN) / total, 0, MAX_SPREAD);
  // Spare room goes mostly to the gaps that arcs cross, and not between segments that abut.
  const abutting = new Set(model.links.flatMap(({ from, to, contiguous }) => (contiguous ? from + to : [])));
  const isSpliced = (index: number) => index % 2 === 1 && !abutting.has(index);
  const gapTotal = widths.reduce((sum, each, index) => (isSpliced(index) ? sum + each : sum), 0);
  const boxSpread =
    spread > 1 && gapTotal > 0 ? Math.max(spread ** 0.75, spread - gapTotal / (total - gapTotal)) : spread;
  const gapSpread = gapTotal > 0 ? (total * spread - (total - gapTotal) * boxSpread) / gapTotal : 0;
  let x = (width - total * spread) / 2;
  const places = widths.map((each, index) => {
    const place = { x, width: each * (isSpliced(index) ? gapSpread : boxSpread) };
    x += place.width;
    return place;
  });
  return { row: places.filter((_, index) => index % 2 === 0), spread };
}

/** Shares the height between the two sides. Without a height, every level gets room for its counts. */
function placeLevels(model: GraphModel, given: number | null, width: number) {
  const sides = (['above', 'below'] as const).map((side) => {
    const levels = model.links.reduce(
      (most, link) => (link.side === side ? Math.max(most, link.level) : most),
      0,
    );
    const busy = side === 'above' || model.flags.length > 0;
    return { levels, first: levels > 0 ? FIRST_RISE : busy ? FLAG_REACH - 6 : 0 };
  });
  const steps = sides.reduce((sum, { levels }) => sum + Math.max(0, levels - 1), 0);
  const firsts = sides[0]!.first + sides[1]!.first;
  const natural = firsts + steps * LEVEL_STEP;
  const room = given ?? Math.min(natural, clamp(width / 2, FIGURE_ROOM.least, FIGURE_ROOM.greatest));
  const stretch = clamp(room / natural, 0, 2);
  // When squeezed, the lowest level gives way last, since the flags and most counts lie under it.
  const firstScale =
    stretch >= 1
      ? Math.min(stretch, room > 300 ? 1.6 : 1.2)
      : Math.min(1, (room * (steps > 0 ? 0.6 : 1)) / firsts);
  const step = steps > 0 ? Math.min(36, (natural * stretch - firsts * firstScale) / steps) : LEVEL_STEP;
  const [above, below] = sides.map(({ levels, first }) => {
    const climb = Math.max(0, levels - 1) * step;
    const evenness = step >= 10 ? 1 : 0.75;
    return {
      reach: first * firstScale + climb,
      rise: (level: number) =>
        first * firstScale + climb * ((level - 1) / Math.max(1, levels - 1)) ** evenness,
    };
  });
  return { above: above!, below: below!, step };
}

/**
 * Gives the model its pixels. Zooming in is the same layout at a greater width, as in a genome browser, so that
 * text and lines keep their size. `constraints` lists those to draw, the most needed first.
 */
export function layoutGraph(
  model: GraphModel,
  size: { width: number; height: number | null },
  constraints: readonly number[],
): GraphLayout {
  const maxLanes = size.height === null ? MAX_FIGURE_LANES : Math.floor((size.height * 0.26) / LANE_HEIGHT);
  const lanes = stackConstraints(model, constraints, maxLanes);
  const lanesHeight = lanes.lanes * LANE_HEIGHT;
  const boxHeight = (size.height ?? 0) >= 380 ? 30 : 24;
  const fixed = 2 * EDGE + boxHeight + lanesHeight;
  const levels = placeLevels(
    model,
    size.height === null ? null : Math.max(0, size.height - fixed),
    size.width,
  );
  const used = fixed + levels.above.reach + levels.below.reach;
  const height = size.height ?? Math.ceil(used);
  const top = Math.round(Math.max(0, height - used) / 2 + EDGE + levels.above.reach);
  const bottom = top + boxHeight;

  const { row, spread } = placeRow(model, size.width);
  const boxes = model.boxes.map((box, position) => ({
    ...box,
    ...row[position]!,
    y: top,
    height: boxHeight,
  }));

  const heaviest = model.links.reduce((most, link) => Math.max(most, link.count), 0);
  const thickest = clamp(2 + 3.2 * spread, 3.4, 7);
  const links = model.links.map((link): PlacedLink => {
    const thickness = 1 + (thickest - 1) * (link.count > 0 ? Math.sqrt(link.count / heaviest) : 0);
    const [a, b] = [boxes[Math.min(link.from, link.to)]!, boxes[Math.max(link.from, link.to)]!];
    // Higher arcs set out from further inside their box, so that arcs which share an exon can be told apart.
    const inset = (box: Bounds) =>
      Math.min(
        box.width * 0.4,
        thickness / 2 + 1 + (link.side === 'above' ? 4 : 2) * Math.min(link.level, 3),
      );
    const [left, right] = [a.x + a.width - inset(a), b.x + inset(b)];
    const half = (right - left) / 2;
    if (link.contiguous) {
      const arc = { left, right, base: top + boxHeight / 2, rise: 0, shoulder: half };
      return { ...link, arc, thickness: thickness * 2 };
    }
    // A narrow arc stays low, so that a crowded row does not sprout hairpins.
    const lift =
      link.level > 0
        ? Math.min(levels[link.side].rise(link.level), 10 + 8 * link.level + 1.4 * half)
        : Math.min(4 + half * 0.45, 17, levels.above.reach);
    const arc = {
      left,
      right,
      base: link.side === 'above' ? top + 1 : bottom - 1,
      rise: link.side === 'above' ? -lift - 1 : lift + 1,
      shoulder: link.level > 0 ? Math.min(half, lift * 1.25) : half,
    };
    return { ...link, arc, thickness };
  });

  const flags = model.flags.map((flag) => {
    const box = boxes[flag.box]!;
    return { ...flag, x: box.x + box.width / 2, y: flag.side === 'above' ? top : bottom };
  });
  const stacked = { ...lanes, top: Math.round(bottom + levels.below.reach + EDGE) };
  return {
    model,
    width: size.width,
    height,
    boxes,
    links,
    levelStep: levels.step,
    spread,
    flags,
    constraints: stacked,
  };
}
