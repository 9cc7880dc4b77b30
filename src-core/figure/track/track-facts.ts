// The columns to the right of the exons: how much there is of each transcript, and its badges.
import { mix, type Palette } from '../drawing/palette';
import { d, type Shape } from '../drawing/shapes';
import { textWidth } from '../drawing/text';
import { bandOf, formatConfidence, formatReads, formatShareRange } from '../gene/confidence';
import { formatCount, formatShare } from '../gene/numbers';
import type { SampleSet } from '../drawing/sample-sets';
import { fine, type Column } from './column';
import { shareDots } from './share-dots';
import type { Fact } from './facts';
import type { Badge, TrackRow } from './track-model';

const BAR_WIDTH = 40;
const BADGE_SIZE = 10;
const NUMBER_SIZE = 11;
const COLUMN_GAP = 7;
const COUNT_TITLES = {
  'reads per transcript': 'Count',
  cov: 'Coverage',
  TPM: 'TPM',
  FPKM: 'FPKM',
  transcripts: 'Listed',
};

/** A track's columns together. `x` is the left edge of the first, and `y` the middle of the line. */
export interface Columns {
  width: number;
  /** The titles may reach further, over the badges. */
  titlesWidth: number;
  titlesHeight: number;
  /** The least that the cells need. */
  rowHeight: number;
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

function number(row: TrackRow, text: string, x: number, y: number, palette: Palette): Shape {
  const isAside = row.kind === 'went' || row.faded || row.leftOut;
  return {
    kind: 'text',
    text,
    x,
    y,
    size: NUMBER_SIZE,
    anchor: 'end',
    fill: isAside ? palette.muted : palette.text,
  };
}

const shareOf = ({ share }: TrackRow) => (share === undefined ? '' : formatShare(share));

/** A column of right-aligned numbers, at least as wide as its title. */
function numberColumn(rows: readonly TrackRow[], title: string, textOf: (row: TrackRow) => string): Column {
  const width = Math.max(
    textWidth(title, 10),
    widest(rows, (row) => textWidth(textOf(row), NUMBER_SIZE)),
  );
  return {
    width,
    title: (x, y, palette) => [{ ...fine(title, x + width, y, palette), anchor: 'end' }],
    cell: (row, x, y, _, palette) => (textOf(row) ? [number(row, textOf(row), x + width, y, palette)] : []),
  };
}

/** Each count as a part of the heaviest. */
function countBars(rows: readonly TrackRow[]): Column {
  const heaviest = widest(rows, ({ weight }) => weight ?? 0);
  return {
    width: BAR_WIDTH - COLUMN_GAP / 2,
    title: () => [],
    cell: ({ weight }, x, y, colour, palette) =>
      weight === undefined ? [] : drawBar(weight / heaviest, x, y, colour, palette),
  };
}

/** The share with its range, as numbers, and if `hasBar` also as a bar with a line. */
function shareWithRange(rows: readonly TrackRow[], hasBar: boolean): Column {
  const rangeOf = ({ shareRange }: TrackRow) => (shareRange ? formatShareRange(shareRange) : '');
  const shareEnd = (hasBar ? BAR_WIDTH + 2 : 0) + widest(rows, (row) => textWidth(shareOf(row), NUMBER_SIZE));
  const title = hasBar ? 'Share, 90% range' : 'Share, range';
  return {
    width: Math.max(textWidth(title, 10), shareEnd + 4 + widest(rows, (row) => textWidth(rangeOf(row), 9))),
    title: (x, y, palette) => [fine(title, x, y, palette)],
    cell(row, x, y, colour, palette) {
      const { share, shareRange } = row;
      if (share === undefined) return [];
      const [from, to] = (shareRange ?? [share, share]).map((end) => x + BAR_WIDTH * end);
      const stroke = row.faded ? palette.muted : palette.text;
      const range: Shape = { kind: 'path', d: d`M${from!} ${y}H${to!}`, stroke };
      return [
        ...(hasBar ? [...drawBar(share, x, y, colour, palette), range] : []),
        number(row, shareOf(row), x + shareEnd, y, palette),
        { ...fine(rangeOf(row), x + shareEnd + 4, y + 0.5, palette), size: 9 },
      ];
    },
  };
}

const CONFIDENCE_COLUMN: Column = {
  // The badges that follow stand close to it, and its title reaches over them.
  width: badgeWidth('0.00') - 4,
  titleWidth: textWidth('Confidence', 10),
  title: (x, y, palette) => [fine('Confidence', x, y, palette)],
  cell: ({ confidence }, x, y, _, palette) =>
    confidence === undefined
      ? []
      : drawBadge(formatConfidence(confidence), bandOf(confidence).tone, x, y, palette),
};

function sideBySide(columns: readonly Column[]): Columns {
  let reached = -COLUMN_GAP;
  const placed = columns.map((column) => {
    const at = reached + COLUMN_GAP;
    reached = at + column.width;
    return { at, ...column };
  });
  const most = (measure: (column: (typeof placed)[number]) => number) => Math.max(0, ...placed.map(measure));
  return {
    width: Math.max(0, reached),
    titlesWidth: most(({ at, titleWidth = 0 }) => at + titleWidth),
    titlesHeight: most(({ titleHeight = 0 }) => titleHeight),
    rowHeight: most(({ rowHeight = 0 }) => rowHeight),
    titles: (x, y, palette) => placed.flatMap(({ at, title }) => title(x + at, y, palette)),
    cells: (row, x, ...rest) => placed.flatMap(({ at, cell }) => cell(row, x + at, ...rest)),
  };
}

export const hasConfidence = (rows: readonly TrackRow[]): boolean =>
  rows.some(({ confidence }) => confidence !== undefined);

export const hasReads = (rows: readonly TrackRow[]): boolean => rows.some(({ reads }) => reads !== undefined);

export interface ColumnChoice {
  facts: readonly Fact[];
  /** Shares are drawn for each of these, in place of the share in all reads. */
  sets: readonly SampleSet[];
  /** For print, where the exons need the width more than a bar does. */
  compact: boolean;
}

export function columnsFor(rows: readonly TrackRow[], { facts, sets, compact }: ColumnChoice): Columns {
  const perSet = sets.length > 0 && rows.some((row) => row.usage) && shareDots(rows, sets, compact);
  const readsOf = ({ reads }: TrackRow) => (reads === undefined ? '' : formatReads(reads));
  const countOf = ({ weight }: TrackRow) => (weight === undefined ? '' : formatCount(weight));
  const offered: [Fact, Column][] = hasConfidence(rows)
    ? [
        ['share', perSet || shareWithRange(rows, !compact)],
        [
          'reads',
          hasReads(rows) ? numberColumn(rows, 'Reads', readsOf) : numberColumn(rows, 'Count', countOf),
        ],
        ['confidence', CONFIDENCE_COLUMN],
      ]
    : [
        ...(compact ? [] : [['reads', countBars(rows)] satisfies [Fact, Column]]),
        ['reads', numberColumn(rows, COUNT_TITLES[rows[0]?.unit ?? 'reads per transcript'], countOf)],
        ['share', numberColumn(rows, 'Share', shareOf)],
      ];
  const isWanted = ([fact]: [Fact, Column]) => facts.includes(fact) && rows.some(countOf);
  return sideBySide(offered.filter(isWanted).map(([, column]) => column));
}
