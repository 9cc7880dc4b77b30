import type { GeneView } from '../gene/gene-view';
import type { GraphLayout } from './graph-layout';
import type { GraphPaint } from './graph-paint';
import { flagGlyph } from './graph-shapes';
import type { Palette } from '../drawing/palette';
import type { Shape } from '../drawing/shapes';

/** A symbol, drawn in a box `width` wide and 12 high, and what it means. */
export interface KeyEntry {
  symbol: Shape[];
  width: number;
  text: string;
}

/** Explains only what this drawing holds. */
export function graphKey(
  view: GeneView,
  layout: GraphLayout,
  paint: GraphPaint,
  palette: Palette,
): KeyEntry[] {
  const entries = paint.key.map(({ colours, text }): KeyEntry => {
    const each = colours.length > 1 ? 5 : 10;
    const symbol = colours.map((fill, i): Shape => ({
      kind: 'rect',
      x: i * each,
      y: 1,
      width: each,
      height: 10,
      fill,
    }));
    return { symbol, width: each * colours.length, text };
  });
  if ([...layout.links, ...layout.flags].some(({ label }) => label.includes('('))) {
    entries.push({ symbol: [], width: 0, text: 'adjusted count (observed)' });
  }
  if (layout.links.some(({ uncrossed }) => uncrossed)) {
    const symbol: Shape[] = [
      { kind: 'path', d: 'M0 6h13', stroke: palette.exon, strokeWidth: 1.3, dashed: true },
    ];
    entries.push({ symbol, width: 13, text: 'annotated, no reads' });
  }
  for (const role of ['start', 'end'] as const) {
    const heading = layout.flags.find((flag) => flag.role === role)?.heading;
    if (!heading) continue;
    const symbol: Shape[] = [{ kind: 'path', d: flagGlyph(role, 5, 6, heading), fill: palette.junction }];
    entries.push({ symbol, width: 10, text: role });
  }
  const box = { kind: 'rect', x: 1, y: 1.5, width: 12, height: 9, radius: 2 } as const;
  if (view.result?.ambiguity?.partingNodes.length) {
    entries.push({
      symbol: [{ ...box, stroke: palette.tie, strokeWidth: 2 }],
      width: 14,
      text: 'where the answers differ',
    });
  }
  if (layout.constraints.lanes > 0) {
    const symbol = [{ ...box, fill: palette.faded, stroke: palette.junction }];
    entries.push({ symbol, width: 14, text: 'constraint' });
  }
  return entries;
}
