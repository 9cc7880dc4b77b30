import type { ReadOptions } from '../../../src-core/model/read-options';
import { groupsOf, membersOf, type Sample, type SampleFile } from '../../../src-core/model/samples';
import { type IntronVote, questionLibrary, shareLibraries } from '../../../src-core/reads/alignments/library';
import { type FileProfile, profileReads } from '../../../src-core/reads/alignments/profile';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import { MergedSource } from '../../alignments/merged/merged-source';
import { openAlignments } from '../../alignments/open-alignments';
import type { AlignmentInput } from '../../alignments/source/alignment-input';
import type { AlignmentSource, AlignmentStream } from '../../alignments/source/alignment-source';
import type { Genome } from '../../files/genome';
import type { ReadEvents } from '../../files/read-events';
import { asInputError } from '../../files/as-input-error';
import { checkSamples } from '../samples/check-samples';
import { knownStrands } from './companions';
import { sampleReads } from './sample-reads';

/** The open alignments of one input, or of the samples that the options list in its place. */
export class OpenSamples {
  readonly stream: AlignmentStream;

  private constructor(
    name: string,
    private readonly sources: readonly AlignmentSource[],
    private readonly options: ReadOptions,
  ) {
    this.stream = sources.length > 1 ? new MergedSource(name, sources, options.ignoreSequences) : sources[0]!;
  }

  static async open(
    input: string | AlignmentInput,
    options: ReadOptions,
    signal?: AbortSignal,
  ): Promise<OpenSamples> {
    const pathOf = (own: typeof input) => (typeof own === 'string' ? own : own.bytes.path);
    if (options.samples) await checkSamples(options.samples);
    const inputs = options.samples?.map(({ file }) => file) ?? [input];
    const sources: AlignmentSource[] = [];
    try {
      for (const own of inputs) {
        signal?.throwIfAborted();
        sources.push(
          await openAlignments(own, { ...options, signal, openFiles: inputs.length }).catch(
            (error: unknown) => {
              throw asInputError(error, pathOf(own));
            },
          ),
        );
      }
      return new OpenSamples(pathOf(input), sources, options);
    } catch (error) {
      await Promise.all(sources.map((source) => source.close()));
      throw error;
    }
  }

  /** What was odd about the alignments read so far. */
  get warnings(): string[] {
    return this.sources.flatMap(({ warnings }, sample) =>
      warnings.map((warning) => this.about(sample, warning)),
    );
  }

  /** What each sample's reads are like. Warns, before the long part of the work, of a library type that does not fit. */
  async judge(
    { signal, onWarning }: ReadEvents,
    annotation?: Annotation,
    genome?: Genome,
  ): Promise<FileProfile[]> {
    const { options } = this;
    const profiles: FileProfile[] = [];
    const introns: IntronVote[][] = [];
    for (const [sample, source] of this.sources.entries()) {
      const { readType = options.readType, library = options.library }: Partial<SampleFile> =
        options.samples?.[sample] ?? {};
      const reads = await sampleReads(source, signal);
      const doubt =
        library &&
        questionLibrary(
          library,
          reads.introns,
          await knownStrands(reads.introns, source.sequences, annotation, genome),
        );
      if (doubt) onWarning?.(this.about(sample, doubt));
      if (reads.alignments.length === 0 && this.sources.length > 1)
        onWarning?.(this.about(sample, 'It has no aligned reads.'));
      introns.push(reads.introns);
      profiles.push(profileReads(reads, { readType, library, thresholds: options.thresholds }));
    }
    shareLibraries(profiles.map(({ library }, sample) => ({ library, introns: introns[sample]! }))).forEach(
      (library, sample) => (profiles[sample]!.library = library),
    );
    const judged = withoutGuesses(profiles);
    if (groupsDifferInReads(options.samples ?? [], judged))
      onWarning?.(
        'The groups differ in their read type or library type, which can itself pass for a switch.',
      );
    return judged;
  }

  async close(): Promise<void> {
    await Promise.all(this.sources.map((source) => source.close()));
  }

  private about(sample: number, message: string): string {
    return this.sources.length > 1 ? `Sample ${this.options.samples![sample]!.name}: ${message}` : message;
  }
}

/** Whether some two groups have no kind of library in common. */
function groupsDifferInReads(samples: readonly Sample[], profiles: readonly FileProfile[]): boolean {
  const kindsByGroup = groupsOf(samples).map((group) =>
    membersOf(samples, group).map(
      (sample) => `${profiles[sample]!.readType} ${profiles[sample]!.library !== undefined}`,
    ),
  );
  return kindsByGroup.some((own) => kindsByGroup.some((other) => !own.some((kind) => other.includes(kind))));
}

/** A sample without reads has nothing to be judged by, and must not change what is assumed of the others. */
function withoutGuesses(profiles: FileProfile[]): FileProfile[] {
  const judged = profiles.find(({ fragmentLength }) => fragmentLength > 0);
  return profiles.map((profile) => (profile.fragmentLength > 0 ? profile : (judged ?? profile)));
}
