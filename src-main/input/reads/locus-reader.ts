import { InputError } from '../../../src-core/model/input-error';
import type { Library } from '../../../src-core/reads/alignments/alignment';
import { joinRegions, type Region } from '../../../src-core/reads/alignments/region';
import {
  type AnnotatedEnd,
  isClearOf,
  LOCUS_REACH,
  LocusCollector,
  reachOf,
  type ReadLocus,
} from '../../../src-core/reads/loci/loci';
import type { AlignmentBatch, AlignmentStream, RegionReader } from '../../alignments/source/alignment-source';
import type { ReadEvents } from '../../files/read-events';
import { memoryBudget } from './memory-budget';

/** About the length of a gene, so that one or two looks usually find where its locus begins. */
const FIRST_LOOK_BACK = 30_000;

/** Whether a place comes after the end of a region, in the order of a sorted file. */
const isPast = (region: Region, sequence: number, position: number) =>
  (sequence - region.sequence || position - region.end) > 0;

const touches = (locus: ReadLocus, { sequence, start, end }: Region) =>
  locus.sequence === sequence && locus.start <= end && start <= locus.end;

/** Reads whole loci, never parts, so that a region gives the very genes that the whole file does. */
export class LocusReader {
  private readonly fitsInMemory = memoryBudget();

  constructor(
    private readonly source: AlignmentStream,
    /** Per sample. */
    private readonly libraries: readonly (Library | undefined)[],
    private readonly events: ReadEvents,
    private readonly annotatedEnd?: AnnotatedEnd,
  ) {}

  all(): AsyncGenerator<ReadLocus[]> {
    return this.collect(this.source.alignments(), this.events.onProgress);
  }

  /** Each locus that touches one of the regions, once and in order. */
  async *touching(wanted: readonly Region[]): AsyncGenerator<ReadLocus[]> {
    const { onProgress, onWarning } = this.events;
    const regions = joinRegions(wanted);
    const readRegion = await this.source.openIndex((message) => onWarning?.(message));
    const keep = (loci: ReadLocus[], earlier: readonly Region[]) =>
      loci.filter(
        (locus) =>
          regions.some((region) => touches(locus, region)) &&
          !earlier.some((region) => touches(locus, region)),
      );
    if (!readRegion) {
      for await (const loci of this.collect(this.source.alignments(), onProgress, regions.at(-1)))
        yield keep(loci, []);
      return this.source.drain();
    }
    for (const [index, region] of regions.entries()) {
      const start = await this.locusStartBefore(region, readRegion);
      const onwards = readRegion({ ...region, start, end: this.source.sequences[region.sequence]!.length });
      for await (const loci of this.collect(onwards, undefined, region, start)) {
        const own = loci.filter((locus) => touches(locus, region));
        const reached = Math.max((own.at(-1)?.end ?? 0) - region.start, 0) / (region.end - region.start + 1);
        if (own.length > 0) onProgress?.((index + Math.min(reached, 1)) / regions.length);
        yield keep(own, regions.slice(0, index));
      }
    }
  }

  /** Stops at the first locus that lies past `until`. Alignments that start before `from` are passed over. */
  private async *collect(
    batches: AsyncIterable<AlignmentBatch>,
    onProgress?: (fraction: number) => void,
    until?: Region,
    from = 1,
  ): AsyncGenerator<ReadLocus[]> {
    const collector = new LocusCollector(this.libraries, this.annotatedEnd);
    for await (const { alignments, fraction } of batches) {
      this.events.signal?.throwIfAborted();
      const loci: ReadLocus[] = [];
      for (const alignment of alignments) {
        const start = alignment.blocks[0]!;
        if (start < from && alignment.sequence === until?.sequence) continue;
        const finished = collector.add(alignment);
        if (finished) loci.push(finished);
        if (until && isPast(until, alignment.sequence, collector.openFrom)) return yield loci;
      }
      this.checkMemory(collector);
      if (fraction !== undefined) onProgress?.(fraction);
      if (loci.length > 0) yield loci;
    }
    const last = collector.finish();
    if (last) yield [last];
  }

  private checkMemory({ held }: LocusCollector): void {
    if (!held.locus || this.fitsInMemory(held)) return;
    const { name } = this.source.sequences[held.locus.sequence]!;
    throw new InputError(
      `the reads of the locus ${name}:${held.locus.start}-${held.locus.end} need more memory than there is. ` +
        `Leave out ${name}, or give the command more memory, as with NODE_OPTIONS=--max-old-space-size=16000.`,
      { file: this.source.path },
    );
  }

  /** A position, at or before the region's start, that no locus runs across. */
  private async locusStartBefore({ sequence, start }: Region, readRegion: RegionReader): Promise<number> {
    let end = start;
    for (let lookBack = LOCUS_REACH + FIRST_LOOK_BACK; lookBack < end; lookBack *= 2) {
      const { lastStart, unbrokenFrom } = await this.survey(
        { sequence, start: end - lookBack, end },
        readRegion,
      );
      if (lastStart !== undefined) return lastStart;
      end = unbrokenFrom ?? end;
    }
    return 1;
  }

  /**
   * The last place in a window where a locus is sure to begin. Failing that, the place from which one locus runs on
   * to the window's end, so that the next look need not read those alignments again.
   */
  private async survey(
    window: Region,
    readRegion: RegionReader,
  ): Promise<{ lastStart?: number; unbrokenFrom?: number }> {
    const { sequence, end } = window;
    // Alignments that end before the window are not seen, and may reach this far into it.
    let reach = window.start + LOCUS_REACH;
    let lastStart: number | undefined;
    let unbrokenFrom: number | undefined;
    reading: for await (const { alignments } of readRegion(window)) {
      this.events.signal?.throwIfAborted();
      for (const alignment of alignments) {
        const start = alignment.blocks[0]!;
        if (isPast(window, alignment.sequence, start)) break reading;
        if (alignment.sequence < sequence) continue;
        if (isClearOf(sequence, reach, start, this.annotatedEnd)) lastStart = start;
        if (reachOf(alignment) <= reach) continue;
        reach = reachOf(alignment);
        unbrokenFrom ??= start;
      }
    }
    return { lastStart: isClearOf(sequence, reach, end, this.annotatedEnd) ? end : lastStart, unbrokenFrom };
  }
}
