import { arcPath } from '../drawing/arc';
import type { GeneItem, GeneView } from '../gene/gene-view';
import { nameOnBox, type Sight } from './graph-labels';
import { LANE_HEIGHT, type GraphLayout, type PlacedLink } from './graph-layout';
import { EMPHASIS_RANK, toneOfBox, type GraphPaint } from './graph-paint';
import { constraintLabel } from '../gene/names';
import { inkOn, mix, type Palette } from '../drawing/palette';
import { d, grow, type Bounds, type Shape } from '../drawing/shapes';
import { formatCount } from '../gene/numbers';
import { textWidth } from '../drawing/text';

/** The solid arcs, back to front: faded arcs, then plain ones, then lit ones; within each, thick over thin. */
export function linksInDrawingOrder(layout: GraphLayout, paint: GraphPaint): PlacedLink[] {
  const rank = (link: PlacedLink) => EMPHASIS_RANK[paint.edges[link.edge]!.emphasis];
  return layout.links
    .filter(({ uncrossed }) => !uncrossed)
    .sort((a, b) => rank(a) - rank(b) || a.count - b.count);
}

/** The arcs and boxes. In the window Sigma draws these, from the same layout and paint. */
export function graphBody(layout: GraphLayout, paint: GraphPaint): Shape[] {
  const arcs = linksInDrawingOrder(layout, paint).map(({ arc, edge, thickness }): Shape => ({
    kind: 'path',
    d: arcPath(arc),
    stroke: paint.edges[edge]!.colour,
    strokeWidth: thickness,
  }));
  const boxes = layout.boxes.map(({ x, y, width, height, nodes }): Shape => {
    const fill = toneOfBox(paint, nodes).colour;
    return { kind: 'rect', x, y, width, height, radius: Math.min(3, width / 4), fill };
  });
  return [...arcs, ...boxes];
}

/** A triangle that points along the transcript where it starts, and a square where it ends. */
export function flagGlyph(role: 'start' | 'end', x: number, y: number, heading: 1 | -1): string {
  if (role === 'end') return d`M${x - 3.5} ${y - 3.5}h7v7h-7z`;
  return d`M${x - 3 * heading} ${y - 4.5}l${8 * heading} 4.5l${-8 * heading} 4.5z`;
}

function constraintBars(view: GeneView, layout: GraphLayout, palette: Palette): Shape[] {
  const clashing = new Set(view.result?.clash?.constraints);
  return layout.constraints.bars.flatMap(({ constraint, lane, chains }) => {
    const { disabled, demand } = view.gene.constraints[constraint]!;
    const strong = clashing.has(constraint) || view.litConstraint === constraint;
    const hue = clashing.has(constraint) ? palette.bad : strong ? palette.text : palette.muted;
    const fill = disabled ? palette.surface : strong ? hue : mix(hue, palette.surface, 0.78);
    const stroke = strong ? hue : mix(hue, palette.surface, 0.35);
    const y = layout.constraints.top + lane * LANE_HEIGHT;
    const line = (from: Bounds, to: Bounds, dashed?: boolean): Shape => ({
      kind: 'path',
      d: d`M${from.x + from.width} ${y + 6}H${Math.max(to.x, from.x + from.width)}`,
      stroke,
      dashed,
    });
    const [first, second] = chains.map((chain) => chain.map((box) => layout.boxes[box]!));
    const shapes = second ? [line(first!.at(-1)!, second[0]!, true)] : [];
    for (const boxes of second ? [first!, second] : [first!]) {
      shapes.push(line(boxes[0]!, boxes.at(-1)!, disabled));
      for (const { x, width } of boxes) {
        shapes.push({
          kind: 'rect',
          x,
          y: y + 0.5,
          width,
          height: 11,
          radius: 2,
          fill,
          stroke,
          dashed: disabled,
        });
      }
    }
    const captions = [
      constraintLabel(constraint),
      disabled ? 'off' : demand > 1 ? `≥${formatCount(demand)}` : '',
    ];
    captions.forEach((text, index) => {
      const box = first![index];
      if (!text || !box || textWidth(text, 9) > box.width - 1) return;
      const ink = strong && !disabled ? inkOn(fill) : palette.text;
      shapes.push({
        kind: 'text',
        text,
        x: box.x + box.width / 2,
        y: y + 6,
        size: 9,
        anchor: 'middle',
        fill: ink,
      });
    });
    return shapes;
  });
}

