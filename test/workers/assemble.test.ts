import { expect, onTestFinished, test } from 'vitest';
import { Random } from '../../examples/simulate-reads/random';
import { assembleGene, readsOfGene } from '../../src-core/reads/assemble-gene';
import { readGenes } from '../../src-main/input/read-genes';
import { assembleOnWorkers } from '../../src-main/workers/assemble-on-workers';
import { SolverPool } from '../../src-main/workers/solver-pool';
import createWorker from '../../src-main/workers/solver-worker?nodeWorker';
import { assembled, bamOf, open, reads } from '../reads/made-bam';

const { genes } = await open('examples/example.bam');

async function tangledGene() {
  const random = new Random(4);
  const exon = (index) => `${1001 + 500 * index}-${1100 + 500 * index}`;
  const rows = Array.from({ length: 2000 }, (_, n) =>
    reads(random.between(3, 5), `${exon(n % 200)} ${exon((n % 200) + 1 + Math.floor(n / 200))}`),
  );
  const { genes, warnings } = await open(bamOf(rows.flat()));
  return { gene: genes[0], warnings };
}

test('workers give the same genes as this thread, in order', async () => {
  let sent = 0;
  class CountingPool extends SolverPool {
    assembleLoci(...batch) {
      sent++;
      return super.assembleLoci(...batch);
    }
  }
  const found = [];
  const createPool = async (size) => new CountingPool({ size });
  const assemble = (loci) => assembleOnWorkers(loci, { threads: 2, warmUpMs: 0, createPool });
  for await (const batch of readGenes('examples/example.bam', {}, {}, assemble)) found.push(...batch);
  expect(sent).toBeGreaterThan(0);
  expect(found).toEqual(genes);
});

test('an estimate says how it ended, reports progress and can be cancelled', async () => {
  const [easy] = await assembled(reads(9, '1001-1300 3001-3400'));
  expect(easy.estimate.status).toBe('converged');

  const { gene, warnings } = await tangledGene();
  expect(gene.estimate.status).toMatch(/^(abandoned|effort-spent)$/);
  expect(warnings).toContainEqual(expect.stringContaining(gene.id));

  const efforts = [];
  const control = {
    onProgress: ({ effort }) => efforts.push(effort),
    isCancelled: () => efforts.length === 2,
  };
  expect(assembleGene(readsOfGene(gene), control).estimate.status).toBe('cancelled');
  expect(efforts).toHaveLength(2);
  expect(efforts[1]).toBeGreaterThan(efforts[0]);

  const pool = new SolverPool({ size: 1, cancelledSilenceMs: 30_000 });
  onTestFinished(() => pool.close());
  const controller = new AbortController();
  const stopped = await pool.assemble(readsOfGene(gene), {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  expect(stopped.genes[0].estimate.status).toBe('cancelled');
});

test('a pool that grows runs one more job at a time', async () => {
  let started = 0;
  const pool = new SolverPool({ size: 1, createWorker: (options) => (started++, createWorker(options)) });
  onTestFinished(() => pool.close());
  const jobs = [pool.solveAll(genes, {}, { onResults() {} }), pool.solveAll(genes, {}, { onResults() {} })];
  expect(started).toBe(1);
  pool.grow();
  expect(started).toBe(2);
  await Promise.all(jobs);
});
