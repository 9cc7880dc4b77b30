import { statSync, type Stats } from 'node:fs';
import { InputError } from '../../src-core/model/input-error';

/** Throws at the end if the file was written to meanwhile. Deleting or replacing it does no harm: it is open. */
export async function* unlessChanged<T>(path: string, batches: AsyncIterable<T>): AsyncGenerator<T> {
  const before = statIfPossible(path);
  yield* batches;
  const after = statIfPossible(path);
  if (!before?.isFile() || after?.ino !== before.ino) return;
  if (after.size !== before.size || after.mtimeMs !== before.mtimeMs) {
    throw new InputError('it changed while it was being read. Run again once it is complete.', {
      file: path,
    });
  }
}

function statIfPossible(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined; // The reader explains why.
  }
}
