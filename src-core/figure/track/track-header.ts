import type { Gene, Interval } from '../../model/gene';
import type { Coverage } from '../../model/evidence';
import { intronsOf, spanOf } from '../../model/intervals';
import { mapGene } from '../gene/gene-map';
import { axisTicks, TICK_SIZE, type GenomeScale, type Plot } from './genome-scale';
import { mix, type Palette } from '../drawing/palette';
import { d, type Shape } from '../drawing/shapes';
import { formatCount, formatRange } from '../gene/numbers';
import { textWidth } from '../drawing/text';
import { DepthProfile } from './coverage-shape';
import type { Columns } from './track-facts';
import { boxesPath, GAP, spanInPlot } from './track-row';

const AXIS_HEIGHT = 21;
const NAMES_HEIGHT = 16;
/** A narrower stripe is only a streak. */
const LEAST_STRIPE = 2.5;

/** Where the gene lies, or that region of it; `null` without true coordinates. */
export function locusCaption(gene: Gene, region: Interval | null = null): string | null {
  const { schematic, sequence, strand, strands, exons } = mapGene(gene);
  const placed = exons.filter((exon) => !!exon);
  if (schematic || placed.length === 0) return null;
  const direction = {
    '+': 'plus strand',
    '-': 'minus strand',
    '.': strands ? 'both strands' : 'strand unknown',
  }[strand];
  return `${formatRange(sequence, ...(region ?? spanOf(placed)))}, ${direction}`;
}

function drawAxis(scale: GenomeScale, plot: Plot, top: number, palette: Palette): Shape[] {
  const y = top + AXIS_HEIGHT - 2.5;
  const line = (stretches: Interval[]) =>
    stretches
      .map((stretch) => spanInPlot(plot, stretch))
      .map((span) => (span ? d`M${span[0]} ${y}h${span[1]}` : ''))
      .join('');
  const ticks = axisTicks(scale, plot);
  const marks = ticks.map(({ x }) => d`M${x} ${y}v-4`).join('');
  return [
    { kind: 'path', d: line(intronsOf(scale.blocks)), stroke: palette.rule, dashed: true },
    { kind: 'path', d: line(scale.blocks) + marks, stroke: palette.muted },
    ...ticks.map(({ label, labelX }): Shape => ({
      kind: 'text',
      text: label,
      x: labelX,
      y: y - 11,
      size: TICK_SIZE,
      anchor: 'middle',
      fill: palette.muted,
    })),
  ];
}

/** The names that the graph gives the exons, as many as fit. */
function drawExonNames(gene: Gene, plot: Plot, top: number, palette: Palette): Shape[] {
  const { row, exons, labels } = mapGene(gene);
  const shapes: Shape[] = [];
  let reached = plot.left - 10;
  for (const node of plot.heading > 0 ? row : row.toReversed()) {
    const span = exons[node] && spanInPlot(plot, exons[node]);
    if (!span) continue;
    const [text, x] = [labels[node]!, span[0] + span[1] / 2];
    const half = textWidth(text, 10) / 2;
    if (x - half < reached || x + half > plot.right + 10) continue;
    // A name over a hairline among hairlines needs a tick to say whose it is.
    const isHairline = span[1] < 2.5;
    if (isHairline) shapes.push({ kind: 'path', d: d`M${x} ${top + 13}v3`, stroke: palette.muted });
    reached = x + half + (isHairline ? 36 : span[1] < 2 * half ? 8 : 3);
    const item = { kind: 'exon', node } as const;
    shapes.push({ kind: 'text', text, x, y: top + 8, size: 10, anchor: 'middle', fill: palette.text, item });
  }
  return shapes;
}

/** The room that the y-axis of a coverage may need to the left of the plot. */
export function depthAxisWidth({ evidence }: Gene): number {
  const deepest = evidence?.coverage.depths.reduce((most, depth) => Math.max(most, depth), 0) ?? 0;
  return textWidth(formatCount(deepest), 9) + 9;
}

