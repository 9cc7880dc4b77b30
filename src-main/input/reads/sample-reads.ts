import type { Sequence } from '../../../src-core/reads/alignments/region';
import { type Place, type ReadSample, Sampler } from '../../../src-core/reads/alignments/sample';
import type { AlignmentSource, RegionReader } from '../../alignments/source/alignment-source';

/** The reads are judged by the file's start even for a region, so that a gene comes out the same either way. */
export async function sampleReads(source: AlignmentSource, signal?: AbortSignal): Promise<ReadSample> {
  const sampler = new Sampler(source.sequences);
  for await (const { alignments } of source.preview()) {
    signal?.throwIfAborted();
    for (const alignment of alignments) sampler.add(alignment);
    if (sampler.isComplete) break;
    // An index only saves the time of reading past a pile: the sample is the same without it.
    const readRegion = sampler.skippingTo && (await source.openIndex(() => {}));
    if (readRegion) {
      await sampleByIndex(sampler, source.sequences, readRegion, signal);
      break;
    }
  }
  return sampler.finish();
}

async function sampleByIndex(
  sampler: Sampler,
  sequences: readonly Sequence[],
  readRegion: RegionReader,
  signal?: AbortSignal,
): Promise<void> {
  /** Reads on to the sequence's end or the next pile, and returns where to go from there. */
  async function readFrom(place: Place): Promise<Place> {
    const { sequence, start } = place;
    for await (const { alignments } of readRegion({ sequence, start, end: sequences[sequence]!.length })) {
      signal?.throwIfAborted();
      const own = alignments.filter(
        (alignment) => alignment.sequence === sequence && alignment.blocks[0]! >= start,
      );
      for (const alignment of own) sampler.add(alignment);
      if (sampler.isComplete) break;
      if (own.length > 0 && sampler.skippingTo) return sampler.skippingTo;
    }
    return { sequence: sequence + 1, start: 1 };
  }
  for (let place = sampler.skippingTo!; place.sequence < sequences.length && !sampler.isComplete;)
    place = await readFrom(place);
}
