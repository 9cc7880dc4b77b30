import { sumOf } from '../model/sum';

/** A small symmetric positive definite matrix, solved by Cholesky's factor. */
export class Cholesky {
  /** Row by row. Only the lower triangle is used; `factorise` replaces it with the factor. */
  readonly entries: number[] = [];
  size = 0;

  constructor(size = 0) {
    this.clear(size);
  }

  clear(size: number): void {
    this.size = size;
    for (let at = 0; at < size * size; at++) this.entries[at] = 0;
  }

  /** Only the lower triangle counts, so `column` is at most `row`. */
  add(row: number, column: number, amount: number): void {
    this.entries[row * this.size + column]! += amount;
  }

  /** Returns half the logarithm of the determinant. No pivot falls below `leastPivot`, which rounding could cause. */
  factorise(leastPivot: number): number {
    const { entries, size } = this;
    let halfLog = 0;
    for (let row = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        let rest = entries[row * size + column]!;
        for (let at = 0; at < column; at++) rest -= entries[row * size + at]! * entries[column * size + at]!;
        entries[row * size + column] =
          column < row ? rest / entries[column * size + column]! : Math.sqrt(Math.max(rest, leastPivot));
      }
      halfLog += Math.log(entries[row * size + row]!);
    }
    return halfLog;
  }

  /** The inverse of the matrix, times `vector`. */
  solve(vector: readonly number[]): number[] {
    const { entries, size } = this;
    const solved = vector.slice();
    for (let row = 0; row < size; row++) {
      for (let at = 0; at < row; at++) solved[row]! -= entries[row * size + at]! * solved[at]!;
      solved[row]! /= entries[row * size + row]!;
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let at = row + 1; at < size; at++) solved[row]! -= entries[at * size + row]! * solved[at]!;
      solved[row]! /= entries[row * size + row]!;
    }
    return solved;
  }

  /** vᵀM⁻¹v. */
  inverseForm(vector: readonly number[]): number {
    return sumOf(this.solve(vector), (solved, row) => solved * vector[row]!);
  }
}
