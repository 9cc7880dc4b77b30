import type { Interval } from '../../model/gene';
import { basesIn, intronsOf, joinIntervals } from '../../model/intervals';
import type { ViewSettings } from '../gene/gene-view';
import { formatCount } from '../gene/numbers';
import { textWidth } from '../drawing/text';

/** A piecewise linear map from genomic positions to shares of the track's width. */
export interface GenomeScale {
  /** The stretches that are true to scale: the exons, or the whole gene. Ascending. */
  blocks: Interval[];
  /** Two per block: the share at its left edge and at its right edge. */
  shares: number[];
}

/** Where a scale is drawn: its part in sight runs from `left` to `right`. */
export interface Plot {
  left: number;
  right: number;
  /** The pixel at the left edge of a base. */
  x: (position: number) => number;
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

export function shareAt({ blocks, shares }: GenomeScale, position: number): number {
  const knot = (index: number) => blocks[index >> 1]![index & 1]! + (index & 1);
  let [low, high] = [0, shares.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knot(middle) <= position) low = middle;
    else high = middle;
  }
  return shares[low]! + ((shares[high]! - shares[low]!) * (position - knot(low))) / (knot(high) - knot(low));
}

/** The scale at `zoom` times the width between `left` and `right`, moved `offset` pixels to the left. */
export function plotScale(scale: GenomeScale, left: number, right: number, zoom = 1, offset = 0): Plot {
  return { left, right, x: (position) => left - offset + shareAt(scale, position) * (right - left) * zoom };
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
  const perBase = plot.x(start + 1) - plot.x(start);
  if (!(perBase > 0)) return [];
  const magnitude = 10 ** Math.max(0, Math.floor(Math.log10(pitch / perBase)));
  const step = [1, 2, 5, 10].map((factor) => factor * magnitude).find((each) => each * perBase >= pitch)!;
  const first = Math.ceil(Math.max(start, start + (plot.left - plot.x(start)) / perBase - 1) / step);
  const last = Math.floor(Math.min(end, start + (plot.right - plot.x(start)) / perBase) / step);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, i) => (first + i) * step);
}

/**
 * Round positions and, where introns are shrunk, the first base of each block, since no tick can be read across
 * a shrunk intron. Labels never touch.
 */
export function axisTicks({ blocks }: GenomeScale, plot: Plot): Tick[] {
  const pitch = textWidth(formatCount(blocks.at(-1)![1]), TICK_SIZE) + 30;
  const wideIntrons = intronsOf(blocks).filter(([start, end]) => plot.x(end + 1) - plot.x(start) > 3 * pitch);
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
