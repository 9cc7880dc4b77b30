import { statSync, type Stats } from 'node:fs';
import { InputError } from '../../src-core/model/input-error';

/** Throws at the end if a file was written to meanwhile. Deleting or replacing it does no harm: it is open. */
export async function* unlessChanged<T>(
  paths: string | readonly string[],
  batches: AsyncIterable<T>,
): AsyncGenerator<T> {
  const files = [paths].flat().map((file) => ({ file, before: statIfPossible(file) }));
  yield* batches;
  for (const { file, before } of files) {
    const after = statIfPossible(file);
    if (!before?.isFile() || after?.ino !== before.ino) continue;
    if (after.size !== before.size || after.mtimeMs !== before.mtimeMs)
      throw new InputError('it changed while it was being read. Run again once it is complete.', { file });
  }
}

function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined; // The reader explains why.
  }
}
