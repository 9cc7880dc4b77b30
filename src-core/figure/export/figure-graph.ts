import { PALETTES } from '../drawing/palette';
import type { GeneView } from '../gene/gene-view';
import { constraintsToDraw } from '../graph/constraint-lanes';
import { graphKey } from '../graph/graph-key';
import { labelCounts } from '../graph/graph-labels';
import { layoutGraph, MAX_SPREAD, naturalWidth, type GraphLayout } from '../graph/graph-layout';
import type { GraphModel } from '../graph/graph-model';
import { paintGraph } from '../graph/graph-paint';
import { graphBody, graphMarks } from '../graph/graph-shapes';
import type { GenomeScale } from '../track/genome-scale';
import type { FigureOptions } from './figure-options';

/** The limit for a gene so tangled that no width has room for every count. */
const TANGLED_WIDTH = 5000;
/** With more counts than this, a gene is taken to be so without trying. */
const MAX_COUNTS = 600;
/** How far the graph's own margin reaches beyond the track's plot. */
export const OVERHANG = 20;

/** Schematic exons have no place of their own, so each stands right under its box if every one has a box. */
export function scaleUnderBoxes(layout: GraphLayout): GenomeScale | null {
  const { map } = layout.model;
  if (!map.schematic || layout.boxes.length === 0 || layout.boxes.length !== map.row.length) return null;
  const share = (x: number) => (x - OVERHANG) / (layout.width - 2 * OVERHANG);
  return {
    blocks: layout.boxes.map(({ nodes }) => map.exons[nodes[0]!]!),
    shares: layout.boxes.flatMap(({ x, width }) => [share(x), share(x + width)]),
  };
}

export function drawGraph(view: GeneView, model: GraphModel, width: number, options: FigureOptions) {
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
export function widthForCounts(view: GeneView, model: GraphModel, options: FigureOptions): number {
  const natural = Math.ceil(naturalWidth(model));
  const tooMany = model.links.length + model.flags.length > MAX_COUNTS;
  const widths = tooMany ? [] : [1, 1.2, 1.5, 1.8, MAX_SPREAD].map((factor) => Math.ceil(natural * factor));
  return (
    widths.find((width) => drawGraph(view, model, width, options).omitted === 0) ??
    Math.min(natural, TANGLED_WIDTH)
  );
}
