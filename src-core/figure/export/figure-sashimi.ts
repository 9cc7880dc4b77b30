import { clamp } from '../../model/clamp';
import { PALETTES } from '../drawing/palette';
import type { GeneView } from '../gene/gene-view';
import { paintGraph } from '../graph/graph-paint';
import { layoutSashimi, roomyRowHeight } from '../sashimi/sashimi-layout';
import type { SashimiModel } from '../sashimi/sashimi-model';
import { drawSashimiRow } from '../sashimi/sashimi-shapes';
import type { Plot } from '../track/genome-scale';
import type { FigureOptions } from './figure-options';

/** All rows together get about half of a page's height, 115 mm, unless they are so many that each would be too low. */
const ALL_ROWS_HEIGHT = 435;
const ROW_HEIGHTS = { least: 40, greatest: 190 };
const COVERAGE_HEIGHT = 70;

/** `nameRoom` is the width to the right of the plot. */
export function drawSashimi(
  view: GeneView,
  model: SashimiModel,
  plot: Plot,
  nameRoom: number,
  options: FigureOptions,
) {
  const palette = PALETTES[options.theme];
  const room = clamp(
    Math.floor(ALL_ROWS_HEIGHT / model.rows.length),
    ROW_HEIGHTS.least,
    ROW_HEIGHTS.greatest,
  );
  const rowHeight = Math.min(room, roomyRowHeight(model, plot, COVERAGE_HEIGHT));
  const layout = layoutSashimi(model, plot, rowHeight, options.yAxis);
  const paint = paintGraph(view, palette);
  const rows = layout.rows.map((row) => drawSashimiRow(row, layout, paint, nameRoom, palette));
  return { rowHeight, rows, omitted: rows.reduce((sum, { omitted }) => sum + omitted, 0) };
}
