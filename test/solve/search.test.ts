import { describe, expect, test } from 'vitest';
import { Clock } from '../../src-core/clock/clock';
import { componentsOf } from '../../src-core/solve/instance/components';
import { decomposeByLifting } from '../../src-core/solve/feasibility/lifted-flow';
import { checkGene } from '../../src-core/solve/prepare/checked-gene';
import { TableMemory } from '../../src-core/solve/search/dead-states';
import { Search } from '../../src-core/solve/search/search';
import { startOf } from '../../src-core/solve/search/start';
import { simplified } from '../../src-core/solve/heuristics/simplify';
import { solveGene } from '../../src-core/solve/solve-gene';
import { allMinima } from './exhaustive';
import { finds, problemOf, searchOf, solveWithin } from './problems';
import { bubblePath, pieceOf, plantedGene, seeded, skippingPath } from './random-genes';
import { KINDS, smallGene } from './small-genes';

const SEEDS = Number(process.env.SLUICE_SEEDS ?? 200);
const clock = new Clock(Infinity);

// In `solveGene` a heuristic answer would hide a search or bound that prunes too much, so each is tried alone.
describe.each(KINDS)('alone, with constraints: %s', (kind) => {
  test('the search finds the minimum and nothing below it, and no bound passes it', () => {
    let compared = 0;
    for (let seed = 0; seed < SEEDS; seed++) {
      const { gene, demand } = smallGene(1e6 + seed, kind);
      const problem = problemOf(gene, demand);
      const size = allMinima(gene, demand)[0]?.length;
      if (problem && demand === 'total')
        expect(decomposeByLifting(problem, clock) !== null, `seed ${seed}`).toBe(size > 0);
      if (!size) continue;
      compared++;
      expect(
        [size - 1, size, size + 1].map((paths) => finds(problem, paths)),
        `seed ${seed}`,
      ).toEqual([false, true, true]);
      const bounds = componentsOf(problem).map((part) =>
        Math.max(
          startOf(part.network, clock, problem.loadsWithin(part)).cover.paths,
          problem.coverBoundWithin(part, clock),
        ),
      );
      expect(
        bounds.reduce((a, b) => a + b),
        `seed ${seed}`,
      ).toBeLessThanOrEqual(size);
    }
    expect(compared).toBeGreaterThan(SEEDS / 4);
  }, 3_600_000);
});

function largerGene(seed, heaviest) {
  const below = seeded(seed);
  const [length, ways] = [4 + below(5), 2 + below(2)];
  const pathOf = seed % 2 ? () => bubblePath(below, length, ways) : () => skippingPath(below, length + 2);
  const { gene, paths } = plantedGene(below, 3 + below(4), heaviest, pathOf);
  for (let count = below(5); count > 0; count--) {
    gene.constraints.push({ chains: [pieceOf(below, paths[below(paths.length)].path, 3, 8)], demand: 1 });
  }
  return { gene, paths };
}

test.each([5, 40, 1e4, 1e12])(
  'the search finds as few paths as were planted, with weights up to %d',
  (heaviest) => {
    for (let seed = 0; seed < SEEDS / 2; seed++) {
      const { gene, paths } = largerGene(seed, heaviest);
      expect(finds(problemOf(gene), paths.length), `seed ${seed}`).toBe(true);
      const { status, transcripts } = solveGene(gene, { timeout: Infinity });
      expect([status, transcripts.length <= paths.length], `seed ${seed}`).toEqual(['optimal', true]);
    }
  },
  3_600_000,
);

test('the search follows the worked example in the docs', () => {
  const network = { size: 3, tail: [0, 0, 1, 1], head: [1, 1, 2, 2], flow: [3, 9, 5, 7] };
  const search = new Search({ network, requirements: [] }, startOf(network, clock), clock);
  search.aimAt(3);
  const described = () =>
    search
      .next()
      .routes.map(({ weight, arcs }) => `${weight} along ${arcs.map((arc) => network.flow[arc]).join()}`)
      .sort();
  expect(described()).toEqual(['3 along 3,7', '4 along 9,7', '5 along 9,5']);
  expect(described()).toEqual(['2 along 9,5', '3 along 3,5', '7 along 9,7']);
  expect(search.next()).toBe('exhausted');
});

test('a table at its memory cap changes no answer', () => {
  for (let seed = 0; seed < 40; seed++) {
    const { gene } = largerGene(seed, 12);
    const size = solveGene(gene, { timeout: Infinity }).transcripts.length;
    for (const bytes of [0, 4000]) {
      const memory = new TableMemory(bytes);
      const problem = problemOf(gene);
      expect([size - 1, size].map((paths) => finds(problem, paths, searchOf(problem, { memory })))).toEqual([
        false,
        true,
      ]);
      expect(memory.bytesLeft).toBeGreaterThanOrEqual(0);
    }
  }
});

test('the states searched do not grow with the size of the weights', () => {
  const statesWith = (heaviest) => {
    const before = clock.progress.states;
    for (let seed = 0; seed < 20; seed++) {
      const below = seeded(seed);
      const problem = problemOf(plantedGene(below, 5, heaviest, () => bubblePath(below, 8)).gene);
      finds(problem, 5, searchOf(problem, {}, clock));
    }
    return clock.progress.states - before;
  };
  expect(statesWith(1e12)).toBeLessThan(1.5 * statesWith(1e4));
});

test('simplifying keeps the minimum', () => {
  let changed = 0;
  for (let seed = 0; seed < SEEDS; seed++) {
    const { gene } = smallGene(2e6 + seed, 'none');
    const simpler = simplified(problemOf(gene).network, clock);
    if (!simpler) continue;
    const search = new Search(
      { network: simpler.network, requirements: [] },
      startOf(simpler.network, clock),
      clock,
    );
    search.aimAt(allMinima(gene)[0].length);
    expect(search.next(), `seed ${seed}`).toHaveProperty('routes');
    changed++;
  }
  expect(changed).toBeGreaterThan(SEEDS / 10);
}, 3_600_000);

test('a search that overflows proves nothing more, and says why', () => {
  const below = seeded(0);
  const { gene } = plantedGene(below, 6, 1e6, () => bubblePath(below, 6));
  const checked = checkGene(gene, false);
  // Counts within the limit overflow only after a long search, so these are raised past it once they are checked.
  gene.counts.forEach((count, edge) => (gene.counts[edge] = count * 2e9));
  expect(solveWithin(Infinity, checked)).toMatchObject({
    status: 'feasible',
    message: expect.stringContaining('too large to work with exactly'),
  });
});
