import type { Strand } from '../../model/gene';
import type { Blocks } from '../../model/evidence';

export const FLAG = {
  paired: 0x1,
  unmapped: 0x4,
  mateUnmapped: 0x8,
  reverse: 0x10,
  secondMate: 0x80,
  secondary: 0x100,
  failed: 0x200,
  duplicate: 0x400,
  supplementary: 0x800,
} as const;

/** Duplicates are kept unless the user says otherwise: in RNA, identical fragments are mostly a sign of high expression. */
export const IGNORED_FLAGS = FLAG.unmapped | FLAG.secondary | FLAG.failed | FLAG.supplementary;

/** Aligners give a read with two equally good places a mapping quality of 3 or less. */
const LEAST_UNIQUE_QUALITY = 4;

/** `hits` is the NH tag. It decides where there is one, since some pipelines give every read the quality 0. */
export function isAmbiguous(mappingQuality: number, hits: number | undefined): boolean {
  return hits === undefined ? mappingQuality < LEAST_UNIQUE_QUALITY : hits > 1;
}

export const mayBeAmbiguous = (mappingQuality: number): boolean => mappingQuality < LEAST_UNIQUE_QUALITY;

/** Adapters and poor tails are clipped from good reads too, so a clipped base counts for less than a mismatch. */
const CLIPPED_BASE = 0.25;

export function errorsPerBase(mismatches: number, clipped: number, blocks: Blocks): number {
  return (mismatches + CLIPPED_BASE * clipped) / coveredBases(blocks);
}

export interface Alignment {
  name: string;
  /** An index into the samples that are read together. */
  sample: number;
  /** An index into the file's sequences. */
  sequence: number;
  flags: number;
  blocks: Blocks;
  /** 0 unless the read has a mate on the same sequence. */
  mateStart: number;
  /** The transcript's strand, as the aligner tagged it. */
  strand: Strand;
  /** Inserted and deleted bases. */
  indels: number;
  /** The first bases of introns that have a large indel beside them. */
  rough: number[] | undefined;
  /** It maps about as well to another place. */
  ambiguous: boolean;
  /** For a spliced read, its errors per base: the mismatches that its tags count, and a share of what was clipped. */
  errors: number;
}

/** Whether the first mate lies on the transcript's strand (`fr`) or opposite it (`rf`). */
export type Library = 'fr' | 'rf';

export function libraryStrand(flags: number, library: Library): Strand {
  const firstMateForward = ((flags & FLAG.reverse) === 0) === ((flags & FLAG.secondMate) === 0);
  return firstMateForward === (library === 'fr') ? '+' : '-';
}

export function coveredBases(blocks: Blocks): number {
  let bases = 0;
  for (let at = 0; at < blocks.length; at += 2) bases += blocks[at + 1]! - blocks[at]! + 1;
  return bases;
}
