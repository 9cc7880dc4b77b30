/**
 * The links of a residual graph. Each arc has two, numbered 2 × arc and 2 × arc + 1: one runs against it and
 * lowers its load, and the other runs along it and raises it. See docs/algorithms.md#lower-bounds.
 */

export function linkAgainst(arc: number): number {
  return 2 * arc;
}

export function linkAlong(arc: number): number {
  return 2 * arc + 1;
}

export function arcOfLink(link: number): number {
  return link >> 1;
}

export function runsAlong(link: number): boolean {
  return (link & 1) === 1;
}

/** The other link of the same arc. */
export function opposite(link: number): number {
  return link ^ 1;
}
