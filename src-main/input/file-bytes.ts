import { InputError } from '../../src-core/model/input-error';
import { LIMITS } from '../../src-core/formats/text/limits';
import { asInputError } from '../files/as-input-error';
import { type ByteSource, headOf } from '../files/byte-source';
import { gunzip, isGzip } from '../files/gzip';
import type { ReadEvents } from '../files/read-events';
import { StoredFile } from '../files/stored-file';

/** Also sets the size of a batch: a few hundred ordinary genes. */
const CHUNK = 64 * 1024;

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
