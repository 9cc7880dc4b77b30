import { constraintsToDraw } from '../graph/constraint-lanes';
import {
  COUNT_CAPTIONS,
  flowKey,
  omissions,
  paragraph,
  reasonLines,
  resultCaption,
  trackNotes,
  type Block,
} from './figure-captions';
import { isEstimated } from '../../model/gene';
import { resultToShow } from '../gene/estimate';
import { mapGene } from '../gene/gene-map';
import { DEFAULT_VIEW_SETTINGS, type GeneView, type ViewSettings } from '../gene/gene-view';
import { plotScale, type GenomeScale } from '../track/genome-scale';
import { graphKey } from '../graph/graph-key';
import { labelCounts } from '../graph/graph-labels';
import { layoutGraph, MAX_SPREAD, naturalWidth, type GraphLayout } from '../graph/graph-layout';
import { modelGraph, type GraphModel } from '../graph/graph-model';
import { edgesToKeep, paintGraph } from '../graph/graph-paint';
import { graphBody, graphMarks } from '../graph/graph-shapes';
import { minorEdges } from '../graph/minor-edges';
import { PALETTES, type Theme } from '../drawing/palette';
import { clamp } from '../../model/clamp';
import { type Shape } from '../drawing/shapes';
import { toSvg, type Drawing, type Layer } from './svg';
import { shorten } from '../drawing/text';
import { drawHeader, drawStripes, locusCaption, scaleCaption } from '../track/track-header';
import { markedStretches, scaleGene, trackRows } from '../track/track-model';
import { drawRow, frameTrack } from '../track/track-row';

export interface FigureOptions extends ViewSettings {
  theme: Theme;
  /** In pixels, at 96 to the inch. `null` makes the figure wide enough for its counts. */
  width: number | null;
  parts: 'both' | 'graph' | 'transcripts';
}

export const DEFAULT_FIGURE_OPTIONS: Readonly<FigureOptions> = {
  ...DEFAULT_VIEW_SETTINGS,
  theme: 'light',
  width: null,
  parts: 'both',
};

/** A width outside these is moved to the nearer one. Common SVG renderers stop at 32,767 pixels. */
export const FIGURE_WIDTHS = { least: 480, greatest: 32_000 } as const;

/** A journal's full page, 180 mm. */
export const PAGE_WIDTH = 680;

const MARGIN = 16;
/** The limit for a gene so tangled that no width has room for every count. */
const TANGLED_WIDTH = 5000;
/** With more counts than this, a gene is taken to be so without trying. */
const MAX_COUNTS = 600;
/** How far the graph's own margin reaches beyond the track's plot. */
const OVERHANG = 20;

/** Schematic exons have no place of their own, so each stands right under its box if every one has a box. */
function scaleUnderBoxes(layout: GraphLayout): GenomeScale | null {
  const { map } = layout.model;
  if (!map.schematic || layout.boxes.length === 0 || layout.boxes.length !== map.row.length) return null;
  const share = (x: number) => (x - OVERHANG) / (layout.width - 2 * OVERHANG);
  return {
    blocks: layout.boxes.map(({ nodes }) => map.exons[nodes[0]!]!),
    shares: layout.boxes.flatMap(({ x, width }) => [share(x), share(x + width)]),
  };
}

function drawGraph(view: GeneView, model: GraphModel, width: number, options: FigureOptions) {
  const palette = PALETTES[options.theme];
  const layout = layoutGraph(model, { width, height: null }, constraintsToDraw(view, options.constraints));
  const paint = paintGraph(view, palette);
  const sight = { left: 0, right: width };
  const counts = labelCounts(view, layout, paint, palette, sight);
  const shapes = [
    ...graphBody(layout, paint),
    ...graphMarks(view, layout, paint, palette, sight),
    ...counts.shapes,
  ];
  return { layout, shapes, key: graphKey(view, layout, paint, palette), omitted: counts.omitted };
}

/** The least of a few widths at which no count is left out. */
function widthForCounts(view: GeneView, model: GraphModel, options: FigureOptions): number {
  const natural = Math.ceil(naturalWidth(model));
  const tooMany = model.links.length + model.flags.length > MAX_COUNTS;
  const widths = tooMany ? [] : [1, 1.2, 1.5, 1.8, MAX_SPREAD].map((factor) => Math.ceil(natural * factor));
  return (
    widths.find((width) => drawGraph(view, model, width, options).omitted === 0) ??
    Math.min(natural, TANGLED_WIDTH)
  );
}

