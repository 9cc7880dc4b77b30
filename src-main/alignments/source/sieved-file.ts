import { InputError } from '../../../src-core/model/input-error';
import type { AlignmentFilters } from '../../../src-core/model/read-options';
import { findSequence, type Sequence, someNames } from '../../../src-core/reads/alignments/region';
import { damageAdvice, NOT_ALIGNED, sortAdvice, wrongIndexAdvice } from './advice';
import type { AlignmentInput } from './alignment-input';
import type { AlignmentBatch, AlignmentSource, RegionReader } from './alignment-source';
import { chooseIndex, type IndexChoice } from './choose-index';
import { Oddities } from './oddities';
import { DamagedFileError, type Reading, type RecordFile } from './record-file';
import { type Filters, RecordSieve } from './record-sieve';

/** Names the file in an error that is the file's fault. */
export function explained(error: unknown, input: AlignmentInput, index?: string): unknown {
  const file = input.bytes.path;
  if (error instanceof InputError) return new InputError(error.reason, { file, ...error.where });
  if (!(error instanceof DamagedFileError)) return error;
  const advice = index ? wrongIndexAdvice(input, index, error.message) : damageAdvice(input, error.message);
  return new InputError(advice, { file, line: error.line });
}

/** The alignments of a file in any format, checked and filtered. */
export class SievedFile implements AlignmentSource {
  readonly path: string;
  readonly sequences: readonly Sequence[];
  private readonly filters: Filters;
  private readonly unknownSequences: string[];
  private readonly oddities = new Oddities();
  private indexChoice: Promise<IndexChoice> | undefined;

  constructor(
    private readonly input: AlignmentInput,
    private readonly file: RecordFile,
    { ignoreDuplicates = false, minMappingQuality = 0, ignoreSequences = [] }: AlignmentFilters,
    readonly close: () => Promise<void>,
  ) {
    const { sequences, text } = file.header;
    if (sequences.length === 0) throw new InputError(NOT_ALIGNED);
    if (/^@HD\t.*\bSO:queryname/m.test(text))
      throw new InputError(sortAdvice(input, 'it is sorted by read name'));
    this.path = input.bytes.path;
    this.sequences = sequences;
    const names = sequences.map(({ name }) => name);
    const ignored = ignoreSequences.map((name) => findSequence(names, name));
    this.unknownSequences = ignoreSequences.filter((_, at) => ignored[at]! < 0);
    this.filters = { ignoreDuplicates, minMappingQuality, ignoredSequences: new Set(ignored) };
  }

  get warnings(): string[] {
    const unknown = this.unknownSequences.map(
      (name) => `There is no sequence "${name}" to leave out. The file has ${someNames(this.sequences)}`,
    );
    return [...unknown, ...this.oddities.messages()];
  }

  alignments(): AsyncGenerator<AlignmentBatch> {
    return this.batches((sieve) => this.file.read(sieve, true));
  }

  preview(): AsyncGenerator<AlignmentBatch> {
    return this.batches((sieve) => this.file.read(sieve, false));
  }

  async openIndex(warn: (message: string) => void): Promise<RegionReader | undefined> {
    const { index, warning } = await (this.indexChoice ??= chooseIndex(this.input, this.file));
    if (warning) warn(warning);
    return index && ((region) => this.batches((sieve) => index.read(region, sieve), index.path));
  }

  drain(): Promise<void> {
    return this.input.bytes.drain();
  }

  /** Of the whole file, unless they are read by an index. */
  private async *batches(
    read: (sieve: RecordSieve) => Reading,
    index?: string,
  ): AsyncGenerator<AlignmentBatch> {
    const sieve = new RecordSieve(this.input, this.sequences, this.filters, this.oddities);
    try {
      let fraction;
      for await (fraction of read(sieve)) yield { alignments: sieve.take(), fraction };
      if (!index) sieve.judgeWholeFile();
      yield { alignments: sieve.takeRest(), fraction };
    } catch (error) {
      throw explained(error, this.input, index);
    }
  }
}
