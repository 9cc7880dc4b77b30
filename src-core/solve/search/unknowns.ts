/**
 * Reasoning about unknown weights: linear Diophantine equations are solved by Euclid's algorithm, and ranges are
 * narrowed by bounds propagation. See docs/algorithms.md#unknown-weights.
 */
import { greatestCommonDivisor } from '../integer/integer-program';
import { addMultiple, exact, known, termOf, unknown, withoutUnknown, type Form } from './form';

/**
 * Propagation can creep a unit at a time, so it is cut short; the integer program at the end settles what it leaves
 * open. Tuned: more rounds would prune more, and cost more at each split.
 */
const PROPAGATION_ROUNDS = 3;

/** Weights that must each be 1 or more, with a range that each of their unknowns is known to lie in. */
export class Unknowns {
  constructor(
    readonly weights: Form[],
    readonly low: number[],
    readonly high: number[],
  ) {}

  /** A new unknown with this range. */
  introduce(low: number, high: number): Form {
    this.low.push(low);
    return unknown(this.high.push(high) - 1);
  }

  /** The least that a form can be within the ranges. */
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
    const terms = equation.terms.map((term) => term / factor);
    const pivot = this.reduceToUnitTerm(terms);
    this.eliminate(pivot, { constant: equation.constant / factor, terms });
    return true;
  }

  /** Narrows the ranges, and removes unknowns that have one value left. False if some weight cannot reach 1. */
  narrow(): boolean {
    for (let round = 0, changed = true; changed && round < PROPAGATION_ROUNDS; round++) {
      changed = false;
      for (const weight of this.weights) {
        const spare = this.most(weight) - 1;
        if (spare < 0) return false;
        if (this.narrowBy(weight, spare)) changed = true;
      }
    }
    this.eliminateFixed();
    return this.weights.every((weight) => this.most(weight) >= 1);
  }

  /** A weight may fall `spare` below its greatest value, so no term may take more than that. True if a range shrank. */
  private narrowBy({ terms }: Form, spare: number): boolean {
    const { low, high } = this;
    let changed = false;
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index]!;
      if (term === 0) continue;
      const span = Math.floor(spare / Math.abs(term));
      if (span >= high[index]! - low[index]!) continue;
      if (term > 0) low[index] = high[index]! - span;
      else high[index] = low[index]! + span;
      changed = true;
    }
    return changed;
  }

  private eliminateFixed(): void {
    const { low, high } = this;
    for (let index = low.length - 1; index >= 0; index--) {
      if (low[index] === high[index])
        this.eliminate(index, addMultiple(known(-low[index]!), 1, unknown(index)));
    }
  }

  /** Euclid's algorithm on terms that have no common factor, until one is 1 or -1. Returns that one's index. */
  private reduceToUnitTerm(terms: number[]): number {
    let pivot = smallestTerm(terms);
    for (; Math.abs(terms[pivot]!) > 1; pivot = smallestTerm(terms)) {
      for (let other = 0; other < terms.length; other++) {
        const quotient = Math.trunc(terms[other]! / terms[pivot]!);
        if (other === pivot || quotient === 0) continue;
        terms[other]! -= quotient * terms[pivot]!;
        this.shear(pivot, other, quotient);
      }
    }
    return pivot;
  }

  /** Renames `pivot + quotient × other` to `pivot`. The change is unimodular: whole solutions match one to one. */
  private shear(pivot: number, other: number, quotient: number): void {
    const renamed = addMultiple(unknown(pivot), quotient, unknown(other));
    [this.low[pivot], this.high[pivot]] = [this.least(renamed), this.most(renamed)];
    this.weights.forEach((weight, index) => {
      this.weights[index] = addMultiple(weight, exact(-quotient * termOf(weight, pivot)), unknown(other));
    });
  }

  /** Substitutes for `pivot` in every weight. Its term in `equation` is 1 or -1, so no fraction arises. */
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

/** The index of the term nearest to 0 that is not 0; the last, on a tie. */
function smallestTerm(terms: readonly number[]): number {
  let smallest = -1;
  terms.forEach((term, index) => {
    if (term !== 0 && (smallest < 0 || Math.abs(term) <= Math.abs(terms[smallest]!))) smallest = index;
  });
  return smallest;
}
