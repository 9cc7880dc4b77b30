import type { GeneReads } from '../../../src-core/model/evidence';
import type { Gene } from '../../../src-core/model/gene';
import { assembleGenes } from '../../../src-core/reads/assemble-gene';

/** The stage from evidence to estimated genes. It yields one batch for each that it takes, in the same order. */
export type Assembler = (batches: AsyncIterable<GeneReads[]>) => AsyncIterable<Gene[]>;

/** Works on the caller's thread. `assembleOnWorkers` gives the same genes. */
export function assembleHere(signal?: AbortSignal): Assembler {
  const control = { isCancelled: () => signal?.aborted ?? false };
  return async function* (batches) {
    for await (const batch of batches) {
      const genes = batch.flatMap((reads) => assembleGenes(reads, control));
      signal?.throwIfAborted();
      yield genes;
    }
  };
}
