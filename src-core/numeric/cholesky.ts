/** The lower factor of a symmetric matrix, in place. No squared pivot falls below `leastPivot`. */
export function factorise(matrix: Float64Array[], leastPivot: number): Float64Array[] {
  matrix.forEach((row, a) => {
    for (let b = 0; b <= a; b++) {
      let rest = row[b]!;
      for (let k = 0; k < b; k++) rest -= row[k]! * matrix[b]![k]!;
      row[b] = b < a ? rest / matrix[b]![b]! : Math.sqrt(Math.max(rest, leastPivot));
    }
  });
  return matrix;
}

/** vᵀM⁻¹v, given the factor of M. */
export function inverseForm(factor: readonly Float64Array[], vector: ArrayLike<number>): number {
  const solved = new Float64Array(factor.length);
  let squares = 0;
  factor.forEach((row, a) => {
    let rest = vector[a]!;
    for (let k = 0; k < a; k++) rest -= row[k]! * solved[k]!;
    solved[a] = rest / row[a]!;
    squares += solved[a] ** 2;
  });
  return squares;
}
