/**
 * The canonical form of a state, under which it is remembered: all that its fate depends on, and nothing of how
 * it was reached. See docs/algorithms.md#dead-states.
 */
import type { Board } from './board';
import { termOf } from './form';
import type { Mask } from './mask';
import { BOTH, includesSide, LEFT, RIGHT, type Sides } from './sides';
import type { State } from './state';

/** One key is written over and over, to spare an array for each state. */
export class StateKey {
  /** Only the first `length` count. */
  readonly numbers: number[] = [];
  length = 0;
  private readonly maskNumbers = new Map<Mask, number>();

  constructor(private readonly board: Board) {}

  /**
   * The bundles must be sorted for `sides`. The slack is left out, since the table holds it beside the key; so are
   * the unknowns' ranges, which follow from the weights.
   */
  write({ bundles, low, pending }: State, sides: Sides): this {
    const { numbers, board } = this;
    const { size } = board.network;
    const sink = size - 1;
    const unknowns = low.length;
    let length = 0;
    numbers[length++] = packed(unknowns, sides, BOTH + 1);
    numbers[length++] = this.numberOf(pending);
    for (const word of board.openWords) numbers[length++] = word;
    for (const bundle of bundles) {
      // An end on a side that is not being searched counts as having arrived.
      const left = includesSide(sides, LEFT) ? bundle.left : 0;
      const right = includesSide(sides, RIGHT) ? bundle.right : sink;
      if (sides !== BOTH && left === 0 && right === sink) continue;
      numbers[length++] = packed(left, right, size);
      numbers[length++] = bundle.constant;
      for (let index = 0; index < unknowns; index++) numbers[length++] = termOf(bundle, index);
      if (pending !== 0n) numbers[length++] = this.numberOf(bundle.mayServe);
    }
    this.length = length;
    return this;
  }

  /** A mask may be too long for a number, so each is numbered when it is first seen. */
  private numberOf(mask: Mask): number {
    if (mask === 0n) return 0;
    let number = this.maskNumbers.get(mask);
    if (number === undefined) this.maskNumbers.set(mask, (number = this.maskNumbers.size + 1));
    return number;
  }
}

/** Two numbers as one; `second` is below `base`. */
function packed(first: number, second: number, base: number): number {
  return first * base + second;
}
