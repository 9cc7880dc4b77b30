import type { Interval } from '../../model/gene';
import { basesIn, intronsOf, joinIntervals } from '../../model/intervals';
import { clamp } from '../../model/clamp';
import type { ViewSettings } from '../gene/gene-view';
import { formatCount } from '../gene/numbers';
import { textWidth } from '../drawing/text';

/** A piecewise linear map from genomic positions to shares of the track's width. */
export interface GenomeScale {
  /** The stretches that are true to scale: the exons, or the whole gene. Ascending. */
  blocks: Interval[];
  /** Two per block: the share at its left edge and at its right edge. */
  shares: number[];
  /** Positions ascend to the left. `shares` are as they would be without that. */
  mirrored?: boolean;
}

/** Where a scale is drawn: its part in sight runs from `left` to `right`. */
export interface Plot {
  left: number;
  right: number;
  /** The pixel at the edge that a base shares with the one before it. */
  x: (position: number) => number;
  /** 1 where positions ascend to the right, and -1 where the plot is mirrored. */
  heading: 1 | -1;
  /** The bases that are in sight, wholly or in part. */
  sight: Interval;
}

/** Shrunk introns together get about this much width for each unit that the exons get. */
const INTRON_ALLOWANCE = 0.55;

export function scaleGenome(exons: readonly Interval[], introns: ViewSettings['introns']): GenomeScale {
  const joined = joinIntervals(exons);
  if (joined.length === 0) return { blocks: [[1, 1]], shares: [0, 1] };
  if (introns === 'true') return { blocks: [[joined[0]![0], joined.at(-1)![1]]], shares: [0, 1] };
  const gaps = intronsOf(joined).map(([start, end]) => end - start + 1);
  const usual = (INTRON_ALLOWANCE * basesIn(joined)) / gaps.length;
  let reached = 0;
  const edges = joined.flatMap(([start, end], index) => {
    const gap = gaps[index - 1] ?? 0;
    // Never stretched, and a longer intron still looks a little longer.
    const left = reached + (gap <= usual ? gap : usual * (1 + 0.1 * Math.log(gap / usual)));
    reached = left + end - start + 1;
    return [left, reached];
  });
  return { blocks: joined, shares: edges.map((edge) => edge / reached) };
}

/** The value in `to` that answers to `value` in `from`. Both ascend, and the line runs on beyond their ends. */
function interpolate(count: number, from: (knot: number) => number, to: typeof from, value: number): number {
  let [low, high] = [0, count - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (from(middle) <= value) low = middle;
    else high = middle;
  }
  return to(low) + ((to(high) - to(low)) * (value - from(low))) / (from(high) - from(low));
}

/** The position at which each of a scale's shares is reached. */
const edgesOf = (blocks: readonly Interval[]) => (knot: number) => blocks[knot >> 1]![knot & 1]! + (knot & 1);

export function shareAt({ blocks, shares, mirrored }: GenomeScale, position: number): number {
  const share = interpolate(shares.length, edgesOf(blocks), (knot) => shares[knot]!, position);
  return mirrored ? 1 - share : share;
}

/** The bases between two shares of the width. */
function basesBetween({ blocks, shares, mirrored }: GenomeScale, left: number, right: number): Interval {
  const [start, end] = (mirrored ? [1 - right, 1 - left] : [left, right]).map((share) =>
    interpolate(shares.length, (knot) => shares[knot]!, edgesOf(blocks), share),
  );
  // Rounding must not bring in the base that only touches the edge.
  return [Math.floor(start! + 1e-3), Math.ceil(end! - 1e-3) - 1];
}

/** The left and the right share of a region, cut to the scale; `null` if it lies outside. */
export function sharesOf(scale: GenomeScale, [start, end]: Interval): [number, number] | null {
  const [a, b] = [start, end + 1].map((position) => clamp(shareAt(scale, position), 0, 1));
  return a === b ? null : [Math.min(a!, b!), Math.max(a!, b!)];
}

/** The scale at `zoom` times the width between `left` and `right`, moved `offset` pixels to the left. */
export function plotScale(scale: GenomeScale, left: number, right: number, zoom = 1, offset = 0): Plot {
  const whole = (right - left) * zoom;
  return {
    left,
    right,
    x: (position) => left - offset + shareAt(scale, position) * whole,
    heading: scale.mirrored ? -1 : 1,
    sight: basesBetween(scale, offset / whole, (offset + right - left) / whole),
  };
}

/** The scale, zoomed so that a region fills the width. */
export function plotRegion(scale: GenomeScale, left: number, right: number, region: Interval | null): Plot {
  const [from, to] = (region && sharesOf(scale, region)) ?? [0, 1];
  const zoom = 1 / (to - from);
  return plotScale(scale, left, right, zoom, from * zoom * (right - left));
}

/** The pixels of a stretch from left to right, whether in sight or not. */
export function pixelsOf(plot: Plot, [start, end]: Interval): [left: number, right: number] {
  const [a, b] = [plot.x(start), plot.x(end + 1)];
  return plot.heading > 0 ? [a, b] : [b, a];
}

/** How many bases of exon would fill the whole width. */
export function basesAcross({ blocks, shares }: GenomeScale): number {
  return (blocks[0]![1] - blocks[0]![0] + 1) / (shares[1]! - shares[0]!);
}

export interface Tick {
  position: number;
  /** The middle of that base. */
  x: number;
  label: string;
  /** The label's middle, moved in from the tick at either end of the axis. */
  labelX: number;
}

export const TICK_SIZE = 10;

/** The round positions in sight within a stretch of one scale, at least `pitch` pixels apart. */
function roundPositions([start, end]: Interval, plot: Plot, pitch: number): number[] {
  const perBase = Math.abs(plot.x(start + 1) - plot.x(start));
  if (!(perBase > 0) || end < plot.sight[0] || start > plot.sight[1]) return [];
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(pitch / perBase)));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((each) => each * perBase >= pitch)!;
  const first = Math.ceil(Math.max(start, plot.sight[0]) / step);
  const last = Math.floor(Math.min(end, plot.sight[1]) / step);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => (first + i) * step);
}

/**
 * Round positions and, where introns are shrunk, the first base of each block, since no tick can be read across
 * a shrunk intron. Labels never touch.
 */
export function axisTicks({ blocks }: GenomeScale, plot: Plot): Tick[] {
  const pitch = textWidth(formatCount(blocks.at(-1)![1]), TICK_SIZE) + 30;
  const wideIntrons = intronsOf(blocks).filter(
    ([start, end]) => Math.abs(plot.x(end + 1) - plot.x(start)) > 3 * pitch,
  );
  const positions = [
    ...(blocks.length > 1 ? blocks.map(([start]) => start) : []),
    ...[...blocks, ...wideIntrons].flatMap((stretch) => roundPositions(stretch, plot, pitch)),
  ];

  const ticks: Tick[] = [];
  for (const position of positions) {
    const x = plot.x(position + 0.5);
    const label = formatCount(position);
    const half = textWidth(label, TICK_SIZE) / 2;
    const labelX = Math.min(Math.max(x, plot.left + half - 24), plot.right - half + 8);
    const hasRoom = ticks.every((other) => Math.abs(other.labelX - labelX) >= pitch - 14);
    if (x >= plot.left && x <= plot.right && hasRoom) ticks.push({ position, x, label, labelX });
  }
  return ticks.sort((a, b) => a.x - b.x);
}
