import { getEventListeners } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { SolverPool } from '../../src-main/workers/solver-pool';
import createFaultyWorker from './faulty-worker?nodeWorker';
import { easyGene, easyGenes, readHardGene } from './genes';

const hard = await readHardGene();
const ENDLESS = { timeout: 3600 };

function openPool(settings = {}) {
  const workers = [];
  const createWorker = (options) => {
    workers.push(createFaultyWorker(options));
    return workers.at(-1);
  };
  // A busy machine must not make a healthy worker look lost.
  const pool = new SolverPool({ size: 1, createWorker, cancelledSilenceMs: 30_000, ...settings });
  onTestFinished(() => pool.close());
  return { pool, workers };
}

async function solveAll(pool, genes, options = {}, events = {}) {
  const results = [];
  const onResults = (batch) => {
    for (const { index, result } of batch) {
      expect(results[index]).toBeUndefined();
      results[index] = result;
    }
  };
  await pool.solveAll(genes, options, { onResults, ...events });
  return results;
}

/** Starts a long search, and resolves once it is under way. */
async function startSearch(pool, events = {}) {
  const controller = new AbortController();
  let result;
  const progress = await new Promise((onProgress) => {
    result = pool.solve(hard, ENDLESS, { signal: controller.signal, onProgress, ...events });
  });
  return { progress, result, cancel: () => controller.abort() };
}

it('gives what the solver gives, once per gene, on no more workers than its size', async () => {
  const { pool, workers } = openPool({ size: 2 });
  expect(await solveAll(pool, [])).toEqual([]);
  expect(workers).toHaveLength(0);
  const genes = easyGenes(1000);
  const { signal } = new AbortController();
  expect(await solveAll(pool, genes, {}, { signal })).toEqual(genes.map((gene) => solveGene(gene)));
  expect(workers).toHaveLength(2);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

it('puts a hard gene off until the rest are done, and reports its best result when cancelled', async () => {
  const controller = new AbortController();
  const onProgress = (index) => index === 0 && controller.abort();
  const genes = [hard, ...easyGenes(600)];
  const results = await solveAll(openPool().pool, genes, ENDLESS, { signal: controller.signal, onProgress });
  expect(results[0]).toMatchObject({ status: 'feasible', stopped: 'cancelled' });
  // On a busy machine, an easy gene may now and then be put off too.
  expect(results.filter((result) => result.status === 'optimal').length).toBeGreaterThan(550);
});

it('serves an urgent gene and a batch while every worker is in a long search', async () => {
  const { pool } = openPool();
  const search = await startSearch(pool);
  expect(await pool.solve(easyGene(0), {}, { urgent: true })).toEqual(solveGene(easyGene(0)));
  const served = new Promise((onResults) => pool.solveAll(easyGenes(50), {}, { onResults }));
  expect((await served)[0].result.status).toBe('optimal');
  search.cancel();
  const result = await search.result;
  expect(result).toMatchObject({ status: 'feasible', stopped: 'cancelled' });
  expect(result.lowerBound).toBeGreaterThanOrEqual(search.progress.lowerBound);
});

it('cancels a waiting gene without starting it, and leaves the running one alone', async () => {
  const { pool, workers } = openPool();
  const search = await startSearch(pool);
  const controller = new AbortController();
  const waiting = pool.solve(easyGene(0), {}, { signal: controller.signal });
  controller.abort();
  expect(await waiting).toMatchObject({ status: 'undecided', stopped: 'cancelled' });
  expect(await pool.solve(easyGene(0), {}, { signal: controller.signal })).toMatchObject({
    stopped: 'cancelled',
  });
  expect(await Promise.race([search.result, 'running'])).toBe('running');
  expect(workers).toHaveLength(1);
});

it('keeps answers apart, on few workers, when solving and cancelling alternate quickly', async () => {
  const { pool, workers } = openPool();
  const answers = easyGenes(100).map((gene) => {
    const controller = new AbortController();
    const cancelled = pool.solve(hard, ENDLESS, { urgent: true, signal: controller.signal });
    controller.abort();
    return Promise.all([cancelled, pool.solve(gene, {}, { urgent: true }), solveGene(gene)]);
  });
  for (const [cancelled, actual, expected] of await Promise.all(answers)) {
    expect(cancelled.stopped).toBe('cancelled');
    expect(actual).toEqual(expected);
  }
  expect(workers.length).toBeLessThanOrEqual(4);
});

it('resolves every call when it is closed', async () => {
  const { pool } = openPool();
  const calls = [(await startSearch(pool)).result, pool.solve(hard, ENDLESS)];
  await pool.close();
  expect((await Promise.all(calls)).map(({ stopped }) => stopped)).toEqual(['cancelled', 'cancelled']);
});

describe('a lost worker', () => {
  it.each([
    ['exits', 'ended unexpectedly (status 7)', {}],
    ['throws', 'failed (a planted fault)', {}],
    ['hoards', 'ran out of memory', { heapMb: 32 }],
    ['hangs', 'stopped answering', { silenceMs: 3000 }],
  ])('that %s costs only the gene that it was solving', async (id, cause, settings) => {
    const genes = [...easyGenes(20), easyGene(0, id), ...easyGenes(20, 20)];
    const results = await solveAll(openPool(settings).pool, genes);
    const [lost] = results.splice(20, 1);
    expect(lost).toMatchObject({
      status: 'undecided',
      transcripts: [],
      message: expect.stringContaining(cause),
    });
    expect(results).toEqual(easyGenes(40).map((gene) => solveGene(gene)));
  });

  it('is ended soon if it ignores Cancel', async () => {
    const { pool } = openPool({ cancelledSilenceMs: 200, silenceMs: Infinity });
    await pool.solve(easyGene(0), {});
    const result = await pool.solve(easyGene(0, 'hangs'), {}, { signal: AbortSignal.timeout(500) });
    expect(result).toMatchObject({ status: 'undecided', stopped: 'cancelled' });
    expect((await pool.solve(easyGene(0), {})).status).toBe('optimal');
  });

  it('is replaced if it dies while idle', async () => {
    const { pool, workers } = openPool();
    pool.warm();
    await workers[0].terminate();
    expect((await pool.solve(easyGene(0), {})).status).toBe('optimal');
  });

  it('that cannot even start is reported, and nothing hangs', async () => {
    const createWorker = () => {
      throw new Error('no more threads');
    };
    const results = await solveAll(openPool({ createWorker }).pool, easyGenes(3));
    expect(results.map(({ message }) => message)).toEqual(
      Array(3).fill(expect.stringContaining('no more threads')),
    );
  });
});

it('resumes from an earlier result', async () => {
  const earlier = solveGene(hard, { method: 'heuristic' });
  // A bound is taken on trust, so one that the search could not reach in no time shows that it arrived.
  const resumeFrom = { ...earlier, lowerBound: earlier.transcripts.length };
  expect((await openPool().pool.solve(hard, { timeout: 0 }, { resumeFrom })).status).toBe('optimal');
});
