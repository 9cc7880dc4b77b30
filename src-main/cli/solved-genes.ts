import { availableParallelism } from 'node:os';
import type { SolvedGene } from '../../src-core/formats/format-genes';
import type { Gene } from '../../src-core/model/gene';
import { solveInOrder } from '../workers/solve-in-order';
import { chosenGenes } from './chosen-genes';
import type { InputFlags } from './input-flags';
import type { Progress } from './progress';
import { solveOptionsOf, type SolveFlags } from './solve-flags';

export interface RunFlags extends InputFlags, SolveFlags {
  threads?: number;
  onlyCertain?: boolean;
}

/** The input's genes in order, for export. They are solved only if `needsResults`. See `chosenGenes` for `exportIds`. */
export async function* solvedGenes(
  input: string,
  flags: RunFlags,
  progress: Progress,
  needsResults: boolean,
  exportIds?: WeakMap<Gene, string>,
): AsyncGenerator<SolvedGene[]> {
  const { threads = availableParallelism() } = flags;
  // A constraint of the user's may call for a new estimate, and so for all the evidence.
  const forExport = flags.constraints === undefined;
  const batches = progress.counting(
    chosenGenes(input, flags, progress.events, { threads, forExport, exportIds }),
  );
  if (needsResults) {
    const options = solveOptionsOf({ ...flags, certainty: flags.certainty ?? flags.onlyCertain });
    yield* solveInOrder(batches, options, {
      threads,
      onProgress: (gene, search) => progress.searching(gene, search),
    });
  } else {
    for await (const genes of batches) yield genes.map((gene) => ({ gene }));
  }
}
