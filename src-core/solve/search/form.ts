/**
 * Linear forms with whole coefficients, in arithmetic that is exact or else stops.
 * See docs/algorithms.md#unknown-weights.
 */
import { Interrupted } from '../../clock/clock';

/** A weight that may depend on whole-number unknowns: `constant + terms · unknowns`. */
export interface Form {
  constant: number;
  /** Without trailing zeros, so that a known weight has none. */
  terms: readonly number[];
}

export const NO_TERMS: readonly number[] = [];

/** Past what a double holds exactly nothing can be proved, so the search ends as if it had been stopped. */
export function exact(value: number): number {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new Interrupted(
      'The search met a weight too large to work with exactly; smaller counts may let it finish',
    );
  return value;
}

export function known(constant: number): Form {
  return { constant, terms: NO_TERMS };
}

/** The form that is just the unknown at `index`. */
export function unknown(index: number): Form {
  const terms: number[] = [];
  while (terms.length < index) terms.push(0);
  terms.push(1);
  return { constant: 0, terms };
}

/** `a + factor × b`. */
export function addMultiple(a: Form, factor: number, b: Form): Form {
  const constant = exact(a.constant + exact(factor * b.constant));
  if (b.terms.length === 0) return { constant, terms: a.terms };
  const terms: number[] = [];
  for (let index = 0; index < a.terms.length || index < b.terms.length; index++) {
    terms.push(exact(termOf(a, index) + exact(factor * termOf(b, index))));
  }
  return { constant, terms: trimmed(terms) };
}

export function termOf({ terms }: Form, index: number): number {
  return index < terms.length ? terms[index]! : 0;
}

/** Drops an unknown, and renumbers those after it. */
export function withoutUnknown(form: Form, index: number): Form {
  if (index >= form.terms.length) return form;
  return { constant: form.constant, terms: trimmed(form.terms.filter((_, other) => other !== index)) };
}

export function valueAt({ constant, terms }: Form, point: readonly number[]): number {
  return terms.reduce((sum, term, index) => exact(sum + exact(term * point[index]!)), constant);
}

function trimmed(terms: number[]): readonly number[] {
  while (terms.length > 0 && terms[terms.length - 1] === 0) terms.pop();
  return terms.length > 0 ? terms : NO_TERMS;
}