/** All that lies over the arcs and boxes but the counts: names, flags, rings, constraints and dashed arcs. */
export function graphMarks(
  view: GeneView,
  layout: GraphLayout,
  paint: GraphPaint,
  palette: Palette,
  sight: Sight,
): Shape[] {
  const shapes = constraintBars(view, layout, palette);
  for (const { arc, edge, uncrossed } of layout.links) {
    if (uncrossed)
      shapes.push({
        kind: 'path',
        d: arcPath(arc),
        stroke: paint.edges[edge]!.colour,
        strokeWidth: 1.3,
        dashed: true,
      });
  }
  for (const { edge, role, heading, side, x, y, box } of layout.flags) {
    if (x < sight.left - 8 || x > sight.right + 8) continue;
    const { colour } = paint.edges[edge]!;
    const tip = y + (side === 'above' ? -10 : 10);
    const item = { kind: 'junction', edge } as const;
    shapes.push({ kind: 'path', d: d`M${x} ${y}V${tip}`, stroke: colour, strokeWidth: 1.2, item });
    if (layout.boxes[box]!.width >= 4) {
      shapes.push({ kind: 'path', d: flagGlyph(role, x, tip, heading), fill: colour, item });
    }
  }

  const parting = new Set(view.result?.ambiguity?.partingNodes);
  for (const box of layout.boxes) {
    if (box.x + box.width < sight.left || box.x > sight.right) continue;
    if (box.nodes.some((node) => parting.has(node))) {
      shapes.push({ kind: 'rect', ...grow(box, 2.5), radius: 5, stroke: palette.tie, strokeWidth: 2 });
    }
    const name = nameOnBox(box);
    if (!name) continue;
    const tone = toneOfBox(paint, box.nodes);
    const fill = tone.emphasis === 'faded' ? palette.muted : inkOn(tone.colour);
    shapes.push({
      kind: 'text',
      ...name,
      x: box.x + box.width / 2,
      y: box.y + box.height / 2,
      anchor: 'middle',
      fill,
    });
  }
  return shapes;
}

/** Where an exon or junction is drawn; `null` if it is hidden. A junction inside a run is at its box. */
export function boundsOfItem(layout: GraphLayout, item: GeneItem): Bounds | null {
  const { boxOf, gene } = layout.model;
  if (item.kind === 'exon') return layout.boxes[boxOf[item.node] ?? -1] ?? null;
  const link = layout.links.find(({ edge }) => edge === item.edge);
  if (link) {
    const { left, right, base, rise } = link.arc;
    return { x: left, y: Math.min(base, base + rise), width: right - left, height: Math.abs(rise) };
  }
  const flag = layout.flags.find(({ edge }) => edge === item.edge);
  if (flag) return { x: flag.x - 5, y: flag.y + (flag.side === 'above' ? -15 : 5), width: 10, height: 10 };
  const box = boxOf[gene.from[item.edge] ?? -1] ?? -1;
  return box === boxOf[gene.to[item.edge] ?? -1] ? (layout.boxes[box] ?? null) : null;
}

/** Marks the exon or junction that is chosen or pointed at. */
export function outlineItem(layout: GraphLayout, item: GeneItem, stroke: string): Shape[] {
  const link = item.kind === 'junction' && layout.links.find(({ edge }) => edge === item.edge);
  if (link) return [{ kind: 'path', d: arcPath(link.arc), stroke, strokeWidth: link.thickness + 1.5 }];
  const bounds = boundsOfItem(layout, item);
  return bounds ? [{ kind: 'rect', ...grow(bounds, 2), radius: 5, stroke, strokeWidth: 2 }] : [];
}
