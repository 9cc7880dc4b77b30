import { greatestCommonDivisor } from '../integer/integer-program';
import { addMultiple, exact, known, termOf, unknown, withoutUnknown, type Form } from './form';

/** Propagation can creep a unit at a time; what it leaves open, the whole-number solution at the end settles. */
const PROPAGATION_ROUNDS = 3;

/** Weights that must each be 1 or more, with a range that each of their unknowns is known to lie in. */
export class Unknowns {
  constructor(
    readonly weights: Form[],
    readonly low: number[],
    readonly high: number[],
  ) {}

  introduce(low: number, high: number): Form {
    this.low.push(low);
    return unknown(this.high.push(high) - 1);
  }

  least({ constant, terms }: Form): number {
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index]!;
      constant = exact(constant + exact(term * (term > 0 ? this.low[index]! : this.high[index]!)));
    }
    return constant;
  }

  most({ constant, terms }: Form): number {
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index]!;
      constant = exact(constant + exact(term * (term > 0 ? this.high[index]! : this.low[index]!)));
    }
    return constant;
  }

  /** Makes `equation` zero by removing one unknown. False if no whole numbers can. */
  solve(equation: Form): boolean {
    if (equation.terms.length === 0) return equation.constant === 0;
    const factor = equation.terms.reduce(greatestCommonDivisor, 0);
    if (equation.constant % factor !== 0) return false;
    const constant = equation.constant / factor;
    const terms = equation.terms.map((term) => term / factor);
    let pivot = smallestTerm(terms);
    // Euclid's algorithm on the terms, as a change of unknowns that keeps every whole solution.
    for (; Math.abs(terms[pivot]!) > 1; pivot = smallestTerm(terms)) {
      for (let other = 0; other < terms.length; other++) {
        const quotient = Math.trunc(terms[other]! / terms[pivot]!);
        if (other === pivot || quotient === 0) continue;
        terms[other]! -= quotient * terms[pivot]!;
        this.shear(pivot, other, quotient);
      }
    }
    this.eliminate(pivot, { constant, terms });
    return true;
  }

  /** Narrows the ranges, and removes unknowns that have one value left. False if some weight cannot reach 1. */
  narrow(): boolean {
    const { low, high } = this;
    for (let round = 0, changed = true; changed && round < PROPAGATION_ROUNDS; round++) {
      changed = false;
      for (const weight of this.weights) {
        const spare = this.most(weight) - 1;
        if (spare < 0) return false;
        for (let index = 0; index < weight.terms.length; index++) {
          const term = weight.terms[index]!;
          if (term === 0) continue;
          const span = Math.floor(spare / Math.abs(term));
          if (span >= high[index]! - low[index]!) continue;
          if (term > 0) low[index] = high[index]! - span;
          else high[index] = low[index]! + span;
          changed = true;
        }
      }
    }
    for (let index = low.length - 1; index >= 0; index--) {
      if (low[index] === high[index])
        this.eliminate(index, addMultiple(known(-low[index]!), 1, unknown(index)));
    }
    return this.weights.every((weight) => this.most(weight) >= 1);
  }

  /** Renames `pivot + quotient × other` to `pivot`. */
  private shear(pivot: number, other: number, quotient: number): void {
    const renamed = addMultiple(unknown(pivot), quotient, unknown(other));
    [this.low[pivot], this.high[pivot]] = [this.least(renamed), this.most(renamed)];
    this.weights.forEach((weight, index) => {
      this.weights[index] = addMultiple(weight, exact(-quotient * termOf(weight, pivot)), unknown(other));
    });
  }

  /** The `pivot` term of `equation` is 1 or -1. */
  private eliminate(pivot: number, equation: Form): void {
    const { weights } = this;
    for (let index = 0; index < weights.length; index++) {
      const term = termOf(weights[index]!, pivot);
      const weight =
        term === 0 ? weights[index]! : addMultiple(weights[index]!, -term * equation.terms[pivot]!, equation);
      weights[index] = withoutUnknown(weight, pivot);
    }
    this.low.splice(pivot, 1);
    this.high.splice(pivot, 1);
  }
}

function smallestTerm(terms: readonly number[]): number {
  let smallest = -1;
  terms.forEach((term, index) => {
    if (term !== 0 && (smallest < 0 || Math.abs(term) <= Math.abs(terms[smallest]!))) smallest = index;
  });
  return smallest;
}
