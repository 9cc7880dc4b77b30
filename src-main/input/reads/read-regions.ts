import { InputError } from '../../../src-core/model/input-error';
import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Gene, Interval } from '../../../src-core/model/gene';
import {
  findSequence,
  joinRegions,
  parseRegion,
  type Region,
  type Sequence,
} from '../../../src-core/reads/alignments/region';
import type { Annotation } from '../../../src-core/transcripts/annotation';
import { sharedBases, spanOf } from '../../../src-core/model/intervals';
import type { ReadEvents } from '../../files/read-events';
import type { BamAssembly } from './bam-assembly';
import { openIndex, type RangeFinder } from '../../alignments/bam-index';

/** Reads this far beyond a gene are fetched too, since mates and unspliced reads join it from there. */
const MARGIN = 2_000;
/** The genes of a region up to this long are held until all are known to be whole. */
const SHORT_REGION = 1_000_000;
/** Longer than any known gene. */
const MAX_WIDENING = 3_000_000;

/** `undefined` asks for the whole file. */
export function wantedRegions(
  sequences: readonly Sequence[],
  { region, genes = [] }: ReadOptions,
  annotation?: Annotation,
): Region[] | undefined {
  if (region?.trim()) return [parseRegion(region, sequences)];
  if (genes.length === 0) return undefined;
  const names = sequences.map(({ name }) => name);
  return genes.flatMap((wanted) => {
    const annotated = annotation?.named(wanted) ?? [];
    // A gene built from reads is named after its place.
    if (annotated.length === 0 && /:\d+-\d+(:[+-])?$/.test(wanted)) return [parseRegion(wanted, sequences)];
    const places = annotated
      .map(({ sequence, span: [start, end] }) => ({ sequence: findSequence(names, sequence), start, end }))
      .filter(({ sequence }) => sequence >= 0);
    if (places.length > 0) return places;
    if (annotated.length > 0)
      throw new InputError(`the gene "${wanted}" lies on ${annotated[0]!.sequence}, which the BAM lacks`);
    throw new InputError(
      annotation
        ? `the annotation has no gene "${wanted}"`
        : `a BAM has no gene names. To find "${wanted}", give an annotation, or ask for a region`,
    );
  });
}

function spanOfGene({ locus }: Gene): Interval {
  return [locus!.exons[1]![0], locus!.exons.at(-2)![1]];
}

function touching({ bam }: BamAssembly, regions: readonly Region[]): (gene: Gene) => boolean {
  return (gene) =>
    regions.some(
      ({ sequence, start, end }) =>
        bam.sequences[sequence]!.name === gene.locus!.sequence &&
        sharedBases([start, end], spanOfGene(gene)) > 0,
    );
}

/** The genes that touch a short region, and the wider one that had to be read to see the whole of each. */
async function widen(
  assembly: BamAssembly,
  findRanges: RangeFinder,
  wanted: Region,
): Promise<{ region: Region; genes: Gene[] }> {
  const region = { ...wanted, start: Math.max(wanted.start - MARGIN, 1), end: wanted.end + MARGIN };
  const keep = touching(assembly, [wanted]);
  for (;;) {
    const genes: Gene[] = [];
    for await (const batch of assembly.genesIn(await findRanges(region), { regions: [region], keep }))
      genes.push(...batch);
    const [first, last] = spanOf([[wanted.start, wanted.end], ...genes.map(spanOfGene)]);
    const [isCutLeft, isCutRight] = [
      Math.max(first - MARGIN / 2, 1) < region.start,
      last + MARGIN / 2 > region.end,
    ];
    if (!(isCutLeft || isCutRight) || last - first > SHORT_REGION + MAX_WIDENING) return { region, genes };
    // Overshooting by the length so far keeps the number of rounds logarithmic.
    const step = MARGIN + (last - first);
    if (isCutLeft) region.start = Math.max(first - step, 1);
    if (isCutRight) region.end = last + step;
  }
}

async function* readIndexed(
  assembly: BamAssembly,
  findRanges: RangeFinder,
  wanted: Region,
  onProgress: (done: number) => void,
): AsyncGenerator<Gene[]> {
  const { sequence, start, end } = wanted;
  if (end - start <= SHORT_REGION) return yield (await widen(assembly, findRanges, wanted)).genes;
  // A long region is streamed once, after its two edges have been moved clear of any gene.
  const around = async (position: number) =>
    (await widen(assembly, findRanges, { sequence, start: position, end: position })).region;
  const region = { sequence, start: (await around(start)).start, end: (await around(end)).end };
  yield* assembly.genesIn(await findRanges(region), {
    regions: [region],
    keep: touching(assembly, [wanted]),
    onProgress,
  });
}

/** The genes that overlap the regions, each of them whole and once. */
export async function* readRegions(
  assembly: BamAssembly,
  wanted: readonly Region[],
  { onProgress, onWarning }: ReadEvents,
): AsyncGenerator<Gene[]> {
  const findRanges = await openIndex(assembly.bam, (message) => onWarning?.(message));
  if (!findRanges) {
    const around = wanted.map(({ sequence, start, end }) => ({
      sequence,
      start: start - MAX_WIDENING,
      end: end + MAX_WIDENING,
    }));
    return yield* assembly.genesIn([assembly.bam.whole], {
      regions: joinRegions(around),
      keep: touching(assembly, wanted),
      onProgress,
    });
  }
  const regions = joinRegions(wanted);
  for (const [index, region] of regions.entries()) {
    const isEarlier = touching(assembly, regions.slice(0, index));
    const report = (done: number) => onProgress?.((index + done) / regions.length);
    for await (const genes of readIndexed(assembly, findRanges, region, report))
      yield genes.filter((gene) => !isEarlier(gene));
    report(1);
  }
}
