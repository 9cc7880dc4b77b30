// BGZF (SAM specification, section 4.1) is a series of gzip members that each state their own size.
import type { FileHandle } from 'node:fs/promises';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';

const inflate = promisify(gunzip);

const HEADER_BYTES = 18;
const MAX_BLOCK_BYTES = 1 << 16;
const READ_BYTES = 1 << 18;
const MAX_BATCH_BYTES = 1 << 20;
/** Batches that zlib's threads inflate while the caller decodes an earlier one. */
const READ_AHEAD = 2;

/** The empty block that ends every complete file. */
export const END_OF_FILE = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');

/** The bytes are not what the format allows. The caller knows the file, and words the advice. */
export class DamagedBamError extends Error {}

export interface Batch {
  bytes: Buffer;
  /** Where the next block starts in the file. */
  position: number;
}

/** The size of the block at `at`, or 0 if its header is not all there. */
function blockSize(bytes: Buffer, at: number): number {
  if (at + HEADER_BYTES > bytes.length) return 0;
  if (bytes.readUInt32LE(at) === 0x04088b1f) {
    const end = Math.min(at + 12 + bytes.readUInt16LE(at + 10), bytes.length);
    for (let field = at + 12; field + 6 <= end; field += 4 + bytes.readUInt16LE(field + 2)) {
      if (bytes.readUInt16LE(field) === 0x4342)
        return Math.max(bytes.readUInt16LE(field + 4) + 1, HEADER_BYTES);
    }
  }
  throw new DamagedBamError('a compressed block has no valid header');
}

/** Inflates the blocks that start from `first` to `last` in the file, many at a time. */
export async function* inflateBlocks(file: FileHandle, first: number, last: number): AsyncGenerator<Batch> {
  const queue: Promise<Batch>[] = [];
  for (let position = first; position <= last;) {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(READ_BYTES), 0, READ_BYTES, position);
    const bytes = buffer.subarray(0, bytesRead);
    let used = 0;
    let inflatedBytes = 0;
    while (position + used <= last && inflatedBytes < MAX_BATCH_BYTES) {
      const size = blockSize(bytes, used);
      if (size === 0 || used + size > bytesRead) break;
      used += size;
      inflatedBytes += Math.min(bytes.readUInt32LE(used - 4), MAX_BLOCK_BYTES);
    }
    if (used === 0) throw new DamagedBamError('it stops in the middle of a compressed block');
    position += used;
    const batch = inflateBatch(bytes.subarray(0, used), inflatedBytes, position);
    // A failure is thrown when its turn comes, or never if the caller stops first.
    batch.catch(() => undefined);
    queue.push(batch);
    if (queue.length > READ_AHEAD) yield await queue.shift()!;
  }
  for (const batch of queue) yield await batch;
}

async function inflateBatch(blocks: Buffer, inflatedBytes: number, position: number): Promise<Batch> {
  // One output chunk of the full size means one trip to the thread pool.
  const size = inflatedBytes + 64;
  try {
    return { bytes: await inflate(blocks, { chunkSize: size, maxOutputLength: size }), position };
  } catch {
    throw new DamagedBamError('a compressed block fails its checksum');
  }
}
