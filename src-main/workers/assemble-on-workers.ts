import type { GeneReads } from '../../src-core/model/evidence';
import type { Gene } from '../../src-core/model/gene';
import { assembleGenes } from '../../src-core/reads/assemble-gene';
import { loadPool } from './load-pool';
import type { SolverPool } from './solver-pool';

export interface AssemblySettings {
  /** This thread counts as one. */
  threads: number;
  createPool?: (size: number) => Promise<SolverPool>;
  /** A new worker must compile the code again, which pays only in a run that has spent this long on estimates. */
  warmUpMs?: number;
}

const WARM_UP_MS = 500;
/** A worker gets its next batches before it finishes one, so that it never waits for this thread. */
const BATCHES_PER_WORKER = 8;
/** Reading pauses when this many batches wait behind a slow one, which bounds the memory. */
const MOST_WAITING = 256;

interface Pending {
  genes: Promise<Gene[]> | Gene[];
}

/**
 * Estimates a stream of genes, on workers as far as they have room and else on this thread, and yields the batches
 * in their order. The estimate is deterministic, so it does not matter where a gene is done.
 */
export async function* assembleOnWorkers(
  batches: AsyncIterable<GeneReads[]>,
  { threads, createPool = loadPool, warmUpMs = WARM_UP_MS }: AssemblySettings,
): AsyncGenerator<Gene[]> {
  const waiting: Pending[] = [];
  let pool: SolverPool | undefined;
  let [sent, spentMs] = [0, 0];

  const send = (to: SolverPool, batch: GeneReads[]): Pending => {
    sent++;
    const pending: Pending = {
      genes: to.assembleAll(batch).then((results) => {
        sent--;
        // The gene of a lost worker gets a second try here, where a fault stops the run with its cause.
        return (pending.genes = results.flatMap((result, index) =>
          'genes' in result ? result.genes : assembleGenes(batch[index]!),
        ));
      }),
    };
    // A fault is thrown when its batch's turn comes.
    Promise.resolve(pending.genes).catch(() => {});
    return pending;
  };

  try {
    for await (const batch of batches) {
      if (spentMs >= warmUpMs && sent < BATCHES_PER_WORKER * (threads - 1)) {
        pool ??= await createPool(threads - 1);
        waiting.push(send(pool, batch));
      } else {
        const began = performance.now();
        waiting.push({ genes: batch.flatMap((reads) => assembleGenes(reads)) });
        spentMs += performance.now() - began;
      }
      while (Array.isArray(waiting[0]?.genes) || waiting.length > MOST_WAITING)
        yield await waiting.shift()!.genes;
    }
    while (waiting.length > 0) yield await waiting.shift()!.genes;
  } finally {
    await pool?.close();
  }
}
