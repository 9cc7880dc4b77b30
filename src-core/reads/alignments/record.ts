// The one reading of an alignment's fields and tags, whatever file it comes from.
import type { Strand } from '../../model/gene';
import { type Alignment, errorsPerBase, FLAG, isAmbiguous, mayBeAmbiguous } from './alignment';
import type { Cigar, CigarReader } from './cigar';

export type CountTag = 'NH' | 'NM' | 'nM';
export const STRAND_TAGS = ['XS', 'TS', 'ts'] as const;
export type StrandTag = (typeof STRAND_TAGS)[number];

/** A record as its file has it. A format keeps one and moves it along, so nothing may hold on to it. */
export interface AlignmentRecord {
  flags: number;
  /** An index into the file's sequences, or -1. */
  sequence: number;
  /** 1-based, or 0. */
  start: number;
  mappingQuality: number;
  mateSequence: number;
  mateStart: number;
  name(): string;
  cigar(): Cigar;
  /** Only if it is a whole number. */
  count(tag: CountTag): number | undefined;
  /** Only if it is one character: BWA's `XS` and Dorado's `ts` are numbers that mean something else. */
  character(tag: StrandTag): string | undefined;
}

/** `XS` and the standard `TS` give the transcript's strand on the genome; minimap2's `ts` gives it relative to the read. */
function taggedStrand(record: AlignmentRecord): Strand {
  for (const tag of STRAND_TAGS) {
    const sign = record.character(tag);
    if (sign !== '+' && sign !== '-') continue;
    const isFlipped = tag === 'ts' && (record.flags & FLAG.reverse) !== 0;
    return (sign === '+') === isFlipped ? '-' : '+';
  }
  return '.';
}

/** STAR's own count comes first, since a CRAM cannot tell whether there was an `NM` beside it. */
function mismatchesOf(record: AlignmentRecord, cigar: CigarReader): number {
  return Math.max(record.count('nM') ?? (record.count('NM') ?? 0) - cigar.deletedAsIntrons, 0);
}

/** `cigar` has just read this record's, and found an aligned base. */
export function alignmentOf(record: AlignmentRecord, cigar: CigarReader): Alignment {
  const { flags, sequence, mappingQuality } = record;
  const { blocks } = cigar;
  const hasMate =
    (flags & (FLAG.paired | FLAG.mateUnmapped)) === FLAG.paired && record.mateSequence === sequence;
  // Most reads are unspliced and map well, and their tags are not worth the time to read.
  const isSpliced = blocks.length > 2;
  return {
    name: record.name(),
    sample: 0,
    sequence,
    flags,
    blocks,
    mateStart: hasMate ? record.mateStart : 0,
    strand: isSpliced ? taggedStrand(record) : '.',
    indels: cigar.indels,
    rough: cigar.rough,
    ambiguous:
      (isSpliced || mayBeAmbiguous(mappingQuality)) && isAmbiguous(mappingQuality, record.count('NH')),
    errors: isSpliced ? errorsPerBase(mismatchesOf(record, cigar), cigar.clipped, blocks) : 0,
  };
}
