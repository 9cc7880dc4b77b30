import { InputError } from '../../src-core/formats/input-error';
import type { ReadOptions } from '../../src-core/formats/read-options';
import type { Gene } from '../../src-core/graph/gene';
import {
  findSequence,
  joinRegions,
  parseRegion,
  type Region,
  type Sequence,
} from '../../src-core/reads/region';
import type { Annotation } from '../../src-core/transcripts/annotation';
import type { BamAssembly } from './bam-assembly';
import { openIndex, type RangeFinder } from './bam-index';

/** Reads this far beyond a gene are fetched too, since mates and unspliced reads join it from there. */
const MARGIN = 2_000;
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

function spanOfGene({ locus }: Gene): [number, number] {
  return [locus!.exons[1]![0], locus!.exons.at(-2)![1]];
}

/** The stretch that must be read to see the whole of every gene that crosses a position. */
async function reachAround(
  assembly: BamAssembly,
  findRanges: RangeFinder,
  sequence: number,
  position: number,
): Promise<Region> {
  const region = { sequence, start: Math.max(position - MARGIN, 1), end: position + MARGIN };
  for (;;) {
    let [first, last] = [position, position];
    const note = (gene: Gene) => {
      const [start, end] = spanOfGene(gene);
      if (start <= position && position <= end) [first, last] = [Math.min(first, start), Math.max(last, end)];
      return false;
    };
    await assembly
      .genesIn(await findRanges(region), { regions: [region], keep: note, progress: [0, 0] })
      .next();
    const isWhole = region.start <= Math.max(first - MARGIN / 2, 1) && region.end >= last + MARGIN / 2;
    if (isWhole || last - first > MAX_WIDENING) return region;
    // Overshooting by the gene's length so far keeps the number of rounds logarithmic.
    const step = MARGIN + (last - first);
    if (first - MARGIN / 2 < region.start) region.start = Math.max(first - step, 1);
    if (last + MARGIN / 2 > region.end) region.end = last + step;
  }
}

/** The genes that overlap the regions, each of them whole. */
export async function* readRegions(assembly: BamAssembly, wanted: readonly Region[]): AsyncGenerator<Gene[]> {
  const { bam, events } = assembly;
  const keep = (gene: Gene) => {
    const [first, last] = spanOfGene(gene);
    return wanted.some(
      ({ sequence, start, end }) =>
        bam.sequences[sequence]!.name === gene.locus!.sequence && start <= last && first <= end,
    );
  };
  const findRanges = await openIndex(bam, (message) => events.onWarning?.(message));
  if (!findRanges) {
    const around = wanted.map(({ sequence, start, end }) => ({
      sequence,
      start: start - MAX_WIDENING,
      end: end + MAX_WIDENING,
    }));
    return yield* assembly.genesIn([bam.whole], { regions: joinRegions(around, 0), keep });
  }

  const widened: Region[] = [];
  for (const { sequence, start, end } of wanted) {
    const left = start > 1 ? await reachAround(assembly, findRanges, sequence, start) : { start, end: 0 };
    const isSettled = end >= bam.sequences[sequence]!.length;
    const right = isSettled ? { start, end } : await reachAround(assembly, findRanges, sequence, end);
    widened.push({ sequence, start: Math.min(left.start, right.start), end: Math.max(left.end, right.end) });
  }
  const regions = joinRegions(widened, MARGIN);
  for (const [index, region] of regions.entries()) {
    const progress: [number, number] = [index / regions.length, (index + 1) / regions.length];
    yield* assembly.genesIn(await findRanges(region), { regions: [region], keep, progress });
  }
}
