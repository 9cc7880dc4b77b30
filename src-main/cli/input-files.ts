import { statSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../../src-core/model/input-error';
import { isIntronGraphFolder } from '../input/read-intron-graphs';
import type { InputFlags } from './input-flags';

const INTRON_GRAPH_TABLE = /(^|[/\\])(vertices|edges|read_subpaths)\.tsv(\.gz)?$/;

/** Every file that a command may read, which its output must therefore not replace. */
export function filesRead(input: string, flags: InputFlags & { truth?: string; output?: string }) {
  const { constraints, abundance, annotation, genome, truth, output = '' } = flags;
  const isTable = INTRON_GRAPH_TABLE.test(output) && isIntronGraphFolder(dirname(output));
  return [input, constraints, abundance, annotation, genome, truth, isTable ? output : undefined];
}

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
