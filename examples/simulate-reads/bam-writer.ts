// Writes a BAM and its BAI index, as sections 4 and 5.2 of the SAM specification lay them out.
import { closeSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Sequence } from '../../src-core/reads/alignments/region';
import { END_OF_FILE } from '../../src-main/alignments/bam/bgzf';

export interface SamRecord {
  name: string;
  flags: number;
  sequence: number;
  /** 1-based. */
  start: number;
  cigar: string;
  mateStart?: number;
  /** Tags of one character, such as `XS`. */
  tags?: Record<string, string>;
}

const BLOCK_BYTES = 0xff00;
const WINDOW_SHIFT = 14;
const OPERATIONS = 'MIDNSHP=X';

function binOf(start: number, end: number): number {
  for (let shift = WINDOW_SHIFT, first = 4681; first > 0; shift += 3, first >>= 3) {
    if (start >> shift === (end - 1) >> shift) return first + (start >> shift);
  }
  return 0;
}

const int32s = (...values: number[]) => Buffer.from(Int32Array.from(values).buffer);
const uint64s = (values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);

export interface WriterOptions {
  sortOrder?: string;
  /** Bytes from which to take bases and qualities. Without them, records have none. */
  filler?: Buffer;
  compression?: number;
}

export class BamWriter {
  private readonly file: number;
  private readonly block = Buffer.alloc(BLOCK_BYTES);
  private readonly record = Buffer.alloc(1 << 20);
  private readonly indices: { bins: Map<number, number[]>; windows: number[] }[];
  private used = 0;
  private written = 0;
  private fillerAt = 0;

  constructor(
    private readonly path: string,
    sequences: readonly Sequence[],
    private readonly options: WriterOptions = {},
  ) {
    this.file = openSync(path, 'w');
    this.indices = sequences.map(() => ({ bins: new Map(), windows: [] }));
    const lines = sequences.map(({ name, length }) => `@SQ\tSN:${name}\tLN:${length}\n`);
    const text = Buffer.from(`@HD\tVN:1.6\tSO:${options.sortOrder ?? 'coordinate'}\n${lines.join('')}@CO\tSimulated reads\n`);
    const listed = sequences.flatMap(({ name, length }) => [int32s(Buffer.byteLength(name) + 1), Buffer.from(`${name}\0`), int32s(length)]);
    this.append(Buffer.concat([Buffer.from('BAM\x01'), int32s(text.length), text, int32s(sequences.length), ...listed]));
    this.flush();
  }

  add({ name, flags, sequence, start, cigar, mateStart, tags = {} }: SamRecord): void {
    const { record } = this;
    const { filler } = this.options;
    let at = 36 + record.write(`${name}\0`, 36);
    let [bases, end, operations] = [0, start - 1, 0];
    for (const [, digits, operation] of cigar.matchAll(/(\d+)(\D)/g)) {
      at = record.writeUInt32LE(Number(digits) * 16 + OPERATIONS.indexOf(operation!), at);
      if (filler && 'MIS=X'.includes(operation!)) bases += Number(digits);
      if ('MDN=X'.includes(operation!)) end += Number(digits);
      operations++;
    }
    if (filler) {
      this.fillerAt = (this.fillerAt + 2 * bases) % (filler.length - 2 * bases);
      at += filler.copy(record, at, this.fillerAt, this.fillerAt + Math.ceil(bases / 2) + bases);
    }
    for (const [tag, value] of Object.entries(tags)) at += record.write(`${tag}A${value}`, at);
    const bin = binOf(start - 1, Math.max(end, start));
    const fields = [at - 4, sequence, start - 1, (name.length + 1) | (60 << 8) | (bin << 16), operations | (flags << 16), bases];
    [...fields, mateStart ? sequence : -1, (mateStart ?? 0) - 1, 0].forEach((value, field) => record.writeInt32LE(value, 4 * field));

    const before = this.offset;
    this.append(record.subarray(0, at));
    const { bins, windows } = this.indices[sequence]!;
    const chunks = bins.get(bin);
    if (!chunks) bins.set(bin, [before, this.offset]);
    else if (chunks.at(-1) === before) chunks[chunks.length - 1] = this.offset;
    else chunks.push(before, this.offset);
    while (windows.length <= (end - 1) >> WINDOW_SHIFT) windows.push(before);
  }

  close(): void {
    this.flush();
    writeSync(this.file, END_OF_FILE);
    closeSync(this.file);
    const parts = this.indices.flatMap(({ bins, windows }) => [
      int32s(bins.size),
      ...[...bins].flatMap(([bin, chunks]) => [int32s(bin, chunks.length / 2), uint64s(chunks)]),
      int32s(windows.length),
      uint64s(windows),
    ]);
    writeFileSync(`${this.path}.bai`, Buffer.concat([Buffer.from('BAI\x01'), int32s(this.indices.length), ...parts]));
  }

  /** The virtual offset of the next byte. */
  private get offset(): number {
    return this.written * 65536 + this.used;
  }

  private append(bytes: Buffer): void {
    for (let at = 0; at < bytes.length; ) {
      const copied = bytes.copy(this.block, this.used, at);
      at += copied;
      this.used += copied;
      if (this.used === BLOCK_BYTES) this.flush();
    }
  }

  private flush(): void {
    if (this.used === 0) return;
    // A block is a gzip member with the longer header that the end-of-file block also has.
    const body = gzipSync(this.block.subarray(0, this.used), { level: this.options.compression ?? 1 }).subarray(10);
    const block = Buffer.concat([END_OF_FILE.subarray(0, 18), body]);
    block.writeUInt16LE(block.length - 1, 16);
    this.written += writeSync(this.file, block);
    this.used = 0;
  }
}
