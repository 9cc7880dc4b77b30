import type { Gene } from '../../../src-core/model/gene';
import { assembleLocus } from '../../../src-core/reads/assemble-gene';
import type { PreparedLocus } from '../../../src-core/reads/loci/locus-context';

/** The stages from loci to estimated genes, which it yields in the same order. */
export interface Assembler {
  (loci: AsyncIterable<PreparedLocus>): AsyncIterable<Gene[]>;
  /** Called once the input is known to be alignments, a little before the first locus. */
  prepare?: () => Promise<void>;
}

/** Works on the caller's thread. `assembleOnWorkers` gives the same genes. */
export function assembleHere(signal?: AbortSignal): Assembler {
  const control = { isCancelled: () => signal?.aborted ?? false };
  return async function* (loci) {
    for await (const locus of loci) {
      const genes = assembleLocus(locus, control);
      signal?.throwIfAborted();
      yield genes;
    }
  };
}