/** Title, graph, transcripts and key, from the same layout as the window's panes. */
export function drawFigure(subject: GeneView, chosenOptions: Partial<FigureOptions> = {}): Drawing {
  const given = Object.entries(chosenOptions).filter(([, value]) => value !== undefined);
  const options: FigureOptions = { ...DEFAULT_FIGURE_OPTIONS, ...Object.fromEntries(given) };
  const { gene, result } = subject;
  const view = { ...subject, result: result && resultToShow(gene, result) };
  const palette = PALETTES[options.theme];
  const map = mapGene(gene);
  const rows = options.parts === 'graph' ? [] : trackRows(view);
  const hasTrack = rows.length > 0;
  const hasGraph = options.parts !== 'transcripts' && map.row.length > 0;
  const frame = frameTrack(rows, options.width ?? Infinity);
  const minor = options.minorJunctions ? undefined : minorEdges(view);
  const model = modelGraph(gene, view.result, options, edgesToKeep(view), minor);

  const [before, after] = hasTrack ? [frame.labelWidth, frame.factsWidth] : [OVERHANG, OVERHANG];
  const plotWidth = () =>
    hasGraph ? widthForCounts(view, model, options) - 2 * OVERHANG : 20 * map.row.length;
  const wanted = Math.ceil(options.width ?? Math.max(PAGE_WIDTH, plotWidth() + before + after + 2 * MARGIN));
  const width = clamp(wanted, FIGURE_WIDTHS.least, FIGURE_WIDTHS.greatest);
  const inner = width - 2 * MARGIN;

  const layers: Layer[] = [];
  let y = MARGIN;
  function add({ id, shapes, height }: Block, x = MARGIN) {
    layers.push({ id, x, y, shapes });
    y += height;
  }

  const title = gene.name && gene.name !== gene.id ? `${gene.name} (${gene.id})` : gene.id;
  const heading: Shape = {
    kind: 'text',
    text: shorten(title, 15, inner, true),
    x: 0,
    y: 8,
    size: 15,
    bold: true,
  };
  add({ id: 'title', shapes: [{ ...heading, fill: palette.text }], height: 20 });
  const facts = [locusCaption(gene), resultCaption(view)].filter(Boolean).join(' · ');
  add(paragraph('result', facts, 11, inner, palette.muted));

  let scale = scaleGene(gene, options.introns);
  const notes = hasTrack || map.schematic ? [scaleCaption(gene, scale)] : [];
  if (gene.countUnit) notes.push(COUNT_CAPTIONS[gene.countUnit]);
  let key: Layer[] = [];
  if (hasGraph) {
    const graph = drawGraph(view, model, inner - before - after + 2 * OVERHANG, options);
    y += 4;
    add({ id: 'graph', shapes: graph.shapes, height: graph.layout.height + 6 }, MARGIN + before - OVERHANG);
    if (isEstimated(gene)) notes.push('arcs give the reads across each junction');
    notes.push(...omissions(graph.layout, options.minJunctionCount, graph.omitted));
    key = flowKey(graph.key, inner, palette);
    scale = scaleUnderBoxes(graph.layout) ?? scale;
  }
  if (hasTrack) {
    const plot = plotScale(scale, before, inner - after);
    y += 4;
    add({ id: 'axis', ...drawHeader(gene, scale, plot, frame.columns, palette) });
    const stripes = drawStripes(
      gene,
      markedStretches(view, rows),
      plot,
      rows.length * frame.rowHeight,
      palette,
    );
    add({ id: 'stripes', shapes: stripes, height: 0 });
    rows.forEach((row, index) => {
      const shapes = drawRow(row, frame, plot, palette);
      add({ id: `${row.kind}-${index + 1}`, shapes, height: frame.rowHeight });
    });
    reasonLines(view).forEach((line, index) => {
      if (index === 0) y += 8;
      add(paragraph(`reason-${index + 1}`, line, 10, inner, palette.text));
    });
    notes.push(...trackNotes(view, rows));
  }

  y += 12;
  layers.push(...key.map((entry) => ({ ...entry, x: entry.x + MARGIN, y: entry.y + y })));
  y += key.length > 0 ? key.at(-1)!.y + 17 : 0;
  add(
    paragraph(
      'notes',
      notes.map((note) => `${note[0]!.toUpperCase()}${note.slice(1).replace(/\.$/, '')}.`).join(' '),
      10,
      inner,
      palette.muted,
    ),
  );

  const height = Math.ceil(y + MARGIN - 4);
  const background: Shape = { kind: 'rect', x: 0, y: 0, width, height, fill: palette.surface };
  return {
    title,
    width,
    height,
    layers: [{ id: 'background', x: 0, y: 0, shapes: [background] }, ...layers],
  };
}

/** A gene's figure as SVG text. The same view and options always give the same bytes. */
export function renderFigureSvg(view: GeneView, options: Partial<FigureOptions> = {}): string {
  return toSvg(drawFigure(view, options));
}
