import { clamp } from '../../model/clamp';
import type { Coverage } from '../../model/evidence';
import { d } from '../drawing/shapes';
import { pixelsOf, type Plot } from './genome-scale';

/** Columns of half a pixel, 0.13 mm, are too fine to be seen as steps in print. */
const COLUMNS_PER_PIXEL = 2;

/**
 * The depth across a plot. Each column has the greatest depth of its bases and not their mean, so that a narrow
 * exon keeps its height, and the axis ends at a depth that some base has, at any width.
 */
export class DepthProfile {
  private readonly columns: Float64Array;
  /** The greatest depth in sight. */
  readonly peak: number = 0;

  constructor(
    coverage: Coverage,
    private readonly plot: Plot,
  ) {
    this.columns = new Float64Array(Math.max(1, Math.ceil((plot.right - plot.left) * COLUMNS_PER_PIXEL)));
    let end = coverage.start - 1;
    for (const [run, depth] of coverage.depths.entries()) {
      const start = end + 1;
      end += coverage.lengths[run]!;
      if (depth === 0 || end < plot.sight[0] || start > plot.sight[1]) continue;
      this.peak = Math.max(this.peak, depth);
      const [first, last] = this.columnsUnder(...pixelsOf(plot, [start, end]));
      for (let at = first; at <= last; at++) this.columns[at] = Math.max(this.columns[at]!, depth);
    }
  }

  /** At least one, however narrow the stretch. */
  private columnsUnder(left: number, right: number): [first: number, last: number] {
    const edgeAt = (x: number) => Math.round((x - this.plot.left) * COLUMNS_PER_PIXEL);
    const first = clamp(edgeAt(left), 0, this.columns.length - 1);
    return [first, clamp(edgeAt(right) - 1, first, this.columns.length - 1)];
  }

  /** The greatest depth between two pixels. */
  greatest(left: number, right: number): number {
    const [first, last] = this.columnsUnder(left, right);
    return this.columns.subarray(first, last + 1).reduce((most, depth) => Math.max(most, depth), 0);
  }

  /** A closed path that stands on `floor`, with `perRead` pixels of height for each read. */
  outline(floor: number, perRead: number): string {
    const { left, right } = this.plot;
    let path = d`M${left} ${floor}`;
    this.columns.forEach((depth, at) => {
      if (depth !== this.columns[at - 1])
        path += d`H${left + at / COLUMNS_PER_PIXEL}V${floor - depth * perRead}`;
    });
    return path + d`H${right}V${floor}z`;
  }
}
