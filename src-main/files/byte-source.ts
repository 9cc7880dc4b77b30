import type { FileHandle } from 'node:fs/promises';

export interface Pass {
  /** No other will follow, so a pipe need not keep what it reads. */
  isLast: boolean;
  /** How much to read at a time. A pipe gives what it has. */
  chunkBytes: number;
}

/** An open file or pipe. */
export interface ByteSource {
  readonly path: string;
  /** How far the latest pass has come, from 0 to 1. `undefined` for a pipe. */
  readonly fraction: number | undefined;
  /** From the start. A new pass ends the one before it. */
  chunks(pass: Pass): AsyncGenerator<Buffer>;
  /** Lets the program that writes to a pipe finish, when the rest is not needed. */
  drain(): Promise<void>;
  close(): Promise<void>;
}

/**
 * From a position, or from where the handle stands if that is `null`. The next read is under way while the
 * caller works on a chunk.
 */
export async function* chunksOf(
  handle: FileHandle,
  from: number | null,
  size: number,
): AsyncGenerator<Buffer> {
  let position = from;
  const read = () => {
    const reading = handle.read(Buffer.allocUnsafe(size), 0, size, position);
    reading.catch(() => {}); // If it fails before it is awaited, that is not an unhandled rejection.
    return reading;
  };
  for (let reading = read(); ;) {
    const { buffer, bytesRead } = await reading;
    if (bytesRead === 0) return;
    if (position !== null) position += bytesRead;
    reading = read();
    yield buffer.subarray(0, bytesRead);
  }
}

/** At least `length` bytes, unless there are fewer in all. */
export async function headOf(source: ByteSource, length: number): Promise<Buffer> {
  let head = Buffer.alloc(0);
  for await (const chunk of source.chunks({ isLast: false, chunkBytes: length })) {
    head = Buffer.concat([head, chunk]);
    if (head.length >= length) break;
  }
  return head;
}

/** A source whose bytes are another's after some change, such as unzipping. */
export function transformed(
  source: ByteSource,
  change: (chunks: AsyncIterable<Buffer>) => AsyncGenerator<Buffer>,
): ByteSource {
  return {
    path: source.path,
    get fraction() {
      return source.fraction;
    },
    chunks: (pass) => change(source.chunks(pass)),
    drain: () => source.drain(),
    close: () => source.close(),
  };
}
