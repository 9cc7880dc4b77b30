import type { BamFile } from '@gmod/bam';
import type { Region } from '../../../src-core/reads/alignments/region';
import { chunksOf } from '../../files/byte-source';
import type { StoredFile } from '../../files/stored-file';
import { DamagedFileError } from '../source/record-file';
import { BamRecord } from './bam-record';
import { inflateBlocks, MAX_BLOCK_BYTES } from './bgzf';

/** Ranges closer than this are read as one, which also keeps any two from sharing a block. */
const JOIN_BYTES = 1 << 17;

type Index = NonNullable<BamFile['index']>;

/** A place in a BAM: where a block starts in the file, and how far into its inflated bytes. */
interface Offset {
  blockPosition: number;
  dataPosition: number;
}

const compare = (a: Offset, b: Offset) =>
  a.blockPosition - b.blockPosition || a.dataPosition - b.dataPosition;

/** A stretch of the file that starts on a record. */
export interface FileRange {
  firstBlock: number;
  /** Inflated bytes from the start of the first block to the record. */
  skip: number;
  lastBlock: number;
}

/** The parts of a BAM that hold every alignment in a region. */
export type RangeFinder = (region: Region) => Promise<FileRange[]>;

/** Where the records lie that follow an offset: some tens of kilobytes of them, and none at the file's end. */
async function placesAt(file: StoredFile, { blockPosition, dataPosition }: Offset) {
  const places: { sequence: number; start: number }[] = [];
  if (blockPosition === file.size && dataPosition === 0) return places;
  let bytes = Buffer.alloc(0);
  for await (const batch of inflateBlocks(chunksOf(file.handle, blockPosition, MAX_BLOCK_BYTES), {
    first: blockPosition,
    batchBytes: MAX_BLOCK_BYTES,
  })) {
    bytes = Buffer.concat([bytes, batch.bytes]);
    for (const record = new BamRecord(bytes.subarray(dataPosition)); record.next();)
      places.push({ sequence: record.sequence, start: record.start });
    if (places.length > 0) return places;
  }
  if (bytes.length !== dataPosition) throw new DamagedFileError('no record starts there');
  return places;
}

/** Whether records of this sequence start at the offset, and the index would find the first and last of those. */
async function knowsRecordsAt(index: Index, file: StoredFile, sequence: number, offset: Offset) {
  const places = await placesAt(file, offset);
  if (places[0]?.sequence !== sequence) return false;
  for (const place of [places[0], places.findLast((other) => other.sequence >= 0)!]) {
    const chunks = await index.blocksForRange(place.sequence, place.start - 1, Math.max(place.start, 1));
    if (!chunks.some(({ maxv }) => compare(maxv, offset) > 0)) return false;
  }
  return true;
}

/**
 * Compares the index with the file where the placed records start and end. Any change between the two moves
 * the end, unless the compressed size stays the same to the byte.
 */
async function describes(index: Index, file: StoredFile, sequences: number): Promise<boolean> {
  const { refCount, indices } = await index.parse();
  if (refCount !== sequences) return false;
  const chunksOn = (sequence: number) =>
    Object.values(indices(sequence)?.binIndex ?? {})
      .flat()
      .sort((a, b) => compare(a.minv, b.minv));
  const all = Array.from({ length: sequences }, (_, sequence) => sequence);
  const isUsed = (sequence: number) => chunksOn(sequence).length > 0;
  const [first, last] = [all.find(isUsed), all.findLast(isUsed)];
  // An index of nothing saves no time, and has no place at which to compare it.
  if (first === undefined || last === undefined) return false;
  const lastChunks = chunksOn(last);
  const end = lastChunks
    .map(({ maxv }) => maxv)
    .sort(compare)
    .at(-1)!;
  try {
    return (
      (await knowsRecordsAt(index, file, first, chunksOn(first)[0]!.minv)) &&
      (await knowsRecordsAt(index, file, last, lastChunks.at(-1)!.minv)) &&
      (await placesAt(file, end)).every(({ sequence }) => sequence < 0)
    );
  } catch (error) {
    if (error instanceof DamagedFileError) return false;
    throw error;
  }
}

/** A BAI or CSI index. Resolves to `undefined` if it describes another file. */
export async function openBamIndex(
  file: StoredFile,
  sequences: number,
  indexPath: string,
): Promise<RangeFinder | undefined> {
  // Loaded here, since whole files are read without it.
  const { BamFile: IndexedBam } = await import('@gmod/bam');
  const kind = indexPath.endsWith('.csi') ? 'csiPath' : 'baiPath';
  const index = new IndexedBam({ bamPath: file.path, [kind]: indexPath }).index!;
  if (!(await describes(index, file, sequences))) return undefined;

  return async ({ sequence, start, end }) => {
    const ranges: FileRange[] = [];
    for (const { minv, maxv } of await index.blocksForRange(sequence, start - 1, end)) {
      const previous = ranges.at(-1);
      if (previous && minv.blockPosition - previous.lastBlock < JOIN_BYTES) {
        previous.lastBlock = Math.max(previous.lastBlock, maxv.blockPosition);
      } else {
        ranges.push({
          firstBlock: minv.blockPosition,
          skip: minv.dataPosition,
          lastBlock: maxv.blockPosition,
        });
      }
    }
    return ranges;
  };
}
