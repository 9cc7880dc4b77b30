// Finds the fields that assembly needs in a BAM record (SAM specification, section 4.2).
import { type Cigar, OPERATION } from '../../../src-core/reads/alignments/cigar';
import type { AlignmentRecord, CountTag, StrandTag } from '../../../src-core/reads/alignments/record';
import { DamagedFileError, MAX_RECORD_BYTES } from '../source/record-file';

/** Offsets from the start of a record, whose first four bytes hold its size. */
const FIELD = {
  sequence: 4,
  position: 8,
  nameLength: 12,
  mappingQuality: 13,
  operations: 16,
  flags: 18,
  bases: 20,
  mateSequence: 24,
  matePosition: 28,
  name: 36,
} as const;

const code = (text: string) => text.charCodeAt(0);
const [CHARACTER, ARRAY, TEXT, HEX] = [code('A'), code('B'), code('Z'), code('H')];
/** Stands for any of the types of whole number. */
const WHOLE = 0;

/** By the code of a type. */
const VALUE_BYTES = new Uint8Array(256);
const IS_WHOLE = new Uint8Array(256);
for (const [types, size] of Object.entries({ AcC: 1, sS: 2, iIf: 4, d: 8 })) {
  for (const type of types) VALUE_BYTES[code(type)] = size;
}
for (const type of 'cCsSiI') IS_WHOLE[code(type)] = 1;

/** Moves along the records of some inflated bytes. It is its own CIGAR, which saves an object for each record. */
export class BamRecord implements AlignmentRecord, Cigar {
  flags = 0;
  sequence = 0;
  start = 0;
  mappingQuality = 0;
  mateSequence = 0;
  mateStart = 0;
  readonly view: DataView;
  offset = 0;
  operations = 0;
  /** Where the record ends, and so how many of the bytes have been used. */
  end = 0;
  private at = 0;
  /** Where each tag starts. They are listed when the first is asked for, since most records need none. */
  private readonly tags: number[] = [];
  private tagCount = -1;

  constructor(private readonly bytes: Buffer) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Whether there is another whole record. */
  next(): boolean {
    const { view, end: at } = this;
    if (at + 4 > this.bytes.length) return false;
    const size = 4 + view.getUint32(at, true);
    if (size < FIELD.name || size > MAX_RECORD_BYTES)
      throw new DamagedFileError('a record has an impossible size');
    if (at + size > this.bytes.length) return false;
    this.at = at;
    this.end = at + size;
    this.tagCount = -1;
    this.flags = view.getUint16(at + FIELD.flags, true);
    this.sequence = view.getInt32(at + FIELD.sequence, true);
    this.start = view.getInt32(at + FIELD.position, true) + 1;
    this.mappingQuality = view.getUint8(at + FIELD.mappingQuality);
    this.mateSequence = view.getInt32(at + FIELD.mateSequence, true);
    this.mateStart = view.getInt32(at + FIELD.matePosition, true) + 1;
    return true;
  }

  name(): string {
    return this.bytes.toString('latin1', this.at + FIELD.name, this.cigarField - 1);
  }

  cigar(): Cigar {
    const { view, at, end } = this;
    if (this.tagsField > end) throw new DamagedFileError('an alignment is longer than its record');
    this.offset = this.cigarField;
    this.operations = view.getUint16(at + FIELD.operations, true);
    // A CIGAR too long for its field is in the CG tag, and the field clips the whole read.
    const clipsAll = 16 * view.getUint32(at + FIELD.bases, true) + OPERATION.softClip;
    if (this.operations === 2 && view.getUint32(this.offset, true) === clipsAll) {
      const stored = this.findTag('CG', ARRAY);
      if (stored >= 0) {
        this.offset = stored + 5;
        this.operations = Math.min(view.getUint32(stored + 1, true), (end - this.offset) >> 2);
      }
    }
    return this;
  }

  count(tag: CountTag): number | undefined {
    const { view } = this;
    const at = this.findTag(tag, WHOLE);
    if (at < 0) return undefined;
    const size = VALUE_BYTES[view.getUint8(at - 1)];
    return size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  }

  character(tag: StrandTag): string | undefined {
    const at = this.findTag(tag, CHARACTER);
    return at < 0 ? undefined : String.fromCharCode(this.view.getUint8(at));
  }

  private get cigarField(): number {
    return this.at + FIELD.name + this.view.getUint8(this.at + FIELD.nameLength);
  }

  private get tagsField(): number {
    const { view, at } = this;
    const bases = view.getUint32(at + FIELD.bases, true);
    return this.cigarField + 4 * view.getUint16(at + FIELD.operations, true) + Math.ceil(bases / 2) + bases;
  }

  /** Where the value of the first tag with this name and type starts, or -1. */
  private findTag(name: string, wanted: number): number {
    if (this.tagCount < 0) this.listTags();
    const { view, tags } = this;
    const letters = name.charCodeAt(0) | (name.charCodeAt(1) << 8);
    for (let index = 0; index < this.tagCount; index++) {
      const at = tags[index]!;
      if (view.getUint16(at, true) !== letters) continue;
      const type = view.getUint8(at + 2);
      if (wanted === WHOLE ? IS_WHOLE[type] : type === wanted) return at + 3;
    }
    return -1;
  }

  private listTags(): void {
    const { view, end } = this;
    this.tagCount = 0;
    for (let at = this.tagsField; at + 3 < end;) {
      const tag = at;
      const type = view.getUint8(at + 2);
      at += 3;
      if (type === TEXT || type === HEX) {
        while (at < end && view.getUint8(at++) !== 0);
      } else if (type === ARRAY && at + 5 <= end) {
        at += 5 + VALUE_BYTES[view.getUint8(at)]! * view.getUint32(at + 1, true);
      } else if (VALUE_BYTES[type]) {
        at += VALUE_BYTES[type];
      } else {
        throw new DamagedFileError('an alignment has a tag of unknown type');
      }
      if (at <= end) this.tags[this.tagCount++] = tag;
    }
  }
}