/** The y-axis of a coverage whose greatest depth, `ceiling`, is drawn at `top`. */
export function drawDepthAxis(
  ceiling: number,
  plot: Plot,
  top: number,
  floor: number,
  palette: Palette,
): Shape[] {
  const x = plot.left - 3.5;
  const label = { kind: 'text', x: x - 5, size: 9, anchor: 'end', fill: palette.muted } as const;
  const hasRoomForZero = floor - top >= 30;
  return [
    { kind: 'path', d: d`M${x - 3} ${top}H${x}V${floor}H${x - 3}`, stroke: palette.muted, strokeWidth: 0.75 },
    { ...label, text: formatCount(ceiling), y: top },
    ...(hasRoomForZero ? [{ ...label, text: '0', y: floor - 1 }] : []),
  ];
}

function drawCoverage(
  coverage: Coverage,
  plot: Plot,
  top: number,
  height: number,
  palette: Palette,
): Shape[] {
  const profile = new DepthProfile(coverage, plot);
  const ceiling = Math.max(1, profile.peak);
  const floor = top + height - 4;
  const caption = { kind: 'text', x: plot.left - 8.5, size: 9, anchor: 'end', fill: palette.muted } as const;
  return [
    { kind: 'path', d: profile.outline(floor, (height - 6) / ceiling), fill: palette.coverage },
    { kind: 'path', d: d`M${plot.left} ${floor + 0.5}H${plot.right}`, stroke: palette.rule },
    ...drawDepthAxis(ceiling, plot, top + 2, floor, palette),
    { ...caption, text: 'Depth', y: (top + floor) / 2 + 1 },
  ];
}

export interface HeaderOptions {
  exonNames: boolean;
  /** For the depth of a gene from reads; 0 where a sashimi plot shows it. */
  coverageHeight: number;
}

/** What stands over the rows: the axis, the exons' names, the depth of all reads, and the columns' titles. */
export function drawHeader(
  gene: Gene,
  scale: GenomeScale,
  plot: Plot,
  columns: Columns,
  palette: Palette,
  { exonNames, coverageHeight }: HeaderOptions,
): { shapes: Shape[]; height: number } {
  const { schematic } = mapGene(gene);
  const coverage = coverageHeight > 0 && !schematic ? gene.evidence?.coverage : undefined;
  const [axisHeight, namesHeight] = [schematic ? 2 : AXIS_HEIGHT, exonNames ? NAMES_HEIGHT : 0];
  const used = axisHeight + namesHeight + (coverage ? coverageHeight + 4 : 0);
  const height = Math.max(used, columns.titlesHeight);
  const top = height - used;

  const shapes = schematic ? [] : drawAxis(scale, plot, top, palette);
  const names = exonNames ? drawExonNames(gene, plot, top + axisHeight, palette) : [];
  const caption = { kind: 'text', text: 'Exon', size: 10, anchor: 'end', fill: palette.muted } as const;
  if (names.length > 0) shapes.push(...names, { ...caption, x: plot.left - GAP, y: top + axisHeight + 8 });
  if (coverage)
    shapes.push(...drawCoverage(coverage, plot, height - coverageHeight, coverageHeight, palette));
  shapes.push(...columns.titles(plot.right + GAP, height - 8, palette));
  return { shapes, height };
}

/** Stripes behind the rows: faint ones that lead the eye down each exon, and a tint on the `marked` stretches. */
export function drawStripes(
  exons: readonly Interval[],
  marked: readonly Interval[],
  plot: Plot,
  height: number,
  palette: Palette,
): Shape[] {
  const isWide = (exon: Interval) => (spanInPlot(plot, exon)?.[1] ?? 0) >= LEAST_STRIPE;
  const stripes = [
    [exons.filter(isWide), mix(palette.faded, palette.surface, 0.72)],
    [marked, palette.marked],
  ] as const;
  return stripes.map(([stretches, fill]) => ({
    kind: 'path',
    d: boxesPath(plot, stretches, 0, height),
    fill,
  }));
}
