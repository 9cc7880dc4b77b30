import { arcY, type Arc } from '../drawing/arc';
import type { GeneItem } from '../gene/gene-view';
import type { GraphLayout } from './graph-layout';
import { boundsOfItem } from './graph-shapes';
import { clamp } from '../../model/clamp';
import { grow, overlaps, type Bounds, type Shape } from '../drawing/shapes';
import { textBounds } from '../drawing/text';

/** How far from a line the pointer may be. */
const REACH = 6;

function contains(bounds: Bounds, x: number, y: number): boolean {
  return overlaps(bounds, { x, y, width: 0, height: 0 });
}

/** The item whose label is at this point. */
export function labelAt(shapes: readonly Shape[], x: number, y: number): GeneItem | null {
  const label = shapes.find(
    (shape) => shape.kind === 'text' && shape.item && contains(grow(textBounds(shape), 2), x, y),
  );
  return label?.item ?? null;
}

function distanceToArc(arc: Arc, x: number, y: number): number {
  if (x < arc.left - 2 * REACH || x > arc.right + 2 * REACH) return Infinity;
  let least = Infinity;
  // The arc is steep at its ends, so each pixel column near the pointer is a vertical stretch.
  for (let column = x - REACH; column <= x + REACH; column++) {
    const [a, b] = [clamp(column, arc.left, arc.right), clamp(column + 1, arc.left, arc.right)];
    const [p, q] = [arcY(arc, a), arcY(arc, b)];
    least = Math.min(least, Math.hypot(x - clamp(x, a, b), y - clamp(y, Math.min(p, q), Math.max(p, q))));
  }
  return least;
}

/** The exon or junction at a point of the layout: a box, a flag, or else the nearest arc within reach. */
export function itemAt(layout: GraphLayout, x: number, y: number): GeneItem | null {
  const box = layout.boxes.find((each) => contains(grow(each, 0.5), x, y));
  if (box) {
    const share = clamp((x - box.x) / box.width, 0, 0.999);
    return { kind: 'exon', node: box.nodes[Math.floor(share * box.nodes.length)]! };
  }
  for (const { edge, x: flagX } of layout.flags) {
    const item = { kind: 'junction', edge } as const;
    if (Math.abs(flagX - x) < 7 && contains(grow(boundsOfItem(layout, item)!, 2), x, y)) return item;
  }
  let nearest: GeneItem | null = null;
  let least = REACH;
  for (const { arc, edge, thickness } of layout.links) {
    const distance = distanceToArc(arc, x, y) - thickness / 2;
    if (distance < least) [nearest, least] = [{ kind: 'junction', edge }, distance];
  }
  return nearest;
}

/** Each exon from the left, followed by its flags and by the junctions that lead right from it, shortest first. */
export function itemsInOrder(layout: GraphLayout): GeneItem[] {
  const stops = layout.boxes.map(({ nodes }): GeneItem[] => nodes.map((node) => ({ kind: 'exon', node })));
  for (const { box, edge } of layout.flags) stops[box]!.push({ kind: 'junction', edge });
  for (const { from, to, edge } of layout.links.toSorted((a, b) => a.arc.right - b.arc.right)) {
    stops[Math.min(from, to)]!.push({ kind: 'junction', edge });
  }
  return stops.flat();
}
