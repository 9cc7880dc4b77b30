import { expect, test } from 'vitest';
import { Random } from '../../examples/simulate-reads/random';
import { defaultGroups } from '../../src-core/model/samples';
import { sum } from '../../src-core/model/sum';
import { fTail } from '../../src-core/numeric/f-distribution';
import { digamma, logGamma, trigamma } from '../../src-core/numeric/gamma';
import { qValues } from '../../src-core/samples/false-discovery';
import { moderate, priorOf } from '../../src-core/samples/moderation';
import { residualSquares } from '../../src-core/samples/share-model';
import { findSwitches } from '../../src-core/samples/switches';
import { usageOf } from '../../src-core/samples/usage';

const expectRatios = (found, wanted) =>
  found.forEach((value, at) => expect(value / wanted[at]).toBeCloseTo(1, 7));

test('each step gives what R 4.2 and limma 3.54 do', () => {
  expectRatios(
    [logGamma, digamma, trigamma].flatMap((of) => [of(0.3), of(40.5)]),
    [1.09579799482, 108.473075069, -3.5025242222, 3.68890549293, 12.2453645461, 0.0249986982014],
  );
  expectRatios(
    [fTail(3.2, 2, 8.5), fTail(0.4, 5, 3), fTail(150, 1, 12.3), fTail(2.5, 7, 1e5)],
    [0.0920425820924, 0.826072342063, 2.96674793031e-8, 0.014447453809],
  );
  expectRatios(qValues([0.01, 0.04, 0.03, 0.9, 0.0005]), [0.025, 0.05, 0.05, 0.9, 0.0025]);

  const freedoms = [4, 4, 8, 4, 12, 4, 8, 4, 4, 2];
  const variances = [0.4, 1.3, 0.9, 2.8, 0.2, 7.5, 1.1, 0.6, 15, 0.05].map((value, at) => ({
    value,
    freedom: freedoms[at],
  }));
  const prior = priorOf(variances);
  expectRatios(
    [prior.value, prior.freedom, moderate(variances[5], prior).value],
    [0.649935636151, 1.7222236897, 5.43832891493],
  );

  const observations = [
    { logShares: [-0.5, -1.4, -2.2], countingVariances: [0.01, 0.03, 0.2] },
    { logShares: [-0.7, -1.1, -2.6], countingVariances: [0.02, 0.05, 0.4] },
    { logShares: [-1.6, -0.4, -2.1], countingVariances: [0.1, 0.01, 0.3] },
  ];
  expectRatios([residualSquares(observations, 0.02)], [19.7312532624]);
});

const grouped = (groups) => [...groups].map((group, index) => ({ name: `s${index}`, group }));
const usage = (rows, overdispersion = 1) =>
  usageOf({
    transcripts: rows.map((reads) => ({ sampleReads: reads, sampleWeights: reads, overdispersion })),
  });
const switchOf = (rows, groups = 'aabb', overdispersion?) =>
  findSwitches([usage(rows, overdispersion)], grouped(groups), ['a', 'b'])[0];
const CLEAR = [
  [90, 80, 10, 20],
  [10, 20, 90, 80],
];

test('a switch names the transcripts that rise and fall, with their shares', () => {
  const { p, q, change, rising, falling } = switchOf(CLEAR);
  expect([p < 0.01, q]).toEqual([true, p]);
  expect([change, rising.before, rising.after]).toEqual(
    [0.7, 0.15, 0.85].map((value) => expect.closeTo(value)),
  );
  expect([rising.transcript, falling.transcript]).toEqual([1, 0]);
});

test('the same change is less telling if replicates differ, reads are few, or they fit other transcripts too', () => {
  const { p } = switchOf(CLEAR);
  expect(
    switchOf([
      [100, 70, 0, 30],
      [0, 30, 100, 70],
    ]).p,
  ).toBeGreaterThan(p);
  expect(switchOf(CLEAR.map((row) => row.map((reads) => reads / 10))).p).toBeGreaterThan(5 * p);
  expect(switchOf(CLEAR, 'aabb', 10).p).toBeGreaterThan(5 * p);
});

test('without replicates there is a change and no p-value, and other groups play no part', () => {
  expect(switchOf(CLEAR, 'accb')).toMatchObject({ p: null, q: null, change: expect.closeTo(0.7) });
  expect(switchOf(CLEAR, 'aaab').p).toBeNull();
});

test('a sample without reads has no share, and a group without any is not compared', () => {
  expect(
    switchOf(
      CLEAR.map((row) => [...row, 0]),
      'aabbb',
    ),
  ).toEqual(switchOf(CLEAR));
  expect(
    switchOf([
      [90, 80, 0, 0],
      [10, 20, 0, 0],
    ]),
  ).toBeUndefined();
  expect(switchOf([[90, 80, 10, 20]])).toBeUndefined();
});

test.each([0.1, 0.5])(
  'p-values hold when shares vary by %d between replicates and the groups differ in depth',
  (spread) => {
    const random = new Random(5);
    const count = (mean) =>
      mean > 200
        ? Math.round(random.logNormal(mean, mean ** -0.5))
        : sum(Array.from({ length: 1000 }, () => Number(random.chance(mean / 1000))));
    const depths = [1, 1.5, 0.7, 4, 5, 3];
    const usages = Array.from({ length: 400 }, (_, gene) => {
      const [level, ownSpread] = [random.logNormal(60, 1.5), random.logNormal(spread, 0.3)];
      const means = Array.from({ length: 2 + (gene % 4) }, () => random.logNormal(level, 1));
      return usage(
        means.map((mean) => depths.map((depth) => count(depth * random.logNormal(mean, ownSpread)))),
      );
    });
    const tested = findSwitches(usages, grouped('aaabbb'), ['a', 'b']).filter((found) => found?.p != null);
    const shareBelow = (limit) => tested.filter(({ p }) => p < limit).length / tested.length;
    expect(tested.length).toBeGreaterThan(350);
    expect(shareBelow(0.05)).toBeLessThan(0.06);
    expect(shareBelow(0.5)).toBeGreaterThan(0.3);
    expect(tested.filter(({ q }) => q <= 0.05)).toEqual([]);
  },
);

test('a control comes first, and three groups are a choice', () => {
  expect(defaultGroups(grouped(['dex', 'Untreated']))).toEqual(['Untreated', 'dex']);
  expect(defaultGroups(grouped('ba'))).toEqual(['b', 'a']);
  expect(defaultGroups(grouped('abc'))).toBeUndefined();
});
