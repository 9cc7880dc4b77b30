import { expect, it } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { solveInOrder } from '../../src-main/workers/solve-in-order';
import { SolverPool } from '../../src-main/workers/solver-pool';
import { Stopwatch } from '../../src-main/workers/stopwatch';
import { easyGene, easyGenes, readHardGene } from './genes';

const hard = await readHardGene();

/** Notes how much of the input had been read when each gene came out. */
async function run(batches, options, settings) {
  let read = 0;
  async function* input() {
    for (const genes of batches) {
      read += genes.length;
      yield genes;
    }
  }
  const solved = [];
  for await (const batch of solveInOrder(input(), options, settings)) {
    solved.push(...batch.map((entry) => ({ ...entry, read })));
  }
  return solved;
}

const easyBatches = (count) => Array.from({ length: count }, (_, i) => easyGenes(10, 10 * i));

it('keeps the order, and goes on with the rest while a hard gene is searched', async () => {
  const batches = [[hard], [], ...easyBatches(20)];
  const solved = await run(batches, { timeout: 1 }, { threads: 2 });
  expect(solved.map(({ gene }) => gene)).toEqual(batches.flat());
  expect(solved[0]).toMatchObject({ read: 201, result: { status: 'feasible', stopped: 'timeout' } });
  for (const { gene, result } of solved.slice(1)) expect(result).toEqual(solveGene(gene));
});

it('stops reading when too much waits behind a hard gene', async () => {
  const solved = await run(
    [[hard], ...easyBatches(100)],
    { timeout: 0.5 },
    { threads: 2, backlogEdges: 2000 },
  );
  expect(solved).toHaveLength(1001);
  expect(solved[0].read).toBeLessThan(500);
});

it('does one thing at a time on one thread', async () => {
  const solved = await run([[hard], ...easyBatches(5)], { timeout: 0.3 }, { threads: 1 });
  expect(solved[0]).toMatchObject({ read: 1, result: { stopped: 'timeout' } });
});

it('hands batches to workers once genes are slow to solve, with the same results', async () => {
  // The slow field is not copied to workers, so only this thread finds these slow.
  const slow = (index) => {
    const gene = easyGene(index);
    const spin = () => {
      for (const stopwatch = new Stopwatch(); !stopwatch.hasWorked(2););
    };
    return Object.defineProperty(gene, 'problem', { get: spin });
  };
  let sent = 0;
  class CountingPool extends SolverPool {
    solveAll(genes, ...rest) {
      sent += genes.length;
      return super.solveAll(genes, ...rest);
    }
  }
  const batches = Array.from({ length: 20 }, (_, i) =>
    Array.from({ length: 20 }, (_, j) => slow(20 * i + j)),
  );
  const solved = await run(
    batches,
    {},
    { threads: 2, createPool: async (size) => new CountingPool({ size }) },
  );
  expect(sent).toBeGreaterThan(0);
  expect(solved.map(({ result }) => result)).toEqual(easyGenes(400).map((gene) => solveGene(gene)));
});
