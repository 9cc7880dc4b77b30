import { InputError } from '../../../src-core/model/input-error';
import { type Alignment, FLAG, IGNORED_FLAGS } from '../../../src-core/reads/alignments/alignment';
import { CigarReader, clipBlocks } from '../../../src-core/reads/alignments/cigar';
import { alignmentOf, type AlignmentRecord } from '../../../src-core/reads/alignments/record';
import type { Sequence } from '../../../src-core/reads/alignments/region';
import { NOT_ALIGNED, sortAdvice } from './advice';
import type { AlignmentInput } from './alignment-input';
import { type Oddities, SUSPECT_DELETION } from './oddities';
import { DamagedFileError, type RecordSink } from './record-file';

/** Few enough to be used up before the garbage collector has to move them. */
const BATCH_ALIGNMENTS = 512;
/** The formats keep positions in 32 signed bits. */
const LAST_POSITION = 2 ** 31 - 1;

export interface Filters {
  ignoreDuplicates: boolean;
  minMappingQuality: number;
  /** By index. */
  ignoredSequences: ReadonlySet<number>;
}

/** Checks the records of one pass over a file, and turns those that count into alignments. */
export class RecordSieve implements RecordSink {
  private batch: Alignment[] = [];
  /** Alignments whose CIGAR opens with a gap, until the file reaches their first aligned base. In that order. */
  private readonly early: Alignment[] = [];
  private readonly cigar = new CigarReader();
  private sequence = -1;
  private start = 0;
  private sequenceEnd = 0;
  private isIgnoredSequence = false;
  private readonly seen = { unmapped: false, mapped: false, duplicate: false, filtered: false, kept: false };

  constructor(
    private readonly input: AlignmentInput,
    private readonly sequences: readonly Sequence[],
    private readonly filters: Filters,
    private readonly oddities: Oddities,
  ) {}

  get isFull(): boolean {
    return this.batch.length >= BATCH_ALIGNMENTS;
  }

  add(record: AlignmentRecord): void {
    const { flags, sequence, start } = record;
    if (sequence >= this.sequences.length)
      throw new DamagedFileError('an alignment is on an unlisted sequence');
    if (sequence < 0 || start < 1 || flags & FLAG.unmapped) return void (this.seen.unmapped = true);
    this.seen.mapped = true;
    if (flags & IGNORED_FLAGS) return;
    this.moveTo(sequence, start);
    if (this.isFiltered(record)) return void (this.seen.filtered = true);
    this.seen.kept = true;

    if (!this.readBlocks(record)) return;
    const alignment = alignmentOf(record, this.cigar);
    const first = alignment.blocks[0]!;
    if (first === start) this.batch.push(alignment);
    else this.early.splice(this.early.findLastIndex(({ blocks }) => blocks[0]! <= first) + 1, 0, alignment);
  }

  /** The alignments since the last call. */
  take(): Alignment[] {
    const { batch } = this;
    this.batch = [];
    return batch;
  }

  /** The same, once no record is to come. */
  takeRest(): Alignment[] {
    this.releaseUpTo(Infinity);
    return this.take();
  }

  /** What can be said only after every record of the file. */
  judgeWholeFile(): void {
    const { seen, oddities } = this;
    if (seen.unmapped && !seen.mapped) throw new InputError(NOT_ALIGNED);
    oddities.hasNoDuplicates = this.filters.ignoreDuplicates && !seen.duplicate;
    oddities.isAllFiltered = seen.filtered && !seen.kept;
  }

  private moveTo(sequence: number, start: number): void {
    if ((sequence - this.sequence || start - this.start) < 0) {
      const fault = `${this.place(sequence, start)} comes after ${this.place(this.sequence, this.start)}`;
      throw new InputError(sortAdvice(this.input, fault));
    }
    if (sequence !== this.sequence) {
      this.releaseUpTo(Infinity);
      this.sequence = sequence;
      // Some writers give the length 0 when they do not know it.
      this.sequenceEnd = Math.min(this.sequences[sequence]!.length || Infinity, LAST_POSITION);
      this.isIgnoredSequence = this.filters.ignoredSequences.has(sequence);
    }
    this.start = start;
    this.releaseUpTo(start);
  }

  private releaseUpTo(position: number): void {
    while (this.early.length > 0 && this.early[0]!.blocks[0]! <= position)
      this.batch.push(this.early.shift()!);
  }

  private isFiltered({ flags, mappingQuality }: AlignmentRecord): boolean {
    if (flags & FLAG.duplicate) {
      this.seen.duplicate = true;
      if (this.filters.ignoreDuplicates) return true;
    }
    return this.isIgnoredSequence || mappingQuality < this.filters.minMappingQuality;
  }

  /** Whether the record aligns any base of its sequence. */
  private readBlocks(record: AlignmentRecord): boolean {
    const { cigar, oddities } = this;
    cigar.read(record.cigar(), record.start);
    if (cigar.blocks.length === 0) return false;
    if (cigar.blocks[cigar.blocks.length - 1]! > this.sequenceEnd) {
      oddities.pastTheEnd ??= this.example(record);
      cigar.blocks = clipBlocks(cigar.blocks, this.sequenceEnd);
    }
    if (cigar.deletedAsIntrons > 0) oddities.deletionAsIntron ??= this.example(record);
    else if (cigar.blocks.length > 2) oddities.hasIntrons = true;
    else if (cigar.longestDeletion >= SUSPECT_DELETION) oddities.suspectDeletion ??= this.example(record);
    return cigar.blocks.length > 0;
  }

  private example(record: AlignmentRecord): string {
    return `${record.name()} at ${this.place(record.sequence, record.start)}`;
  }

  private place(sequence: number, position: number): string {
    return `${this.sequences[sequence]!.name}:${position}`;
  }
}
