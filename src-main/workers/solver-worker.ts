// The worker thread's entry point.
import { parentPort, workerData } from 'node:worker_threads';
import type { SolveControl } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { solveGene } from '../../src-core/solve/solve-gene';
import { CANCELLED, CURRENT, HEARTBEAT, type Reply, type Request } from './protocol';
import { solveBriefly } from './solve-briefly';

const REPLY_EVERY_MS = 100;

const cells = workerData as Int32Array;
const reply = (message: Reply): void => parentPort!.postMessage(message);

function isCancelled(): boolean {
  Atomics.add(cells, HEARTBEAT, 1);
  return Atomics.load(cells, CANCELLED) !== 0;
}

const control: SolveControl = {
  isCancelled,
  onProgress: (progress) => reply({ kind: 'progress', progress }),
};

parentPort!.on('message', ({ genes, options, briefly, resumeFrom }: Request) => {
  let results: (GeneResult | null)[] = [];
  let repliedAt = performance.now();
  for (const [index, gene] of genes.entries()) {
    if (briefly && isCancelled()) break;
    if (performance.now() - repliedAt > REPLY_EVERY_MS) {
      reply({ kind: 'results', results, done: false });
      results = [];
      repliedAt = performance.now();
    }
    Atomics.store(cells, CURRENT, index);
    results.push(
      briefly ? solveBriefly(gene, options) : solveGene(gene, options, { ...control, resumeFrom }),
    );
  }
  reply({ kind: 'results', results, done: true });
});
