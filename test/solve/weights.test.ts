// In `solveGene` these methods come only after a first turn, which settles every small gene. So each is tried alone.
import { describe, expect, test } from 'vitest';
import { Clock } from '../../src-core/clock/clock';
import { decomposeHub, hubBound } from '../../src-core/solve/minimum/hubs';
import { Search } from '../../src-core/solve/search/search';
import { startOf } from '../../src-core/solve/search/start';
import { solveGene } from '../../src-core/solve/solve-gene';
import { Guesser } from '../../src-core/solve/weights/guesser';
import { Rooms } from '../../src-core/solve/weights/rooms';
import { WeightSearch } from '../../src-core/solve/weights/weight-search';
import { allMinima } from './exhaustive';
import { expectDecomposition, finds, problemOf } from './problems';
import { geneOf, plantedGene, seeded, skippingPath } from './random-genes';
import { KINDS, smallGene } from './small-genes';

const SEEDS = Number(process.env.SLUICE_SEEDS ?? 100);
const clock = new Clock(Infinity);

/** From the cut after the vertex `last`, or else from a widest. */
function weightSearchOf(problem, last?: number) {
  const { network } = problem;
  const start = startOf(network, clock);
  const afterCut = start.afterCut.map((after, vertex) => (last === undefined ? after : vertex > last));
  return new WeightSearch(
    network,
    new Rooms(network, clock),
    new Search(problem, { ...start, afterCut }, clock),
    clock,
  );
}

function expectMinimumFromEveryCut(problem, size, where) {
  for (let last = 0; last < problem.network.size - 1; last++) {
    const search = weightSearchOf(problem, last);
    expect(
      [size - 1, size].map((paths) => finds(problem, paths, search)),
      `${where}, cut ${last}`,
    ).toEqual([false, true]);
  }
}

describe('the search for weights', () => {
  test.each(KINDS)(
    'agrees with exhaustive search, as does the bound from hubs: %s',
    (kind) => {
      let compared = 0;
      for (let seed = 0; seed < SEEDS; seed++) {
        const { gene, demand } = smallGene(4e6 + seed, kind);
        const size = allMinima(gene, demand)[0]?.length;
        if (!size) continue;
        const problem = problemOf(gene, demand);
        expectMinimumFromEveryCut(problem, size, `seed ${seed}`);
        expect(
          hubBound(problem.network, startOf(problem.network, clock).floor, clock),
          `seed ${seed}`,
        ).toBeLessThanOrEqual(size);
        compared++;
      }
      expect(compared).toBeGreaterThan(SEEDS / 4);
    },
    3_600_000,
  );

  // Only on wider graphs does it branch several levels deep.
  test.each([6, 40, 1e4])(
    'agrees with the general search, with weights up to %d',
    (heaviest) => {
      for (let seed = 0; seed < SEEDS; seed++) {
        const below = seeded(seed);
        const { gene, paths } = plantedGene(below, 6 + below(3), heaviest, () => skippingPath(below, 8));
        const problem = problemOf(gene);
        let size = 1;
        while (!finds(problem, size)) size++;
        expect(size, `seed ${seed}`).toBeLessThanOrEqual(paths.length);
        const search = weightSearchOf(problem, seed % 2 ? undefined : problem.network.size >> 1);
        expect(
          [size - 1, size].map((limit) => finds(problem, limit, search)),
          `seed ${seed}`,
        ).toEqual([false, true]);
      }
    },
    3_600_000,
  );

  test('ends the same whether or not it is paused', () => {
    const below = seeded(3);
    const problem = problemOf(plantedGene(below, 9, 1e4, () => skippingPath(below, 9)).gene);
    const [whole, paused] = [weightSearchOf(problem), weightSearchOf(problem)];
    for (const search of [whole, paused]) search.aimAt(9);
    let outcome;
    let pauses = 0;
    while ((outcome = paused.next(clock.work + 100)) === 'paused') pauses++;
    expect(pauses).toBeGreaterThan(5);
    expect(outcome).toEqual(whole.next());
  });
});

test('guessed weights come within one of the planted paths, where the heuristic takes twice as many', () => {
  const below = seeded(1);
  const { gene } = plantedGene(below, 16, 1e4, () => skippingPath(below, 24));
  const problem = problemOf(gene);
  let routes = problem.heuristicRoutes([], true, clock);
  expect(routes.length).toBeGreaterThanOrEqual(32);
  const guesser = new Guesser(problem, weightSearchOf(problem), clock);
  for (let tries = 0; tries < 50 && routes.length > 17; tries++) {
    routes = guesser.improve(routes, 1);
    expectDecomposition(problem, routes);
  }
  expect(routes.length).toBeLessThanOrEqual(17);
});

describe('a hub', () => {
  const hubOf = (ins: number[], outs: number[]) =>
    geneOf(
      [...ins.map((flow, at) => `in${at} m ${flow}`), ...outs.map((flow, at) => `m out${at} ${flow}`)].join(),
    );

  test('has the minimum that exhaustive search finds', () => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const below = seeded(seed);
      const { gene } = plantedGene(below, 3 + below(5), 3, () => [below(4), 4, 5 + below(3)]);
      const problem = problemOf(gene);
      if (problem.network.size !== 3) continue;
      const routes = decomposeHub(problem.network, clock);
      expectDecomposition(problem, routes);
      const size = allMinima(gene)[0].length;
      const floor = problem.network.flow.map(() => 1);
      expect([routes.length, hubBound(problem.network, floor, clock)], `seed ${seed}`).toEqual([size, size]);
    }
  }, 3_600_000);

  test('of eight junctions in and eight out is proved', () => {
    const gene = hubOf(
      [1183, 2495, 328, 750, 1054, 350, 664, 1176],
      [315, 1497, 1111, 116, 2118, 1302, 609, 932],
    );
    expect(solveGene(gene, { timeout: Infinity })).toMatchObject({ status: 'optimal', lowerBound: 14 });
  });
});
