import type { Palette } from '../drawing/palette';
import type { Shape, TextShape } from '../drawing/shapes';
import type { TrackRow } from './track-model';

/** One of the columns to the right of the exons. `x` is its left edge, and `y` the middle of the line. */
export interface Column {
  width: number;
  /** Where the title needs more room than one line as wide as the column. */
  titleWidth?: number;
  titleHeight?: number;
  /** Where a cell needs more than one line. */
  rowHeight?: number;
  title: (x: number, y: number, palette: Palette) => Shape[];
  cell: (row: TrackRow, x: number, y: number, colour: string, palette: Palette) => Shape[];
}

export const fine = (text: string, x: number, y: number, palette: Palette): TextShape => ({
  kind: 'text',
  text,
  x,
  y,
  size: 10,
  fill: palette.muted,
});
