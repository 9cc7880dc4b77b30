import type { Interval, Strand } from '../../model/gene';
import { intronsOf, sharedBases } from '../../model/intervals';
import { pixelsOf, type Plot } from './genome-scale';
import { exonsWithin } from '../../transcripts/sequence/offsets';
import { inkOn, mix, type Palette } from '../drawing/palette';
import { clamp } from '../../model/clamp';
import { d, type Shape } from '../drawing/shapes';
import { shorten, textWidth } from '../drawing/text';
import {
  badgeWidth,
  columnsFor,
  drawBadge,
  hasConfidence,
  widest,
  type ColumnChoice,
  type Columns,
} from './track-facts';
import { isListed } from './listed-rows';
import { FACTS } from './facts';
import type { Badge, TrackRow } from './track-model';

const ARROW_PITCH = 34;
const HAIRLINE = 1.5;
const LEAST_LABEL = 26;
const PRINTED_ROW = 17;
/** Between the plot and the text on either side of it. */
export const GAP = 14;
/** The most of the width that the facts may take on one line. An estimate has more of them, and a page has no height to spare. */
const FACTS_SHARE = { usual: 0.35, wide: 0.4 };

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

export interface FrameOptions extends ColumnChoice {
  /** The rows spread a little into this much height. */
  height: number;
  /** Keeps room for a mark of change on every row, so that the exons stay put while the user steps through alternatives. */
  awaitsChanges: boolean;
}

const USUAL_FRAME: FrameOptions = { facts: FACTS, sets: [], compact: false, height: 0, awaitsChanges: false };

export function frameTrack(
  rows: readonly TrackRow[],
  width: number,
  chosen: Partial<FrameOptions> = {},
): TrackFrame {
  const options = { ...USUAL_FRAME, ...chosen };
  const { height, awaitsChanges, compact } = options;
  const most = (measure: (row: TrackRow) => number) => widest(rows, measure);
  const columns = columnsFor(rows, options);
  const abundance = columns.width;
  const badgesWidth = (brief: boolean) =>
    most((row) => {
      const isMarked = row.kind !== 'transcript' || row.badges.some(({ tone }) => tone === 'accent');
      const kept = awaitsChanges && !isMarked ? badgeWidth('added') + 3 : 0;
      return row.badges.reduce((sum, badge) => sum + badgeWidth(wordsOf(badge, brief)) + 3, kept);
    });
  const room = FACTS_SHARE[hasConfidence(rows) || compact ? 'wide' : 'usual'] * width - abundance;
  const brief = badgesWidth(false) > room;
  const badges = badgesWidth(brief);
  const names = most(({ name }) => Math.min(150, textWidth(name ?? '', 10)));
  const stacked = badges > Math.max(0, room) && columns.rowHeight === 0;
  const facts = stacked ? Math.max(abundance, badges) : abundance + (badges && badges + 8);
  const spread = compact ? PRINTED_ROW : clamp(2 * Math.floor(height / Math.max(1, rows.length) / 2), 24, 32);
  return {
    rowHeight: stacked ? 38 : Math.max(spread, 2 * Math.ceil(columns.rowHeight / 2)),
    labelWidth:
      Math.max(
        LEAST_LABEL,
        most(({ label, colour }) => textWidth(label, 11, !!colour)),
      ) +
      (compact ? 4 : 14) +
      GAP,
    factsWidth: GAP + Math.max(facts, names, columns.titlesWidth) + 4,
    columns,
    brief,
    stacked,
  };
}

/** The pixels of a stretch, cut to the plot; `null` if it is out of sight. Never thinner than a hairline. */
export function spanInPlot(plot: Plot, stretch: Interval): [left: number, width: number] | null {
  if (sharedBases(stretch, plot.sight) === 0) return null;
  const [left, right] = pixelsOf(plot, stretch).map((x) => clamp(x, plot.left, plot.right));
  return [left!, Math.max(HAIRLINE, right! - left!)];
}

/** One path for many boxes keeps a gene of hundreds of exons light. */
export function boxesPath(plot: Plot, stretches: readonly Interval[], top: number, height: number): string {
  return stretches
    .map((stretch) => spanInPlot(plot, stretch))
    .map((span) => (span ? d`M${span[0]} ${top}h${span[1]}v${height}h${-span[1]}z` : ''))
    .join('');
}

function intronsPath(plot: Plot, introns: readonly Interval[], y: number, strand: Strand): string {
  const heading = plot.heading * (strand === '-' ? -2.5 : 2.5);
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

/** The exons, thick where they code and half as thick where they are known not to. */
function exonsPath({ exons, coding }: TrackRow, plot: Plot, y: number, height: number): string {
  const boxes = (stretches: readonly Interval[], thickness: number) =>
    boxesPath(plot, stretches, y - thickness / 2, thickness);
  if (coding === undefined) return boxes(exons, height);
  if (coding === null) return boxes(exons, height / 2);
  const untranslated = [
    ...exonsWithin(exons, [0, coding[0] - 1]),
    ...exonsWithin(exons, [coding[1] + 1, Infinity]),
  ];
  return boxes(untranslated, height / 2) + boxes(exonsWithin(exons, coding), height);
}

/** Exons are solid if the transcript is reported, hollow if it is left out, and dashed if it has gone. */
function structure(row: TrackRow, plot: Plot, y: number, rowHeight: number, colour: string): Shape[] {
  const roomy = rowHeight >= 28 ? 2 : 0;
  const height = isListed(row) ? 9 + roomy : rowHeight < 24 ? 11 : 13 + roomy;
  const exons = exonsPath(row, plot, y, height);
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
  const chipHeight = Math.min(17, frame.rowHeight - 3);
  const chip = {
    x: plot.left - frame.labelWidth + 6,
    y: y - chipHeight / 2,
    width: frame.labelWidth - GAP - 4,
    height: chipHeight,
  };
  const ink = !row.colour ? palette.muted : row.faded || row.leftOut ? palette.text : inkOn(colour);
  const centre = { x: chip.x + chip.width / 2, y };
  return [
    ...(row.colour
      ? [{ kind: 'rect', ...chip, radius: 4, [row.leftOut ? 'stroke' : 'fill']: colour } as const]
      : []),
    {
      kind: 'text',
      text: row.label,
      ...centre,
      size: row.colour ? 11 : 10,
      anchor: 'middle',
      bold: !!row.colour,
      fill: ink,
    },
    ...structure(row, plot, y, frame.rowHeight, colour),
    ...facts(row, frame, plot.right + GAP, y, colour, palette),
  ];
}
