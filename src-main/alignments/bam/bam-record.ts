// Decodes only the fields that assembly needs from a BAM record (SAM specification, section 4.2).
import type { Strand } from '../../../src-core/model/gene';
import {
  type Alignment,
  errorsPerBase,
  FLAG,
  isAmbiguous,
  mayBeAmbiguous,
} from '../../../src-core/reads/alignments/alignment';
import { DamagedBamError } from './bgzf';

/** Offsets from the start of a record, whose first four bytes hold its size. */
export const FIELD = {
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

const [MATCH, INSERTION, DELETION, SKIP, SOFT_CLIP, EQUAL, DIFFERENT] = [0, 1, 2, 3, 4, 7, 8];

/** Indels this close to a junction are taken to be part of aligning it. */
const NEAR_JUNCTION = 12;
/** Net bases of such indels that suggest a misplaced junction or a missed small exon. */
const ROUGH_INDEL = 8;

const code = (text: string) => text.charCodeAt(0);
const tagCode = (tag: string) => code(tag) | (tag.charCodeAt(1) << 8);
const [XS, TS, CG] = [tagCode('XS'), tagCode('ts'), tagCode('CG')];
const [NH, NM, STAR_NM] = [tagCode('NH'), tagCode('NM'), tagCode('nM')];
/** Stands for any of the types of whole number. */
const WHOLE = 0;
const [CHARACTER, ARRAY, TEXT, HEX] = [code('A'), code('B'), code('Z'), code('H')];
const WHOLE_TYPES = [...'cCsSiI'].map(code);
const [PLUS, MINUS] = [code('+'), code('-')];
const VALUE_BYTES = new Uint8Array(256);
for (const [types, size] of [
  ['AcC', 1] as const,
  ['sS', 2] as const,
  ['iIf', 4] as const,
  ['d', 8] as const,
]) {
  for (const type of types) VALUE_BYTES[code(type)] = size;
}

/** Where the value of the first tag with one of these names and this type starts, or -1. */
function findTag(
  view: DataView,
  at: number,
  end: number,
  name: number,
  alias: number,
  wanted: number,
): number {
  while (at + 3 < end) {
    const tag = view.getUint16(at, true);
    const type = view.getUint8(at + 2);
    at += 3;
    if (
      (tag === name || tag === alias) &&
      (type === wanted || (wanted === WHOLE && at + VALUE_BYTES[type]! <= end))
    )
      return at;
    if (type === TEXT || type === HEX) {
      while (at < end && view.getUint8(at++) !== 0);
    } else if (type === ARRAY && at + 5 <= end) {
      at += 5 + VALUE_BYTES[view.getUint8(at)]! * view.getUint32(at + 1, true);
    } else if (VALUE_BYTES[type]) {
      at += VALUE_BYTES[type];
    } else {
      throw new DamagedBamError('an alignment has a tag of unknown type');
    }
  }
  return -1;
}

/** The value of a tag that counts something. */
function countTag(view: DataView, tags: number, end: number, name: number, alias = name): number | undefined {
  const at = findTag(view, tags, end, name, alias, WHOLE);
  if (at < 0) return undefined;
  const type = view.getUint8(at - 1);
  if (!WHOLE_TYPES.includes(type)) return undefined;
  const size = VALUE_BYTES[type];
  return size === 1 ? view.getUint8(at) : size === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
}

/** `XS` gives the transcript's strand on the genome, and minimap2's `ts` gives it relative to the read. */
function taggedStrand(view: DataView, tags: number, end: number, flags: number): Strand {
  const at = findTag(view, tags, end, XS, TS, CHARACTER);
  const sign = at < 0 ? 0 : view.getUint8(at);
  if (sign !== PLUS && sign !== MINUS) return '.';
  const flipped = view.getUint16(at - 3, true) === TS && (flags & FLAG.reverse) !== 0;
  return (sign === PLUS) === flipped ? '-' : '+';
}

/** Reused, so that each alignment's own array is made once and at its final size. */
const ends: number[] = [];

/** Fills in the alignment's blocks and indels, and returns the number of its bases that were clipped. */
function readCigar(
  view: DataView,
  at: number,
  operations: number,
  start: number,
  alignment: Alignment,
): number {
  let clipped = 0;
  let count = 0;
  let blockStart = start;
  let position = start;
  let lastIndel = 0;
  let netIndel = 0;
  for (let index = 0; index < operations; index++) {
    const word = view.getUint32(at + 4 * index, true);
    const operation = word & 15;
    const length = word >>> 4;
    if (operation === MATCH || operation === EQUAL || operation === DIFFERENT) {
      position += length;
      continue;
    }
    if (operation === SOFT_CLIP) clipped += length;
    if (position - lastIndel > NEAR_JUNCTION) netIndel = 0;
    if (operation === INSERTION || operation === DELETION) {
      netIndel += operation === INSERTION ? length : -length;
      if (count > 0 && position - blockStart <= NEAR_JUNCTION && Math.abs(netIndel) >= ROUGH_INDEL) {
        (alignment.rough ??= []).push(ends[count - 1]! + 1);
      }
      if (operation === DELETION) position += length;
      lastIndel = position;
      alignment.indels += length;
    } else if (operation === SKIP && length > 0) {
      if (Math.abs(netIndel) >= ROUGH_INDEL) (alignment.rough ??= []).push(position);
      // Two skips with no aligned base between them are one.
      if (position > blockStart) {
        ends[count++] = blockStart;
        ends[count++] = position - 1;
      }
      position += length;
      blockStart = lastIndel = position;
    }
  }
  if (position >= 2 ** 31) throw new DamagedBamError('an alignment runs past the largest position');
  if (position > blockStart) {
    ends[count++] = blockStart;
    ends[count++] = position - 1;
  }
  alignment.blocks = count === 2 ? [ends[0]!, ends[1]!] : ends.slice(0, count);
  return clipped;
}

/** The record from `at` to `end`, or `undefined` if it aligns no base. */
export function decodeAlignment(
  bytes: Buffer,
  view: DataView,
  at: number,
  end: number,
): Alignment | undefined {
  const flags = view.getUint16(at + FIELD.flags, true);
  const bases = view.getUint32(at + FIELD.bases, true);
  let operations = view.getUint16(at + FIELD.operations, true);
  let cigar = at + FIELD.name + view.getUint8(at + FIELD.nameLength);
  const tags = cigar + 4 * operations + Math.ceil(bases / 2) + bases;
  if (tags > end) throw new DamagedBamError('an alignment is longer than its record');

  const sequence = view.getInt32(at + FIELD.sequence, true);
  const hasMate =
    (flags & (FLAG.paired | FLAG.mateUnmapped)) === FLAG.paired &&
    view.getInt32(at + FIELD.mateSequence, true) === sequence;
  const start = view.getInt32(at + FIELD.position, true) + 1;
  const alignment: Alignment = {
    name: bytes.toString('latin1', at + FIELD.name, cigar - 1),
    sequence,
    flags,
    blocks: ends,
    mateStart: hasMate ? view.getInt32(at + FIELD.matePosition, true) + 1 : 0,
    strand: '.',
    indels: 0,
    rough: undefined,
    ambiguous: false,
    errors: 0,
  };

  // A CIGAR too long for its field is in the CG tag, and the field clips the whole read.
  if (operations === 2 && view.getUint32(cigar, true) === bases * 16 + SOFT_CLIP) {
    const stored = findTag(view, tags, end, CG, CG, ARRAY);
    if (stored >= 0 && stored + 5 <= end) {
      cigar = stored + 5;
      operations = Math.min(view.getUint32(stored + 1, true), (end - cigar) >> 2);
    }
  }
  const clipped = readCigar(view, cigar, operations, start, alignment);
  const quality = view.getUint8(at + FIELD.mappingQuality);
  // Most reads are unspliced and map well, and their tags are not worth the time to read.
  const isSpliced = alignment.blocks.length > 2;
  if (isSpliced || mayBeAmbiguous(quality))
    alignment.ambiguous = isAmbiguous(quality, countTag(view, tags, end, NH));
  if (isSpliced) {
    alignment.strand = taggedStrand(view, tags, end, flags);
    alignment.errors = errorsPerBase(countTag(view, tags, end, NM, STAR_NM) ?? 0, clipped, alignment.blocks);
  }
  return alignment.blocks.length > 0 ? alignment : undefined;
}
