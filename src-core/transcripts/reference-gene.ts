import type { Gene, Interval, ReferenceTranscript, Strand } from '../model/gene';
import { intronsOf, joinIntervals, sharedBases } from '../model/intervals';

/** One of the annotated genes that a locus covers. */
export interface ReferenceGene {
  id?: string;
  name?: string;
  transcripts: ReferenceTranscript[];
  /** The bases that any of its transcripts has, ascending. */
  exons: Interval[];
  introns: Set<string>;
}

export const isFromInput = (reference: readonly ReferenceTranscript[]): boolean =>
  reference[0]?.fromInput === true;

export const mayShareStrand = (a: Strand, b: Strand = '.'): boolean => a === '.' || b === '.' || a === b;

/** Transcripts that name no gene, as in older projects, belong to none. */
export function referenceGenesOf({ reference = [] }: Gene): ReferenceGene[] {
  const groups = new Map<string, ReferenceTranscript[]>();
  for (const transcript of reference) {
    const { geneId, geneName, strand } = transcript;
    if ((geneId ?? geneName) === undefined) continue;
    const key = [geneId, geneName, strand].join('\t');
    if (!groups.get(key)?.push(transcript)) groups.set(key, [transcript]);
  }
  return Array.from(groups.values(), (transcripts) => ({
    id: transcripts[0]!.geneId,
    name: transcripts[0]!.geneName,
    transcripts,
    exons: joinIntervals(transcripts.flatMap(({ exons }) => exons)),
    introns: new Set(transcripts.flatMap(({ exons }) => intronsOf(exons).map(String))),
  }));
}

/** The gene on this strand that shares most introns with the exons, and then most bases. It must share some. */
export function closestGene(
  exons: readonly Interval[],
  strand: Strand,
  genes: readonly ReferenceGene[],
): ReferenceGene | undefined {
  const introns = intronsOf(exons).map(String);
  return genes
    .filter(({ transcripts }) => mayShareStrand(strand, transcripts[0]!.strand))
    .map((gene) => ({
      gene,
      introns: introns.filter((intron) => gene.introns.has(intron)).length,
      bases: basesInBoth(exons, gene.exons),
    }))
    .filter(({ bases }) => bases > 0)
    .sort((a, b) => b.introns - a.introns || b.bases - a.bases)[0]?.gene;
}

/** Both lists ascend, and neither overlaps itself. */
export function basesInBoth(a: readonly Interval[], b: readonly Interval[]): number {
  let shared = 0;
  for (let [i, j] = [0, 0]; i < a.length && j < b.length; a[i]![1] < b[j]![1] ? i++ : j++) {
    shared += sharedBases(a[i]!, b[j]!);
  }
  return shared;
}
