import type { Interval, Strand } from '../../model/gene';
import { intronsOf } from '../../model/intervals';
import type { Plot } from './genome-scale';
import { inkOn, mix, type Palette } from '../drawing/palette';
import { clamp } from '../../model/clamp';
import { d, type Shape } from '../drawing/shapes';
import { shorten, textWidth } from '../drawing/text';
import { badgeWidth, columnsFor, drawBadge, hasConfidence, widest, type Columns } from './track-facts';
import type { Badge, TrackRow } from './track-model';

const ARROW_PITCH = 34;
/** Between the plot and the text on either side of it. */
export const GAP = 14;
/** The most of the width that the facts may take on one line. An estimate has more of them. */
const FACTS_SHARE = { counted: 0.32, estimated: 0.4 };

/** The measures that all rows of one track share. */
export interface TrackFrame {
  rowHeight: number;
  /** The widths of the columns on the left and on the right of the plot. */
  labelWidth: number;
  factsWidth: number;
  columns: Columns;
  /** Badges use their brief words. */
  brief: boolean;
  /** Badges stand under the counts, since beside them they would leave the exons too little room. */
  stacked: boolean;
}

function wordsOf(badge: Badge, brief: boolean): string {
  return (brief && badge.brief) || badge.text;
}

/**
 * The rows spread a little into any spare `height`. With `awaitsChanges`, room is kept for a mark of change on
 * every row, so that the exons stay put while the user steps through alternatives.
 */
export function frameTrack(
  rows: readonly TrackRow[],
  width: number,
  height = 0,
  awaitsChanges = false,
): TrackFrame {
  const most = (measure: (row: TrackRow) => number) => widest(rows, measure);
  const columns = columnsFor(rows);
  const abundance = columns.width;
  const badgesWidth = (brief: boolean) =>
    most((row) => {
      const isMarked = row.kind !== 'transcript' || row.badges.some(({ tone }) => tone === 'accent');
      const kept = awaitsChanges && !isMarked ? badgeWidth('added') + 3 : 0;
      return row.badges.reduce((sum, badge) => sum + badgeWidth(wordsOf(badge, brief)) + 3, kept);
    });
  const room = FACTS_SHARE[hasConfidence(rows) ? 'estimated' : 'counted'] * width - abundance;
  const brief = badgesWidth(false) > room;
  const badges = badgesWidth(brief);
  const names = most(({ name }) => Math.min(150, textWidth(name ?? '', 10)));
  const stacked = badges > Math.max(0, room);
  const facts = stacked ? Math.max(abundance, badges) : abundance + (badges && badges + 8);
  return {
    rowHeight: stacked ? 38 : clamp(2 * Math.floor(height / Math.max(1, rows.length) / 2), 24, 32),
    labelWidth:
      Math.max(
        20,
        most(({ label }) => textWidth(label, 11, true)),
      ) +
      14 +
      GAP,
    factsWidth: GAP + Math.max(facts, names, columns.titlesWidth) + 4,
    columns,
    brief,
    stacked,
  };
}

/** The pixels of a stretch, cut to the plot; `null` if it is out of sight. Never thinner than a hairline. */
export function spanInPlot(plot: Plot, [start, end]: Interval): [left: number, width: number] | null {
  const [left, right] = [Math.max(plot.left, plot.x(start)), Math.min(plot.right, plot.x(end + 1))];
  return right > left ? [left, Math.max(2, right - left)] : null;
}

/** One path for many boxes keeps a gene of hundreds of exons light. */
export function boxesPath(plot: Plot, stretches: readonly Interval[], top: number, height: number): string {
  return stretches
    .map((stretch) => spanInPlot(plot, stretch))
    .map((span) => (span ? d`M${span[0]} ${top}h${span[1]}v${height}h${-span[1]}z` : ''))
    .join('');
}

