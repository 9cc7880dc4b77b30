// Each transcript's share per group: a lane for each, with a dot per replicate and a bar up to their mean.
import { groupShare } from '../../samples/usage';
import { MOST_SETS, setsByGroup, type SampleSet } from '../drawing/sample-sets';
import type { Shape } from '../drawing/shapes';
import { shorten, textWidth } from '../drawing/text';
import { mix, PALETTES, type Theme } from '../drawing/palette';
import { samplesOf, type GeneView } from '../gene/gene-view';
import { formatShare } from '../gene/numbers';
import { fine, type Column } from './column';
import type { TrackRow } from './track-model';

const LANE_HEIGHT = 10;
const DOT_RADIUS = 2.25;
const MEAN_SIZE = 9;
const KEY_LINE = 12;
const KEY_NAME_WIDTH = 88;
/** The axis ends at the first of these that no dot exceeds, so that a gene of many minor transcripts is legible. */
const AXIS_ENDS = [0.25, 0.5, 0.75, 1];

/** The sets that get a lane: all if they are few, else the two that are compared, else all samples as one. */
export function setsToCompare(view: GeneView, theme: Theme): SampleSet[] {
  const samples = samplesOf(view);
  const sets = setsByGroup(samples, theme);
  if (sets.length <= MOST_SETS) return sets;
  const pair = (view.groups ?? []).flatMap((group) => sets.find(({ name }) => name === group) ?? []);
  if (pair.length === 2) return pair;
  return [{ name: 'all samples', members: [...samples.keys()], colour: PALETTES[theme].exon }];
}

/** The shares of the members that have reads at the gene, and their mean if any has. */
function sharesIn({ members }: SampleSet, { usage, index }: TrackRow) {
  if (!usage) return { shares: [] };
  const { shares } = usage.transcripts[index]!;
  return {
    shares: members.filter((member) => usage.hasReads[member]).map((member) => shares[member]!),
    mean: groupShare(usage, index, members),
  };
}

function dot(x: number, y: number, fill: string): Shape {
  const side = 2 * DOT_RADIUS;
  return {
    kind: 'rect',
    x: x - DOT_RADIUS,
    y: y - DOT_RADIUS,
    width: side,
    height: side,
    radius: DOT_RADIUS,
    fill,
  };
}

export function shareDots(rows: readonly TrackRow[], sets: readonly SampleSet[], compact: boolean): Column {
  const greatest = rows
    .flatMap((row) => sets.flatMap((set) => sharesIn(set, row).shares))
    .reduce((most, share) => Math.max(most, share), 0);
  const axisEnd = AXIS_ENDS.find((end) => greatest <= end) ?? 1;
  const axisWidth = compact ? 64 : 84;
  const width = axisWidth + 2 * DOT_RADIUS + textWidth('0.00%', MEAN_SIZE);
  const names = sets.map(({ name }) => shorten(name, 10, KEY_NAME_WIDTH));
  // The key has two names to a line.
  const secondX = 16 + Math.max(...names.map((name, index) => (index % 2 ? 0 : textWidth(name, 10))));
  const keyLines = Math.ceil(sets.length / 2);
  return {
    width,
    titleWidth: Math.max(...names.map((name, index) => (index % 2) * secondX + 9 + textWidth(name, 10))),
    titleHeight: (keyLines + 1) * KEY_LINE + 3,
    rowHeight: sets.length * LANE_HEIGHT + 5,
    title: (x, y, palette) => [
      fine(`Share, 0–${formatShare(axisEnd)}`, x, y, palette),
      ...sets.flatMap(({ colour }, index) => {
        const [left, line] = [x + (index % 2) * secondX, y - KEY_LINE * (keyLines - (index >> 1))];
        return [
          dot(left + DOT_RADIUS, line, colour),
          { ...fine(names[index]!, left + 8, line, palette), fill: palette.text },
        ];
      }),
    ],
    cell(row, x, middle, _, palette) {
      const { usage, faded, leftOut } = row;
      if (!usage) return [];
      const xOf = (share: number) => x + DOT_RADIUS + (axisWidth * share) / axisEnd;
      const height = sets.length * LANE_HEIGHT;
      const top = middle - height / 2;
      const panel = { x, y: top, width: axisWidth + 2 * DOT_RADIUS, height, radius: 2 };
      const lanes = sets.flatMap((set, lane): Shape[] => {
        const y = top + (lane + 0.5) * LANE_HEIGHT;
        const { shares, mean } = sharesIn(set, row);
        const colour = faded ? mix(set.colour, palette.surface, 0.68) : set.colour;
        const fill = faded || leftOut ? palette.muted : palette.text;
        const text = mean === undefined ? '–' : formatShare(mean);
        const label: Shape = { kind: 'text', text, x: x + width, y, size: MEAN_SIZE, anchor: 'end', fill };
        if (mean === undefined) return [label];
        // Replicates take turns a little above and below the lane's middle, so that equal ones both show.
        const lift = (replicate: number) => (shares.length === 1 ? 0 : replicate % 2 ? 1.5 : -1.5);
        return [
          {
            kind: 'rect',
            x,
            y: y - 4,
            width: xOf(mean) - x,
            height: 8,
            fill: mix(colour, palette.surface, 0.72),
          },
          ...shares.map((share, replicate) => ({
            ...dot(xOf(share), y + lift(replicate), colour),
            stroke: palette.surface,
            strokeWidth: 0.5,
          })),
          label,
        ];
      });
      return [{ kind: 'rect', ...panel, fill: mix(palette.faded, palette.surface, 0.65) }, ...lanes];
    },
  };
}
