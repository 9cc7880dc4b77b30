import { InputError } from '../../src-core/model/input-error';
import { LIMITS } from '../../src-core/formats/text/limits';
import { type ByteSource, headOf } from '../files/byte-source';
import { gunzip, isGzip } from '../files/gzip';
import type { ReadEvents } from '../files/read-events';
import { StoredFile } from '../files/stored-file';

/** Also sets the size of a batch: a few hundred ordinary genes. */
const CHUNK = 64 * 1024;

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EACCES: 'you have no permission to read it.',
  EPERM: 'you have no permission to read it.',
  EISDIR: 'this is a folder, not a file.',
  Z_BUF_ERROR: 'the gzip data stop early, so the file is cut short. Copy or download it again.',
  Z_DATA_ERROR: 'the gzip data are damaged. Copy or download the file again.',
};

/** A text's bytes, unzipped if need be. They are read once from start to end, so a pipe will do. */
export async function* textBytes(source: ByteSource, events: ReadEvents): AsyncGenerator<Uint8Array> {
  let stored = 0;
  async function* counted() {
    for await (const chunk of source.chunks({ isLast: true, chunkBytes: CHUNK })) {
      stored += chunk.length;
      yield chunk;
    }
  }
  try {
    const isZipped = isGzip(await headOf(source, 2));
    if (!isZipped && source instanceof StoredFile) checkSize(source.size, source.size);
    let unzipped = 0;
    for await (const chunk of isZipped ? gunzip(counted()) : counted()) {
      events.signal?.throwIfAborted();
      checkSize((unzipped += chunk.length), stored);
      yield chunk;
      if (source.fraction !== undefined) events.onProgress?.(source.fraction);
    }
  } catch (error) {
    throw events.signal?.aborted ? error : asInputError(error, source.path);
  }
}

/** Reads until `isEnough`, and returns what it read along with the whole sequence, still unread. */
export async function peek<T>(
  items: AsyncGenerator<T>,
  isEnough: (head: T[]) => boolean,
): Promise<{ head: T[]; all: AsyncGenerator<T> }> {
  const head: T[] = [];
  while (!isEnough(head)) {
    const next = await items.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* replay() {
    yield* head;
    yield* items;
  }
  return { head, all: replay() };
}

/** Names the file in an error of the system, of zlib or of a reader. Any other error is a bug, and stays as it is. */
export function asInputError(error: unknown, file: string): unknown {
  if (error instanceof InputError) {
    return error.where.file ? error : new InputError(error.reason, { ...error.where, file });
  }
  const { code, errno, message } = error as NodeJS.ErrnoException;
  if (code === undefined || errno === undefined) return error;
  return new InputError(SYSTEM_ERRORS[code] ?? `it cannot be read (${message}).`, { file });
}

function checkSize(unzipped: number, stored: number): void {
  if (unzipped > LIMITS.textSize) {
    throw new InputError(
      `it holds more than the limit of ${LIMITS.textSize / 1024 ** 3} GiB of text. Split it.`,
    );
  }
  if (unzipped > LIMITS.expansionFrom && unzipped > LIMITS.expansion * stored) {
    throw new InputError(
      `it unzips to more than the limit of ${LIMITS.expansion} times its size. If that is right, unzip it first.`,
    );
  }
}
