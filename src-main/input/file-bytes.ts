import { open, type FileHandle } from 'node:fs/promises';
import { InputError } from '../../src-core/model/input-error';
import { LIMITS } from '../../src-core/formats/text/limits';
import type { ReadEvents } from '../files/read-events';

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

/** A file's bytes, unzipped if need be. It is read once from start to end, so a pipe will do. */
export async function* fileBytes(path: string, events: ReadEvents): AsyncGenerator<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    const { size } = await file.stat();
    let stored = 0;
    const counted = storedChunks(file, (length) => (stored += length));
    const { head, all } = await peek(counted, (chunks) => chunks.some((chunk) => chunk.length > 1));
    const isGzip = head[0]?.[0] === 0x1f && head[0][1] === 0x8b;
    if (!isGzip) checkSize(size, size);
    let unzipped = 0;
    for await (const chunk of isGzip ? gunzip(all) : all) {
      events.signal?.throwIfAborted();
      checkSize((unzipped += chunk.length), stored);
      yield chunk;
      if (size > 0) events.onProgress?.(Math.min(1, stored / size));
    }
  } catch (error) {
    throw events.signal?.aborted ? error : asInputError(error, path);
  } finally {
    await file?.close();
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

/** The next read is under way while the caller works on a chunk. */
async function* storedChunks(file: FileHandle, onRead: (length: number) => void): AsyncGenerator<Uint8Array> {
  const read = () => {
    const reading = file.read(Buffer.allocUnsafe(CHUNK), 0, CHUNK, null);
    reading.catch(() => {}); // If it fails before it is awaited, that is not an unhandled rejection.
    return reading;
  };
  for (let reading = read(); ;) {
    const { buffer, bytesRead } = await reading;
    if (bytesRead === 0) return;
    reading = read();
    onRead(bytesRead);
    yield buffer.subarray(0, bytesRead);
  }
}

async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  // An error in any stage destroys the last, and so reaches the loop that reads it.
  yield* pipeline(chunks, createGunzip({ chunkSize: CHUNK }), () => {});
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
