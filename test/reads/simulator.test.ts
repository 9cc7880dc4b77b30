import { expect, test } from 'vitest';
import { measureCoverage } from '../bench/reads/coverage';
import { BIASED_PAIRS, SHAPE, simulateScenario } from '../bench/reads/scenarios';
import { scratchFolder } from '../setup/scratch';

const NO_BIAS = { priming: 0, patches: 0, waves: 0, threePrime: 1, unspliced: 0, partlySpliced: 0 };
const READS = 40_000;

function measured(bias) {
  const protocol = { ...BIASED_PAIRS, paired: false, noise: 0, bias: { ...NO_BIAS, ...bias } };
  const shape = { ...SHAPE, genes: 30, maxIsoforms: 1, geneSpread: 0, isoformSpread: 0 };
  const { bam, truth } = simulateScenario(
    { name: 'biased', reads: READS, protocol, shape },
    scratchFolder(),
    5,
  );
  return measureCoverage(bam, truth);
}

/** Within a quarter of what was asked: thirty genes allow no more. */
const expectAbout = (value, asked) =>
  expect(Math.abs(value / asked - 1), `${value} for ${asked}`).toBeLessThan(0.25);

test('with no bias, coverage varies by chance alone', async () => {
  const { startVariance, depthVariance, threePrimeTrend, deepIntron } = await measured({});
  expect(startVariance).toBeCloseTo(0, 1);
  for (const apart of [25, 100, 200]) expect(depthVariance[apart]).toBeCloseTo(0, 2);
  expect(threePrimeTrend).toBeCloseTo(1, 1);
  expect(deepIntron).toBeLessThan(0.001);
});

test('priming gives read starts the variance that was asked', async () => {
  expectAbout((await measured({ priming: 1 })).startVariance, 1);
});

test('patches show within a read’s length, and waves only further apart', async () => {
  const [patchy, wavy] = [await measured({ patches: 0.6 }), await measured({ waves: 0.6 })];
  expect(patchy.depthVariance[100]).toBeGreaterThan(0.03);
  expect(wavy.depthVariance[100]).toBeLessThan(0.02);
  expect(wavy.depthVariance[200]).toBeGreaterThan(2 * wavy.depthVariance[100]);
  expect(wavy.depthVariance[200]).toBeGreaterThan(0.02);
});

test('depth grows towards the 3′ end of both strands as was asked', async () => {
  expectAbout(Math.log((await measured({ threePrime: 2 })).threePrimeTrend), Math.log(2));
});

test('unspliced RNA fills a gene’s introns, and partly spliced RNA some far more than others', async () => {
  expectAbout((await measured({ unspliced: 0.03 })).medianIntron, 0.03);
  const { medianIntron, deepIntron } = await measured({ partlySpliced: 0.02 });
  // Molecules that hold other introns add about 40% to the depth of exons.
  expectAbout(medianIntron, 0.02 / 1.4);
  expect(deepIntron).toBeGreaterThan(4 * medianIntron);
});
