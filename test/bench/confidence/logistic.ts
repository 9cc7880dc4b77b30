// Logistic regression with a ridge penalty on standardised features, by Newton's method.

/** Holds a weight near 0 unless about this many examples speak for it. */
const RIDGE = 3;
const ROUNDS = 25;

/** Gaussian elimination. The matrix is positive definite, so it needs no pivoting. */
function solve(matrix, vector) {
  const rows = matrix.map((row, at) => [...row, vector[at]]);
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[at] / pivot[at];
      pivot.forEach((value, column) => (row[column] -= factor * value));
    }
  }
  return rows.map((row, at) => row.at(-1) / row[at]);
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** `examples` have `features`, `right` and `run.weight`. */
export function learn(examples, names) {
  const centres = names.map((name) => mean(examples.map(({ features }) => features[name])));
  const scales = names.map(
    (name, at) => Math.sqrt(mean(examples.map(({ features }) => (features[name] - centres[at]) ** 2))) || 1,
  );
  const rows = examples.map(({ features }) => [
    1,
    ...names.map((name, at) => (features[name] - centres[at]) / scales[at]),
  ]);
  let weights = rows[0].map(() => 0);
  for (let round = 0; round < ROUNDS; round++) {
    // The intercept, which comes first, is not penalised.
    const slope = weights.map((weight, at) => (at === 0 ? 0 : -RIDGE * weight));
    const curvature = weights.map((_, a) => weights.map((_, b) => (a === b && a > 0 ? RIDGE : 0)));
    rows.forEach((row, index) => {
      const { right, run } = examples[index];
      const p = 1 / (1 + Math.exp(-row.reduce((sum, value, at) => sum + value * weights[at], 0)));
      row.forEach((value, a) => {
        slope[a] += run.weight * (Number(right) - p) * value;
        for (let b = 0; b < row.length; b++) curvature[a][b] += run.weight * p * (1 - p) * value * row[b];
      });
    });
    const step = solve(curvature, slope);
    weights = weights.map((weight, at) => weight + step[at]);
    if (Math.hypot(...step) < 1e-6) break;
  }
  const plain = names.map((_, at) => weights[at + 1] / scales[at]);
  const rounded = (value) => Number(value.toFixed(3));
  return {
    intercept: rounded(plain.reduce((sum, weight, at) => sum - weight * centres[at], weights[0])),
    weights: Object.fromEntries(names.map((name, at) => [name, rounded(plain[at])])),
  };
}
