import { type FileHandle, open } from 'node:fs/promises';
import { InputError } from '../../../src-core/model/input-error';
import { type Alignment, IGNORED_FLAGS } from '../../../src-core/reads/alignments/alignment';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import type { AlignmentBatch, AlignmentSource, RegionReader } from '../source/alignment-source';
import { type FileRange, openBamIndex } from './bam-index';
import { cramAdvice, damageAdvice, sortAdvice } from './advice';
import { decodeAlignment, FIELD } from './bam-record';
import { DamagedBamError, END_OF_FILE, inflateBlocks } from './bgzf';

/** Far above any real header or record, and low enough that a damaged size cannot fill the memory. */
const MAX_RECORD_BYTES = 1 << 28;

/** Few enough to be used up before the garbage collector has to move them. */
const BATCH_ALIGNMENTS = 512;

interface Header {
  text: string;
  sequences: Sequence[];
  size: number;
}

/** `undefined` if the header runs on past these bytes. */
function parseHeader(bytes: Buffer): Header | undefined {
  if (bytes.length < 12) return undefined;
  if (bytes.toString('latin1', 0, 4) !== 'BAM\x01')
    throw new DamagedBamError('it does not start as a BAM does');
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

async function readHeader(file: FileHandle, size: number): Promise<Header> {
  let bytes = Buffer.alloc(0);
  for await (const batch of inflateBlocks(file, 0, size - 1)) {
    bytes = Buffer.concat([bytes, batch.bytes]);
    const header = parseHeader(bytes);
    if (header) return header;
    if (bytes.length > MAX_RECORD_BYTES) break;
  }
  throw new DamagedBamError('its header is incomplete');
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, Math.max(position, 0));
  return buffer.subarray(0, bytesRead);
}

function explained(error: unknown, path: string): unknown {
  if (!(error instanceof DamagedBamError)) return error;
  return new InputError(damageAdvice(path, error.message), { file: path });
}

/** An open, coordinate-sorted BAM. */
export class BamFile implements AlignmentSource {
  private constructor(
    readonly path: string,
    readonly size: number,
    private readonly file: FileHandle,
    private readonly header: Header,
  ) {}

  static async open(path: string): Promise<BamFile> {
    const file = await open(path);
    try {
      const { size } = await file.stat();
      if ((await readAt(file, 0, 4)).toString('latin1') === 'CRAM') {
        throw new InputError(cramAdvice(path), { file: path });
      }
      if (!END_OF_FILE.equals(await readAt(file, size - END_OF_FILE.length, END_OF_FILE.length))) {
        throw new DamagedBamError('its end-of-file marker is missing');
      }
      const header = await readHeader(file, size);
      if (/^@HD\t.*\bSO:queryname/m.test(header.text)) {
        throw new InputError(sortAdvice(path, 'it is sorted by read name'), { file: path });
      }
      return new BamFile(path, size, file, header);
    } catch (error) {
      await file.close();
      throw explained(error, path);
    }
  }

  get sequences(): readonly Sequence[] {
    return this.header.sequences;
  }

  alignments(): AsyncGenerator<AlignmentBatch> {
    return this.read([{ firstBlock: 0, skip: this.header.size, lastBlock: this.size - 1 }]);
  }

  async openIndex(warn: (message: string) => void): Promise<RegionReader | undefined> {
    const findRanges = await openBamIndex(this, warn);
    const read = this.read.bind(this);
    return (
      findRanges &&
      async function* (region: Region) {
        yield* read(await findRanges(region));
      }
    );
  }

  close(): Promise<void> {
    return this.file.close();
  }

  private async *read(ranges: readonly FileRange[]): AsyncGenerator<AlignmentBatch> {
    const [first, last] = [ranges[0]?.firstBlock ?? 0, ranges.at(-1)?.lastBlock ?? 0];
    for (const range of ranges)
      yield* this.readRange(range, (at) => Math.min((at - first) / (last - first + 1), 1));
  }

  private async *readRange(
    range: FileRange,
    fractionAt: (position: number) => number,
  ): AsyncGenerator<AlignmentBatch> {
    const order = { sequence: 0, position: -1 };
    let skip = range.skip;
    let rest: Buffer = Buffer.alloc(0);
    try {
      for await (const batch of inflateBlocks(this.file, range.firstBlock, range.lastBlock)) {
        rest = rest.length > 0 ? Buffer.concat([rest, batch.bytes]) : batch.bytes.subarray(skip);
        skip = Math.max(0, skip - batch.bytes.length);
        for (let used = 1; used > 0;) {
          const alignments: Alignment[] = [];
          used = this.decode(rest, order, alignments);
          rest = rest.subarray(used);
          if (used > 0) yield { alignments, bytesRead: batch.position, fraction: fractionAt(batch.position) };
        }
      }
      if (rest.length > 0 && range.lastBlock === this.size - 1) {
        throw new DamagedBamError('it stops in the middle of an alignment');
      }
    } catch (error) {
      throw explained(error, this.path);
    }
  }

  /** Returns how many bytes the whole records took. */
  private decode(bytes: Buffer, order: { sequence: number; position: number }, into: Alignment[]): number {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    while (at + 4 <= bytes.length && into.length < BATCH_ALIGNMENTS) {
      const size = 4 + view.getUint32(at, true);
      if (size < FIELD.name || size > MAX_RECORD_BYTES)
        throw new DamagedBamError('a record has an impossible size');
      if (at + size > bytes.length) break;
      const sequence = view.getInt32(at + FIELD.sequence, true);
      const position = view.getInt32(at + FIELD.position, true);
      if (sequence >= this.sequences.length)
        throw new DamagedBamError('an alignment is on an unlisted sequence');
      if (sequence >= 0 && position >= 0 && !(view.getUint16(at + FIELD.flags, true) & IGNORED_FLAGS)) {
        if (sequence < order.sequence || (sequence === order.sequence && position < order.position)) {
          const fault = `${this.place({ sequence, position })} comes after ${this.place(order)}`;
          throw new InputError(sortAdvice(this.path, fault), { file: this.path });
        }
        order.sequence = sequence;
        order.position = position;
        const alignment = decodeAlignment(bytes, view, at, at + size);
        if (alignment) into.push(alignment);
      }
      at += size;
    }
    return at;
  }

  private place({ sequence, position }: { sequence: number; position: number }): string {
    return `${this.sequences[sequence]!.name}:${position + 1}`;
  }
}
