import type { GeneItem } from '../gene/gene-view';

export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dashed?: boolean;
  /** What pointing at the shape means. */
  item?: GeneItem;
}

export interface RectShape extends Bounds, Paint {
  kind: 'rect';
  radius?: number;
}

export interface PathShape extends Paint {
  kind: 'path';
  d: string;
}

export interface TextShape extends Paint {
  kind: 'text';
  text: string;
  x: number;
  /** The middle of the line, not its baseline. */
  y: number;
  size: number;
  anchor?: 'middle' | 'end';
  bold?: boolean;
}

/** What the layout draws, in pixels with y downwards. The window and the saved figure show the same shapes. */
export type Shape = RectShape | PathShape | TextShape;

/** Two decimals keep the files small, and the same on every machine. */
export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Path data from a template, with its numbers rounded. */
export function d(parts: TemplateStringsArray, ...values: number[]): string {
  return parts.reduce((data, part, i) => `${data}${round(values[i - 1]!)}${part}`);
}

/** Presentation attributes only: the page's content security policy forbids `style`. */
export function svgAttributes(shape: Shape): Record<string, string | number | undefined> {
  const paint = {
    fill: shape.fill ?? 'none',
    stroke: shape.stroke,
    'stroke-width': shape.stroke && round(shape.strokeWidth ?? 1),
    'stroke-dasharray': shape.dashed ? '3 2' : undefined,
  };
  switch (shape.kind) {
    case 'path':
      return { d: shape.d, ...paint };
    case 'rect':
      return {
        x: round(shape.x),
        y: round(shape.y),
        width: round(shape.width),
        height: round(shape.height),
        rx: shape.radius && round(shape.radius),
        ...paint,
      };
    case 'text':
      // Drawing programs ignore `dominant-baseline`, so the baseline is worked out here.
      return {
        x: round(shape.x),
        y: round(shape.y + shape.size * 0.36),
        'font-size': shape.size,
        'font-weight': shape.bold ? 'bold' : undefined,
        'text-anchor': shape.anchor,
        ...paint,
      };
  }
}

export function grow({ x, y, width, height }: Bounds, by: number): Bounds {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function overlaps(a: Bounds, b: Bounds): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
