// The real worker, except that a gene's ID can make it misbehave.
import { parentPort } from 'node:worker_threads';

const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const FAULTS = {
  exits: () => process.exit(7),
  throws: () => {
    throw new Error('a planted fault');
  },
  hangs: () => sleep(Infinity),
  hoards: () => {
    for (const kept = []; ;) kept.push(new Array(10_000).fill(kept.length));
  },
};

parentPort.on('message', ({ genes }) => {
  for (const gene of genes) {
    // The solver meets the fault when it first looks at the graph.
    if (FAULTS[gene.id]) Object.defineProperty(gene, 'from', { get: FAULTS[gene.id] });
  }
});

// Imported last, so that its listener runs after the one above.
void import('../../src-main/workers/solver-worker');
