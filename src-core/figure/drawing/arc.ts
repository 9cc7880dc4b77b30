import { d } from './shapes';

/**
 * A junction's curve: a quarter ellipse up from each end, joined by a flat top. Unlike a parabola, it clears the
 * arcs under it right to its ends, and leaves a level stretch for its count.
 */
export interface Arc {
  left: number;
  right: number;
  /** The y of both ends. */
  base: number;
  /** Negative above the row, positive below, and 0 for a straight join. */
  rise: number;
  /** The width of each quarter ellipse. */
  shoulder: number;
}

export function arcY(arc: Arc, x: number): number {
  const fromEnd = Math.max(0, Math.min(x - arc.left, arc.right - x));
  if (fromEnd >= arc.shoulder) return arc.base + arc.rise;
  return arc.base + arc.rise * Math.sqrt(1 - (1 - fromEnd / arc.shoulder) ** 2);
}

export function arcPath({ left, right, base, rise, shoulder }: Arc): string {
  if (rise === 0) return d`M${left} ${base}H${right}`;
  const quarter = d`A${shoulder} ${Math.abs(rise)} 0 0 ${rise < 0 ? 1 : 0} `;
  return (
    d`M${left} ${base}` +
    quarter +
    d`${left + shoulder} ${base + rise}H${right - shoulder}` +
    quarter +
    d`${right} ${base}`
  );
}
