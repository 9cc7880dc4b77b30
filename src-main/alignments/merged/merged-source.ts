import { InputError } from '../../../src-core/model/input-error';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import type {
  AlignmentBatch,
  AlignmentSource,
  AlignmentStream,
  RegionReader,
} from '../source/alignment-source';
import { commonSequences } from './common-sequences';
import { mergeBatches } from './merge-batches';

/** One file's alignments, marked with their sample and placed on the common sequences. */
class SampleReader {
  private readonly ownPlaces: Map<number, number>;

  constructor(
    readonly source: AlignmentSource,
    private readonly sample: number,
    private readonly places: readonly number[],
  ) {
    this.ownPlaces = new Map(places.map((place, own) => [place, own]));
  }

  async *all(common: readonly Sequence[], leader: string): AsyncGenerator<AlignmentBatch> {
    const { source, places } = this;
    if (places.every((place, own) => own === 0 || place > places[own - 1]!))
      return yield* this.marked(source.alignments());
    const readRegion = await source.openIndex(() => {});
    if (!readRegion) {
      throw new InputError(
        `it lists its sequences in another order than ${leader}, and so needs an index to be read along with it. Run samtools index on it.`,
        { file: source.path },
      );
    }
    for (const [sequence, { length }] of common.entries()) {
      for await (const { alignments } of this.region(readRegion, { sequence, start: 1, end: length }))
        yield { alignments, fraction: sequence / common.length };
    }
  }

  async *region(readRegion: RegionReader, region: Region): AsyncGenerator<AlignmentBatch> {
    const sequence = this.ownPlaces.get(region.sequence);
    if (sequence === undefined) return;
    for await (const { alignments, fraction } of this.marked(readRegion({ ...region, sequence })))
      yield {
        alignments: alignments.filter((alignment) => alignment.sequence === region.sequence),
        fraction,
      };
  }

  private async *marked(batches: AsyncIterable<AlignmentBatch>): AsyncGenerator<AlignmentBatch> {
    for await (const batch of batches) {
      for (const alignment of batch.alignments) {
        alignment.sample = this.sample;
        alignment.sequence = this.places[alignment.sequence]!;
      }
      yield batch;
    }
  }
}

/** Several samples' alignments as one sorted stream. Throws `InputError` if they are of different assemblies. */
export class MergedSource implements AlignmentStream {
  readonly sequences: readonly Sequence[];
  private readonly readers: SampleReader[];

  constructor(
    readonly path: string,
    sources: readonly AlignmentSource[],
    ignoredSequences?: readonly string[],
  ) {
    const { sequences, places } = commonSequences(sources, ignoredSequences);
    this.sequences = sequences;
    this.readers = sources.map((source, sample) => new SampleReader(source, sample, places[sample]!));
  }

  alignments(): AsyncIterable<AlignmentBatch> {
    const leader = this.readers[0]!.source.path;
    return mergeBatches(this.readers.map((reader) => reader.all(this.sequences, leader)));
  }

  async openIndex(warn: (message: string) => void): Promise<RegionReader | undefined> {
    const indexes: (RegionReader | undefined)[] = [];
    for (const { source } of this.readers) indexes.push(await source.openIndex(warn));
    if (indexes.includes(undefined)) return undefined;
    return (region) =>
      mergeBatches(this.readers.map((reader, sample) => reader.region(indexes[sample]!, region)));
  }

  async drain(): Promise<void> {
    await Promise.all(this.readers.map(({ source }) => source.drain()));
  }
}
