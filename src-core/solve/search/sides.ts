/** The search starts at a cut, and grows bundles leftwards to the source and rightwards to the sink. */
export type Side = typeof LEFT | typeof RIGHT;
/** One side or both, as a bit for each. */
export type Sides = Side | typeof BOTH;

export const LEFT = 1;
export const RIGHT = 2;
export const BOTH = 3;

export function includesSide(sides: Sides, side: Side): boolean {
  return (sides & side) !== 0;
}
