// The columns to the right of the exons: how much there is of each transcript, and its badges.
import { mix, type Palette } from '../drawing/palette';
import { d, type Shape, type TextShape } from '../drawing/shapes';
import { textWidth } from '../drawing/text';
import { bandOf, formatConfidence, formatReads, formatShareRange } from '../gene/confidence';
import { formatCount, formatShare } from '../gene/numbers';
import type { Badge, TrackRow } from './track-model';

const BAR_WIDTH = 40;
const BADGE_SIZE = 10;
const SHARE_WIDTH = 40;

/** One way to give a row's abundance. `x` is the left edge of the first column, and `y` the middle of the line. */
export interface Columns {
  width: number;
  /** The titles may reach further, over the badges. */
  titlesWidth: number;
  titles(x: number, y: number, palette: Palette): Shape[];
  cells(row: TrackRow, x: number, y: number, colour: string, palette: Palette): Shape[];
}

export const widest = (rows: readonly TrackRow[], measure: (row: TrackRow) => number): number =>
  rows.reduce((top, row) => Math.max(top, measure(row)), 0);

export const badgeWidth = (text: string): number => textWidth(text, BADGE_SIZE) + 8;

export function drawBadge(
  text: string,
  tone: Badge['tone'],
  x: number,
  y: number,
  palette: Palette,
): Shape[] {
  const width = badgeWidth(text);
  return [
    {
      kind: 'rect',
      x,
      y: y - 7,
      width,
      height: 14,
      radius: 7,
      fill: mix(palette[tone], palette.surface, 0.87),
    },
    {
      kind: 'text',
      text,
      x: x + width / 2,
      y: y - 0.5,
      size: BADGE_SIZE,
      anchor: 'middle',
      fill: palette[tone],
    },
  ];
}

function drawBar(fraction: number, x: number, y: number, colour: string, palette: Palette): Shape[] {
  const bar = { kind: 'rect', x, y: y - 3.5, height: 7, radius: 1.5 } as const;
  return [
    { ...bar, width: BAR_WIDTH, fill: mix(palette.faded, palette.surface, 0.4) },
    { ...bar, width: Math.max(1, BAR_WIDTH * fraction), fill: colour },
  ];
}

const fine = (text: string, x: number, y: number, palette: Palette): TextShape => ({
  kind: 'text',
  text,
  x,
  y,
  size: 10,
  fill: palette.muted,
});

function number(row: TrackRow, text: string, x: number, y: number, palette: Palette): Shape {
  const isAside = row.kind === 'went' || row.faded || row.leftOut;
  return { kind: 'text', text, x, y, size: 11, anchor: 'end', fill: isAside ? palette.muted : palette.text };
}

/** A bar, the count, and the share. */
function countColumns(rows: readonly TrackRow[]): Columns {
  const countEnd = BAR_WIDTH + 6 + widest(rows, ({ weight }) => textWidth(formatCount(weight ?? 0), 11));
  const heaviest = widest(rows, ({ weight }) => weight ?? 0);
  const width = countEnd + SHARE_WIDTH;
  return {
    width,
    titlesWidth: 0,
    titles: (x, y, palette) => [fine('Count', x, y, palette)],
    cells(row, x, y, colour, palette) {
      if (row.weight === undefined) return [];
      const shapes = [
        ...drawBar(row.weight / heaviest, x, y, colour, palette),
        number(row, formatCount(row.weight), x + countEnd, y, palette),
      ];
      if (row.share !== undefined)
        shapes.push({ ...fine(formatShare(row.share), x + width, y, palette), anchor: 'end' });
      return shapes;
    },
  };
}

/** The share as a bar and a number, each with its range, then the estimated reads and the confidence. */
function estimateColumns(rows: readonly TrackRow[]): Columns {
  const rangeOf = ({ shareRange }: TrackRow) => (shareRange ? formatShareRange(shareRange) : '');
  const readsOf = ({ reads }: TrackRow) => (reads === undefined ? '' : formatReads(reads));
  const shareEnd = BAR_WIDTH + 2 + widest(rows, ({ share }) => textWidth(formatShare(share ?? 0), 11));
  const rangeEnd = shareEnd + 5 + widest(rows, (row) => textWidth(rangeOf(row), 9));
  const readsEnd =
    rangeEnd +
    4 +
    Math.max(
      textWidth('Reads', 10),
      widest(rows, (row) => textWidth(readsOf(row), 11)),
    );
  const confidenceX = readsEnd + 10;
  return {
    width: confidenceX + badgeWidth('0.00') - 4,
    titlesWidth: confidenceX + textWidth('Confidence', 10),
    titles: (x, y, palette) => [
      fine('Share, 90% range', x, y, palette),
      { ...fine('Reads', x + readsEnd, y, palette), anchor: 'end' },
      fine('Confidence', x + confidenceX, y, palette),
    ],
    cells(row, x, y, colour, palette) {
      const { share, shareRange, confidence } = row;
      if (share === undefined || confidence === undefined) return [];
      const [from, to] = (shareRange ?? [share, share]).map((end) => x + BAR_WIDTH * end);
      return [
        ...drawBar(share, x, y, colour, palette),
        { kind: 'path', d: d`M${from!} ${y}H${to!}`, stroke: row.faded ? palette.muted : palette.text },
        number(row, formatShare(share), x + shareEnd, y, palette),
        { ...fine(rangeOf(row), x + shareEnd + 5, y + 0.5, palette), size: 9 },
        number(row, readsOf(row), x + readsEnd, y, palette),
        ...drawBadge(formatConfidence(confidence), bandOf(confidence).tone, x + confidenceX, y, palette),
      ];
    },
  };
}

export const hasConfidence = (rows: readonly TrackRow[]): boolean =>
  rows.some(({ confidence }) => confidence !== undefined);

export function columnsFor(rows: readonly TrackRow[]): Columns {
  return hasConfidence(rows) ? estimateColumns(rows) : countColumns(rows);
}
