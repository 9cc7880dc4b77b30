import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { DamagedFileError } from '../source/record-file';
import { blockSize } from './bgzf-header';

const inflate = promisify(gunzip);

export const MAX_BLOCK_BYTES = 1 << 16;
/** Inflated at a time, unless many files are open together. */
export const BATCH_BYTES = 1 << 20;
/** Batches that zlib's threads inflate while the caller decodes an earlier one. */
const READ_AHEAD = 2;

/** The empty block that ends every complete file. */
export const END_OF_FILE = Buffer.from('1f8b08040000000000ff0600424302001b0003000000000000000000', 'hex');

export function checkEndOfFile(tail: Buffer): void {
  if (!END_OF_FILE.equals(tail.subarray(-END_OF_FILE.length)))
    throw new DamagedFileError('its end-of-file marker is missing');
}

export interface Batch {
  bytes: Buffer;
  /** Where the next block starts in the file. */
  position: number;
}

/** How many of the bytes are whole blocks, up to the one that starts at `last` and as many as make a batch. */
function measureBatch(
  bytes: Buffer,
  last: number,
  batchBytes: number,
): { size: number; inflatedSize: number } {
  let [size, inflatedSize] = [0, 0];
  while (size <= last && inflatedSize < batchBytes) {
    const block = blockSize(bytes, size);
    if (block === undefined) throw new DamagedFileError('a compressed block has no valid header');
    if (block === 0 || size + block > bytes.length) break;
    size += block;
    inflatedSize += Math.min(bytes.readUInt32LE(size - 4), MAX_BLOCK_BYTES);
  }
  return { size, inflatedSize };
}

/** Inflates the blocks that start from `first` to `last` in the file, many at a time. The chunks begin at `first`. */
export async function* inflateBlocks(
  chunks: AsyncIterable<Buffer>,
  { first = 0, last = Infinity, batchBytes = BATCH_BYTES } = {},
): AsyncGenerator<Batch> {
  const queue: Promise<Batch>[] = [];
  let position = first;
  let rest: Buffer = Buffer.alloc(0);
  let blocks = rest;
  /** Starts on the next batch, if it is a full one or `isLast`: each costs a trip to another thread. */
  const enqueue = (isLast: boolean): boolean => {
    const { size, inflatedSize } = measureBatch(rest, last - position, batchBytes);
    const isReady = isLast || inflatedSize >= batchBytes || size >= batchBytes || position + size > last;
    if (size === 0 || !isReady) return false;
    [blocks, rest] = [rest.subarray(0, size), rest.subarray(size)];
    position += size;
    const batch = inflateBatch(blocks, inflatedSize, position);
    // A failure is thrown when its turn comes, or never if the caller stops first.
    batch.catch(() => undefined);
    queue.push(batch);
    return true;
  };
  for await (const chunk of chunks) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    while (enqueue(false)) if (queue.length > READ_AHEAD) yield await queue.shift()!;
    if (position > last) break;
  }
  enqueue(true);
  for (const batch of queue) yield await batch;
  if (position > last) return;
  if (rest.length > 0) throw new DamagedFileError('it stops in the middle of a compressed block');
  checkEndOfFile(blocks);
}

async function inflateBatch(blocks: Buffer, inflatedBytes: number, position: number): Promise<Batch> {
  // One output chunk of the full size means one trip to the thread pool.
  const size = inflatedBytes + 64;
  try {
    return { bytes: await inflate(blocks, { chunkSize: size, maxOutputLength: size }), position };
  } catch {
    throw new DamagedFileError('a compressed block fails its checksum');
  }
}
