import type { Gene, Interval } from '../../model/gene';
import type { Coverage } from '../../model/evidence';
import { intronsOf, joinIntervals, spanOf } from '../../model/intervals';
import { mapGene } from '../gene/gene-map';
import { axisTicks, TICK_SIZE, type GenomeScale, type Plot } from './genome-scale';
import { mix, type Palette } from '../drawing/palette';
import { d, type Shape } from '../drawing/shapes';
import { formatCount, formatRange } from '../gene/numbers';
import { textWidth } from '../drawing/text';
import type { Columns } from './track-facts';
import { boxesPath, GAP, spanInPlot } from './track-row';

const AXIS_HEIGHT = 21;
const NAMES_HEIGHT = 16;

/** Where the gene lies; `null` without true coordinates. */
export function locusCaption(gene: Gene): string | null {
  const { schematic, sequence, strand, strands, exons } = mapGene(gene);
  const placed = exons.filter((exon) => !!exon);
  if (schematic || placed.length === 0) return null;
  const direction = {
    '+': 'plus strand',
    '-': 'minus strand',
    '.': strands ? 'both strands' : 'strand unknown',
  }[strand];
  return `${formatRange(sequence, ...spanOf(placed))}, ${direction}`;
}

/** Says how the horizontal axis is to be read. */
export function scaleCaption(gene: Gene, scale: GenomeScale): string {
  if (mapGene(gene).schematic) return 'Schematic: exons in order, not to scale';
  return scale.blocks.length > 1 ? 'Introns are shrunk where the axis is dashed' : 'True to scale';
}

function drawAxis(scale: GenomeScale, plot: Plot, palette: Palette): Shape[] {
  const y = AXIS_HEIGHT - 2.5;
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
  for (const node of row) {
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

/** The mean depth under each pixel of the plot. */
export function depthPerPixel(coverage: Coverage, plot: Plot): Float64Array {
  const depths = new Float64Array(Math.max(0, Math.floor(plot.right - plot.left)));
  let position = coverage.start;
  coverage.lengths.forEach((length, run) => {
    const left = Math.max(0, plot.x(position) - plot.left);
    const right = Math.min(depths.length, plot.x((position += length)) - plot.left);
    for (let pixel = Math.floor(left); pixel < right; pixel++) {
      depths[pixel]! += coverage.depths[run]! * (Math.min(right, pixel + 1) - Math.max(left, pixel));
    }
  });
  return depths;
}

function drawCoverage(
  coverage: Coverage,
  plot: Plot,
  top: number,
  height: number,
  palette: Palette,
): Shape[] {
  const depths = depthPerPixel(coverage, plot);
  const ceiling = Math.max(1, Math.ceil(depths.reduce((most, depth) => Math.max(most, depth), 0) - 1e-6));
  const floor = top + height - 4;
  let outline = d`M${plot.left} ${floor}`;
  depths.forEach((depth, pixel) => {
    if (depth === depths[pixel - 1]) return;
    outline += d`H${plot.left + pixel}V${floor - (depth / ceiling) * (height - 6)}`;
  });
  const caption = { kind: 'text', x: plot.right + GAP, size: 10, fill: palette.muted } as const;
  return [
    { kind: 'path', d: outline + d`H${plot.left + depths.length}V${floor}z`, fill: palette.coverage },
    { kind: 'path', d: d`M${plot.left} ${floor + 0.5}H${plot.right}`, stroke: palette.rule },
    { ...caption, text: 'Read coverage', y: top + 2 },
    { ...caption, text: `0–${formatCount(ceiling)}`, y: top + 14 },
  ];
}

/** What stands over the rows: the axis, the exons' names, and the read coverage of a gene from a BAM. */
export function drawHeader(
  gene: Gene,
  scale: GenomeScale,
  plot: Plot,
  columns: Columns,
  palette: Palette,
  coverageHeight = 56,
): { shapes: Shape[]; height: number } {
  const { schematic } = mapGene(gene);
  const shapes = schematic ? [] : drawAxis(scale, plot, palette);
  let height = schematic ? 2 : AXIS_HEIGHT;
  const names = drawExonNames(gene, plot, height, palette);
  const caption = { kind: 'text', size: 10, fill: palette.muted } as const;
  if (names.length > 0)
    shapes.push(...names, { ...caption, text: 'Exon', x: plot.left - GAP, y: height + 8, anchor: 'end' });
  height += NAMES_HEIGHT;
  if (gene.evidence && !schematic) {
    shapes.push(...drawCoverage(gene.evidence.coverage, plot, height, coverageHeight, palette));
    height += coverageHeight;
  }
  shapes.push(...columns.titles(plot.right + GAP, height - 8, palette));
  return { shapes, height };
}

/** Stripes behind the rows: faint ones that lead the eye down each exon, and a tint on the `marked` stretches. */
export function drawStripes(
  gene: Gene,
  marked: readonly Interval[],
  plot: Plot,
  height: number,
  palette: Palette,
): Shape[] {
  const exons = joinIntervals(mapGene(gene).exons.filter((exon) => !!exon));
  const stripes = [
    [exons, mix(palette.faded, palette.surface, 0.72)],
    [marked, palette.marked],
  ] as const;
  return stripes.map(([stretches, fill]) => ({
    kind: 'path',
    d: boxesPath(plot, stretches, 0, height),
    fill,
  }));
}
