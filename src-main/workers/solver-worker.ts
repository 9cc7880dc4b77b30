// The worker thread's entry point.
import { parentPort, workerData } from 'node:worker_threads';
import type { EstimateProgress } from '../../src-core/model/estimate';
import type { SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { HighsNotLoaded } from '../../src-core/solve/models/programs/highs';
import { solveGene } from '../../src-core/solve/solve-gene';
import { assembled } from './assemble-request';
import { loadHighs } from './load-highs';
import { CANCELLED, CURRENT, HEARTBEAT, type Assembled, type Reply, type Request } from './protocol';
import { solveBriefly } from './solve-briefly';

const REPLY_EVERY_MS = 100;

const cells = workerData as Int32Array;
const reply = (message: Reply): void => parentPort!.postMessage(message);

function isCancelled(): boolean {
  Atomics.add(cells, HEARTBEAT, 1);
  return Atomics.load(cells, CANCELLED) !== 0;
}

const control = {
  isCancelled,
  onProgress: (progress: SolveProgress | EstimateProgress) => reply({ kind: 'progress', progress }),
};

function resultOf(request: Request, index: number): GeneResult | Assembled | null {
  if (request.task !== 'solve') return assembled(request, index, control);
  const { genes, options, briefly, resumeFrom } = request;
  return briefly
    ? solveBriefly(genes[index]!, options)
    : solveGene(genes[index]!, options, { ...control, resumeFrom });
}

async function answer(request: Request): Promise<void> {
  let results: (GeneResult | Assembled | null)[] = [];
  let repliedAt = performance.now();
  for (const index of request.genes.keys()) {
    if (request.task === 'solve' && request.briefly && isCancelled()) break;
    if (performance.now() - repliedAt > REPLY_EVERY_MS) {
      reply({ kind: 'results', results, done: false });
      results = [];
      repliedAt = performance.now();
    }
    Atomics.store(cells, CURRENT, index);
    try {
      results.push(resultOf(request, index));
    } catch (error) {
      if (!(error instanceof HighsNotLoaded)) throw error;
      await loadHighs();
      results.push(resultOf(request, index));
    }
  }
  reply({ kind: 'results', results, done: true });
}

// A rejection ends the worker, as an exception would.
parentPort!.on('message', (request: Request) => void answer(request));
