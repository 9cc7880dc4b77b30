import type { Form } from './form';

/** The arcs that a bundle has been routed along, newest first. */
export interface Trace {
  arc: number;
  earlier: Trace | undefined;
}

/** One or more paths that agree from vertex `left` to vertex `right`. Never changed, so states share them. */
export class Bundle implements Form {
  constructor(
    readonly left: number,
    readonly right: number,
    readonly constant: number,
    readonly terms: readonly number[],
    readonly least: number,
    readonly most: number,
    /** A bit for each pending requirement that its paths may still serve. */
    readonly mask: bigint,
    readonly trace: Trace,
  ) {}

  withMask(mask: bigint): Bundle {
    if (mask === this.mask) return this;
    return new Bundle(
      this.left,
      this.right,
      this.constant,
      this.terms,
      this.least,
      this.most,
      mask,
      this.trace,
    );
  }

  weighing({ constant, terms }: Form, least: number, most: number): Bundle {
    return new Bundle(this.left, this.right, constant, terms, least, most, this.mask, this.trace);
  }

  routed(arc: number, left: number, right: number, mask: bigint): Bundle {
    return new Bundle(left, right, this.constant, this.terms, this.least, this.most, mask, {
      arc,
      earlier: this.trace,
    });
  }

  end(side: Side): number {
    return side === RIGHT ? this.right : this.left;
  }
}

/** The search starts at a cut, and grows bundles leftwards to the source and rightwards to the sink. */
export type Side = typeof LEFT | typeof RIGHT;
export const LEFT = 1;
export const RIGHT = 2;
export const BOTH = 3;

export interface Finished {
  bundle: Bundle;
  earlier: Finished | undefined;
}

export interface State {
  bundles: Bundle[];
  /** Bundles that run from source to sink, and on which nothing more depends. */
  finished: Finished | undefined;
  /** How many more times a bundle may be split. */
  slack: number;
  /** The range of each unknown. */
  low: readonly number[];
  high: readonly number[];
  /** A bit for each requirement that is not yet sure to be met. */
  pending: bigint;
}

/** Heaviest first; 0 only for bundles that are interchangeable as far as `sides` can tell. */
export function compareBundles(a: Bundle, b: Bundle, sides: number): number {
  const difference =
    b.most - a.most ||
    (sides & LEFT && a.left - b.left) ||
    (sides & RIGHT && a.right - b.right) ||
    a.constant - b.constant;
  if (difference !== 0) return difference;
  if (a.terms !== b.terms) {
    if (a.terms.length !== b.terms.length) return a.terms.length - b.terms.length;
    for (let index = 0; index < a.terms.length; index++) {
      if (a.terms[index] !== b.terms[index]) return a.terms[index]! - b.terms[index]!;
    }
  }
  return a.mask === b.mask ? 0 : a.mask < b.mask ? -1 : 1;
}

/** Insertion sort: a step moves only a few bundles out of place. */
export function sortBundles(bundles: Bundle[], sides: number): void {
  for (let next = 1; next < bundles.length; next++) {
    const bundle = bundles[next]!;
    let slot = next;
    for (; slot > 0 && compareBundles(bundles[slot - 1]!, bundle, sides) > 0; slot--)
      bundles[slot] = bundles[slot - 1]!;
    bundles[slot] = bundle;
  }
}
