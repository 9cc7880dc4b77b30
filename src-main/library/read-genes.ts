import { fileURLToPath } from 'node:url';
import type { Gene } from '../../src-core/model/gene';
import type { ReadOptions } from '../../src-core/model/read-options';
import { readOptionsSchema } from '../../src-core/project/options-schema';
import { describeFault } from '../../src-core/project/shape';
import { isSampleSheet, readSampleSheet } from '../input/sample-sheet';
import { unlessChanged } from '../input/unless-changed';
import type { ReadEvents } from '../files/read-events';
import { readGenes as readInput } from '../input/read-genes';
import { loadHighs } from '../workers/load-highs';

export interface ReadGenesOptions extends ReadOptions, ReadEvents {}

/**
 * The genes of any input, recognised by its content, in batches. Throws `InputError` if it cannot be read; a
 * fault inside one gene only sets that gene's `problem`. After an abort it throws the signal's reason.
 */
export async function* readGenes(
  path: string | URL,
  options: ReadGenesOptions = {},
): AsyncGenerator<Gene[], void> {
  const file = path instanceof URL ? fileURLToPath(path) : path;
  // No compiler has checked what a JavaScript program passes.
  const checked = readOptionsSchema.safeParse(options);
  if (!checked.success)
    throw new TypeError(`readGenes has a wrong option (${describeFault(checked.error)}).`);
  const { onWarning, onProgress, onSamples, signal } = options;
  const events = { onWarning, onProgress, onSamples, signal };

  signal?.throwIfAborted();
  const samples =
    checked.data.samples ?? ((await isSampleSheet(file)) ? await readSampleSheet(file, events) : undefined);
  const batches = readInput(file, { ...checked.data, samples }, events);
  for await (const genes of unlessChanged(samples?.map((sample) => sample.file) ?? file, batches)) {
    if (genes.some(({ countRanges }) => countRanges)) await loadHighs();
    // The readers look at the signal only when they need more bytes, and may have several batches in hand.
    signal?.throwIfAborted();
    yield genes;
  }
  signal?.throwIfAborted();
}
