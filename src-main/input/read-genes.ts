import { InputError } from '../../src-core/formats/input-error';
import type { ReadOptions } from '../../src-core/formats/read-options';
import { readerFor } from '../../src-core/formats/readers';
import type { Gene } from '../../src-core/graph/gene';
import { asInputError } from './file-bytes';
import { openInput } from './open-input';
import type { ReadEvents } from './read-events';

/** The genes of any input, recognised by its content, in batches. Throws `InputError` if it cannot be read. */
export async function* readGenes(
  path: string,
  _options: ReadOptions = {},
  events: ReadEvents = {},
): AsyncGenerator<Gene[]> {
  const { text, close } = await openInput(path, events);
  try {
    if (!text) throw new InputError('alignments cannot be read yet.');
    const read = await readerFor(text.head);
    for await (const genes of read(text)) if (genes.length > 0) yield genes;
    text.warnings.summarise();
  } catch (error) {
    throw asInputError(error, path);
  } finally {
    await close();
  }
}
