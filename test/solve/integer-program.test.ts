import { expect, test } from 'vitest';
import { Clock } from '../../src-core/clock/clock';
import { wholePoint } from '../../src-core/solve/integer/integer-program';
import { addMultiple, known, unknown, valueAt } from '../../src-core/solve/search/form';
import { Unknowns } from '../../src-core/solve/search/unknowns';
import { seeded } from './random-genes';

const SIDE = [-3, -2, -1, 0, 1, 2, 3];
const CUBE = SIDE.flatMap((x) => SIDE.flatMap((y) => SIDE.map((z) => [x, y, z])));
const randomForm = (below) =>
  [0, 1, 2].reduce((form, at) => addMultiple(form, below(13) - 6, unknown(at)), known(below(11) - 5));
/** Six forms that are 1 or more exactly within the cube. */
const FACES = [0, 1, 2].flatMap((at) => [1, -1].map((sign) => addMultiple(known(4), sign, unknown(at))));

test('a whole point is found exactly when there is one', () => {
  const outcomes = new Set();
  for (let seed = 0; seed < 500; seed++) {
    const below = seeded(seed);
    const forms = [
      ...FACES.map((face) => addMultiple(face, -1, known(1))),
      ...Array.from({ length: 5 }, () => randomForm(below)),
    ];
    const holds = (point) => forms.every((form) => valueAt(form, point) >= 0);
    const point = wholePoint(forms, [-3, -3, -3], new Clock(Infinity));
    expect(point !== undefined && holds(point), `seed ${seed}`).toBe(CUBE.some(holds));
    outcomes.add(point === undefined);
  }
  expect(outcomes.size).toBe(2);
});

test('solving an equation and narrowing the ranges keeps every whole solution, and adds none', () => {
  const positive = (forms, points) =>
    points
      .map((point) => forms.map((form) => valueAt(form, point)))
      .filter((values) => values.every((value) => value >= 1))
      .map(String)
      .sort();
  let solvable = 0;
  for (let seed = 0; seed < 500; seed++) {
    const below = seeded(seed);
    const weights = [...FACES, randomForm(below)];
    const equation = randomForm(below);
    const expected = positive(
      weights,
      CUBE.filter((point) => valueAt(equation, point) === 0),
    );
    const unknowns = new Unknowns(weights.slice(), [-3, -3, -3], [3, 3, 3]);
    const points = unknowns.solve(equation) && unknowns.narrow() ? pointsWithin(unknowns) : [];
    expect(positive(unknowns.weights, points), `seed ${seed}`).toEqual(expected);
    if (expected.length > 0) solvable++;
  }
  expect(solvable).toBeGreaterThan(200);
});

function pointsWithin({ low, high }) {
  return low.reduce(
    (points, least, at) =>
      points.flatMap((point) =>
        Array.from({ length: high[at] - least + 1 }, (_, step) => [...point, least + step]),
      ),
    [[]],
  );
}
