// The one reading of a CIGAR (SAM specification, section 1.4), whatever file it comes from.
import type { Blocks } from '../../model/evidence';
import { numbersAt } from '../../model/lists';

/** In the order of their codes. */
export const OPERATION_LETTERS = 'MIDNSHP=X';
const [MATCH, INSERTION, DELETION, SKIP, SOFT_CLIP, EQUAL, DIFFERENT] = [0, 1, 2, 3, 4, 7, 8];
export const OPERATION = {
  match: MATCH,
  insertion: INSERTION,
  deletion: DELETION,
  skip: SKIP,
  softClip: SOFT_CLIP,
};

/** Some aligners write introns as deletions. The sequencing errors of even noisy long reads stay below this length. */
export const DELETION_AS_INTRON = 50;
/** Indels this close to a junction are taken to be part of aligning it. */
const NEAR_JUNCTION = 20;
/** Net bases of such indels that suggest a misplaced junction or a missed small exon. */
const ROUGH_INDEL = 5;

/** Operations as a BAM stores them: four little-endian bytes each, with the length above a code of four bits. */
export interface Cigar {
  view: DataView;
  offset: number;
  operations: number;
}

/** A CIGAR for the formats that do not store one in that form. It is filled anew for each record. */
export class CigarBuilder implements Cigar {
  view = new DataView(new ArrayBuffer(1024));
  readonly offset = 0;
  operations = 0;

  clear(): void {
    this.operations = 0;
  }

  add(operation: number, length: number): void {
    if (4 * this.operations === this.view.byteLength) {
      const larger = new Uint8Array(2 * this.view.byteLength);
      larger.set(new Uint8Array(this.view.buffer));
      this.view = new DataView(larger.buffer);
    }
    this.view.setUint32(4 * this.operations++, 16 * length + operation, true);
  }
}

/** Its fields describe the CIGAR that it read last, so that reading makes no object but the blocks. */
export class CigarReader {
  /** Each starts and ends within the read's aligned bases, and holds at least one. Empty if no base is aligned. */
  blocks: Blocks = [];
  /** Inserted and deleted bases. */
  indels = 0;
  /** The first bases of introns that have a large indel beside them. */
  rough: number[] | undefined;
  clipped = 0;
  /** Deleted bases that were taken for introns. */
  deletedAsIntrons = 0;
  /** The longest deletion, whatever it was taken for. */
  longestDeletion = 0;
  private readonly ends: number[] = [];
  /** Per indel so far, the matched bases before it, and the bases that it inserts, or less those that it deletes. */
  private readonly indelPlaces: number[] = [];
  private readonly indelSizes: number[] = [];

  read({ view, offset, operations }: Cigar, start: number): void {
    const { ends } = this;
    this.indels = this.clipped = this.deletedAsIntrons = this.longestDeletion = 0;
    this.rough = undefined;
    let count = 0;
    let position = start;
    let blockStart = start;
    let lastAligned = 0;
    let matched = 0;
    let indelCount = 0;
    for (let index = 0; index < operations; index++) {
      const word = view.getUint32(offset + 4 * index, true);
      const operation = word & 15;
      const length = word >>> 4;
      if (length === 0) continue;
      if (operation === MATCH || operation === EQUAL || operation === DIFFERENT) {
        if (lastAligned === 0) blockStart = position;
        position += length;
        matched += length;
        lastAligned = position - 1;
        continue;
      }
      if (operation === SOFT_CLIP) this.clipped += length;
      if (operation === DELETION) this.longestDeletion = Math.max(this.longestDeletion, length);

      if (operation === SKIP || (operation === DELETION && length >= DELETION_AS_INTRON)) {
        if (operation === DELETION) this.deletedAsIntrons += length;
        // Two skips with no aligned base between them are one, even if an indel stands there.
        if (lastAligned >= blockStart) {
          if (this.isRoughAt(matched, indelCount)) (this.rough ??= []).push(position);
          ends[count++] = blockStart;
          ends[count++] = position - 1;
        }
        position += length;
        blockStart = position;
      } else if (operation === INSERTION || operation === DELETION) {
        this.indelPlaces[indelCount] = matched;
        this.indelSizes[indelCount++] = operation === INSERTION ? length : -length;
        if (count > 0 && position - blockStart <= NEAR_JUNCTION && this.isRoughAt(matched, indelCount)) {
          (this.rough ??= []).push(ends[count - 1]! + 1);
        }
        if (operation === DELETION) position += length;
        this.indels += length;
      }
    }
    if (lastAligned >= blockStart) {
      ends[count++] = blockStart;
      count++;
    }
    if (count > 0) ends[count - 1] = lastAligned;
    this.blocks = numbersAt(ends, 0, count);
  }

  /** Whether the indels among the last few matched bases add up to a large one. */
  private isRoughAt(matched: number, indelCount: number): boolean {
    let net = 0;
    for (let at = indelCount - 1; at >= 0 && matched - this.indelPlaces[at]! <= NEAR_JUNCTION; at--)
      net += this.indelSizes[at]!;
    return Math.abs(net) >= ROUGH_INDEL;
  }
}

/** Without the bases past `last`. */
export function clipBlocks(blocks: Blocks, last: number): Blocks {
  let count = blocks.length;
  while (count > 0 && blocks[count - 2]! > last) count -= 2;
  return blocks.slice(0, count).map((position) => Math.min(position, last));
}
