import type { Sequence } from '../../../src-core/reads/alignments/region';
import { type ByteSource, chunksOf, headOf } from '../../files/byte-source';
import { HEAD_BYTES } from '../../files/gzip';
import { StoredFile } from '../../files/stored-file';
import {
  DamagedFileError,
  type Header,
  MAX_RECORD_BYTES,
  type Reading,
  type RecordFile,
  type RecordSink,
} from '../source/record-file';
import { type FileRange, openBamIndex } from './bam-index';
import { BamRecord } from './bam-record';
import { type Batch, BATCH_BYTES, checkEndOfFile, END_OF_FILE, inflateBlocks, MAX_BLOCK_BYTES } from './bgzf';
import { isBgzf } from './bgzf-header';

interface BamHeader extends Header {
  /** In inflated bytes. */
  size: number;
}

/** `undefined` if the header runs on past these bytes. */
function parseHeader(bytes: Buffer): BamHeader | undefined {
  if (bytes.length < 12) return undefined;
  const textEnd = 8 + bytes.readUInt32LE(4);
  if (textEnd + 4 > bytes.length) return undefined;
  const sequences: Sequence[] = [];
  let at = textEnd + 4;
  for (let left = bytes.readUInt32LE(textEnd); left > 0; left--) {
    const nameEnd = at + 4 > bytes.length ? Infinity : at + 4 + bytes.readUInt32LE(at);
    if (nameEnd + 4 > bytes.length) return undefined;
    sequences.push({
      name: bytes.toString('utf8', at + 4, nameEnd - 1),
      length: bytes.readUInt32LE(nameEnd),
    });
    at = nameEnd + 4;
  }
  return { text: bytes.toString('latin1', 8, textEnd), sequences, size: at };
}

async function readHeader(batches: AsyncIterable<Batch>): Promise<BamHeader> {
  let bytes = Buffer.alloc(0);
  for await (const batch of batches) {
    bytes = Buffer.concat([bytes, batch.bytes]);
    const header = parseHeader(bytes);
    if (header) return header;
    if (bytes.length > MAX_RECORD_BYTES) break;
  }
  throw new DamagedFileError('its header is incomplete');
}

/** Reads the records after the first `skip` bytes, and returns whether the last of them was whole. */
async function* readRecords(
  batches: AsyncIterable<Batch>,
  skip: number,
  sink: RecordSink,
  fractionAt: (position: number) => number | undefined,
): AsyncGenerator<number | undefined, boolean> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const { bytes, position } of batches) {
    // Only the record that spans two batches is copied.
    const lacking = rest.length > 0 ? lackingBytes(rest, bytes) : 0;
    const parts = [bytes.subarray(0, lacking), bytes.subarray(lacking + skip)];
    skip = Math.max(0, skip - bytes.length);
    for (const part of parts) {
      rest = rest.length > 0 ? Buffer.concat([rest, part]) : part;
      const record = new BamRecord(rest);
      while (fill(sink, record)) yield fractionAt(position);
      rest = rest.subarray(record.end);
    }
    yield fractionAt(position);
  }
  return rest.length === 0;
}

/** How many of the next bytes complete a record that has begun. Its size comes first, and may itself be split. */
function lackingBytes(begun: Buffer, next: Buffer): number {
  const size = Buffer.concat([begun.subarray(0, 4), next.subarray(0, 4)]);
  return size.length < 4 ? next.length : 4 + size.readUInt32LE(0) - begun.length;
}

/** Whether it stopped because the sink was full. */
function fill(sink: RecordSink, record: BamRecord): boolean {
  while (!sink.isFull && record.next()) sink.add(record);
  return sink.isFull;
}

async function* readRanges(
  { handle }: StoredFile,
  ranges: readonly FileRange[],
  sink: RecordSink,
  batchBytes: number,
): Reading {
  const [first, last] = [ranges[0]?.firstBlock ?? 0, ranges.at(-1)?.lastBlock ?? 0];
  for (const { firstBlock, skip, lastBlock } of ranges) {
    const batches = inflateBlocks(chunksOf(handle, firstBlock, batchBytes / 2), {
      first: firstBlock,
      last: lastBlock,
      batchBytes,
    });
    yield* readRecords(batches, skip, sink, (at) => Math.min((at - first) / (last - first + 1), 1));
  }
}

/** For a BAM that was unzipped, and so has no blocks. */
async function* asBatches(chunks: AsyncIterable<Buffer>): AsyncGenerator<Batch> {
  let position = 0;
  for await (const bytes of chunks) yield { bytes, position: (position += bytes.length) };
}

/** `openFiles` are read side by side, and share the memory for reading ahead. */
export async function openBam(source: ByteSource, openFiles = 1): Promise<RecordFile> {
  const batchBytes = Math.max(BATCH_BYTES / 2 ** Math.ceil(Math.log2(openFiles)), MAX_BLOCK_BYTES);
  const hasBlocks = isBgzf(await headOf(source, HEAD_BYTES));
  const batches = (isLast: boolean) => {
    const chunks = source.chunks({ isLast, chunkBytes: batchBytes / 2 });
    return hasBlocks ? inflateBlocks(chunks, { batchBytes }) : asBatches(chunks);
  };
  const file = hasBlocks && source instanceof StoredFile ? source : undefined;
  // Better said now than after all the work, and a region would never get there.
  if (file) checkEndOfFile(await file.tail(END_OF_FILE.length));
  const header = await readHeader(batches(false));
  const fractionAt = (position: number) => (file ? position / file.size : source.fraction);

  return {
    header,
    async *read(sink, isLastPass) {
      const endsWhole = yield* readRecords(batches(isLastPass), header.size, sink, fractionAt);
      if (!endsWhole) throw new DamagedFileError('it stops in the middle of an alignment');
    },
    openIndex:
      file &&
      (async (indexPath) => {
        const findRanges = await openBamIndex(file, header.sequences.length, indexPath);
        return (
          findRanges &&
          async function* (region, sink) {
            yield* readRanges(file, await findRanges(region), sink, batchBytes);
          }
        );
      }),
  };
}