function intronsPath(plot: Plot, introns: readonly Interval[], y: number, strand: Strand): string {
  const heading = strand === '-' ? -2.5 : 2.5;
  let path = '';
  for (const intron of introns) {
    const span = spanInPlot(plot, intron);
    if (!span) continue;
    const [left, width] = span;
    path += d`M${left} ${y}h${width}`;
    const arrows = strand === '.' || width < 11 ? 0 : Math.max(1, Math.floor(width / ARROW_PITCH));
    for (let arrow = 0; arrow < arrows; arrow++) {
      const x = left + (width * (arrow + 0.5)) / arrows - heading / 2;
      path += d`M${x} ${y - 3}l${heading} 3l${-heading} 3`;
    }
  }
  return path;
}

/** Exons are solid if the transcript is reported, hollow if it is left out, and dashed if it has gone. */
function structure(row: TrackRow, plot: Plot, y: number, roomy: boolean, colour: string): Shape[] {
  const height = (row.kind === 'reference' ? 9 : 13) + (roomy ? 2 : 0);
  const exons = boxesPath(plot, row.exons, y - height / 2, height);
  const went = row.kind === 'went';
  const { uncrossed = [] } = row;
  const crossed = intronsOf(row.exons).filter(([start]) => !uncrossed.some(([other]) => other === start));
  const shapes: Shape[] = [
    { kind: 'path', d: intronsPath(plot, crossed, y, row.strand), stroke: colour, dashed: went },
    went || row.leftOut
      ? { kind: 'path', d: exons, stroke: colour, dashed: went }
      : { kind: 'path', d: exons, fill: colour },
  ];
  if (uncrossed.length > 0)
    shapes.push({ kind: 'path', d: intronsPath(plot, uncrossed, y, '.'), stroke: colour, dashed: true });
  return shapes;
}

function facts(
  row: TrackRow,
  frame: TrackFrame,
  left: number,
  middle: number,
  colour: string,
  palette: Palette,
) {
  const y = frame.stacked && row.badges.length > 0 ? middle - 7 : middle;
  const shapes = frame.columns.cells(row, left, y, colour, palette);
  if (row.name !== undefined) {
    const text = shorten(row.name, 10, frame.factsWidth - GAP - 3);
    shapes.push({ kind: 'text', text, x: left, y, size: 10, fill: palette.text });
  }
  let x = frame.stacked ? left : left + frame.columns.width + 8;
  for (const badge of row.badges) {
    const text = wordsOf(badge, frame.brief);
    shapes.push(...drawBadge(text, badge.tone, x, frame.stacked ? middle + 7 : middle, palette));
    x += badgeWidth(text) + 3;
  }
  return shapes;
}

/** One row, with its top at 0: label, exons and introns, abundance and badges. */
export function drawRow(row: TrackRow, frame: TrackFrame, plot: Plot, palette: Palette): Shape[] {
  // A hairline is sharp on a half pixel.
  const y = frame.rowHeight / 2 + 0.5;
  const hue = row.colour ?? (row.kind === 'went' ? palette.junction : palette.exon);
  const colour = row.faded ? mix(hue, palette.surface, 0.68) : hue;
  const chip = {
    x: plot.left - frame.labelWidth + 6,
    y: y - 8.5,
    width: frame.labelWidth - GAP - 4,
    height: 17,
  };
  const ink = !row.colour ? palette.muted : row.faded || row.leftOut ? palette.text : inkOn(colour);
  const centre = { x: chip.x + chip.width / 2, y };
  return [
    ...(row.colour
      ? [{ kind: 'rect', ...chip, radius: 4, [row.leftOut ? 'stroke' : 'fill']: colour } as const]
      : []),
    { kind: 'text', text: row.label, ...centre, size: 11, anchor: 'middle', bold: !!row.colour, fill: ink },
    ...structure(row, plot, y, frame.rowHeight >= 28, colour),
    ...facts(row, frame, plot.right + GAP, y, colour, palette),
  ];
}
