/**
 * Bundles, the unit of the search: paths stay together as one until some arc forces them apart.
 * See docs/algorithms.md#the-search.
 */
import type { Form } from './form';
import type { Mask } from './mask';
import { includesSide, LEFT, RIGHT, type Side, type Sides } from './sides';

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
    /** Its paths' total weight, as a form. */
    readonly constant: number,
    readonly terms: readonly number[],
    /** Bounds on that weight, which are equal if it is known. */
    readonly least: number,
    readonly most: number,
    /** The pending requirements that its paths may still serve. */
    readonly mayServe: Mask,
    readonly trace: Trace,
  ) {}

  /** The same bundle, able to serve nothing outside `requirements`. */
  limitedTo(requirements: Mask): Bundle {
    const mayServe = this.mayServe & requirements;
    if (mayServe === this.mayServe) return this;
    const { left, right, constant, terms, least, most, trace } = this;
    return new Bundle(left, right, constant, terms, least, most, mayServe, trace);
  }

  weighing({ constant, terms }: Form, least: number, most: number): Bundle {
    return new Bundle(this.left, this.right, constant, terms, least, most, this.mayServe, this.trace);
  }

  /** The same bundle one arc longer, with these ends. */
  routed(arc: number, left: number, right: number, mayServe: Mask): Bundle {
    const trace = { arc, earlier: this.trace };
    return new Bundle(left, right, this.constant, this.terms, this.least, this.most, mayServe, trace);
  }

  end(side: Side): number {
    return side === RIGHT ? this.right : this.left;
  }

  addArcsTo(arcs: number[]): void {
    for (let trace: Trace | undefined = this.trace; trace; trace = trace.earlier) arcs.push(trace.arc);
  }
}

/** Heaviest first; 0 only for twins, which are interchangeable as far as `sides` can tell. */
export function compareBundles(a: Bundle, b: Bundle, sides: Sides): number {
  if (a.most !== b.most) return b.most - a.most;
  if (includesSide(sides, LEFT) && a.left !== b.left) return a.left - b.left;
  if (includesSide(sides, RIGHT) && a.right !== b.right) return a.right - b.right;
  if (a.constant !== b.constant) return a.constant - b.constant;
  if (a.terms !== b.terms) {
    if (a.terms.length !== b.terms.length) return a.terms.length - b.terms.length;
    for (let index = 0; index < a.terms.length; index++) {
      if (a.terms[index] !== b.terms[index]) return a.terms[index]! - b.terms[index]!;
    }
  }
  return a.mayServe === b.mayServe ? 0 : a.mayServe < b.mayServe ? -1 : 1;
}

/** Insertion sort: a step moves only a few bundles out of place. */
export function sortBundles(bundles: Bundle[], sides: Sides): void {
  for (let next = 1; next < bundles.length; next++) {
    const bundle = bundles[next]!;
    let slot = next;
    for (; slot > 0 && compareBundles(bundles[slot - 1]!, bundle, sides) > 0; slot--)
      bundles[slot] = bundles[slot - 1]!;
    bundles[slot] = bundle;
  }
}
