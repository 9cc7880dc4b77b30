// Whether a genome is the one that a gene's coordinates refer to, judged by the motifs of its introns.
import type { Gene } from '../../model/gene';
import { intronsOf } from '../../model/intervals';
import { exonsOfPath } from '../exon-map';
import { motifOf } from './bases';

export interface MotifTally {
  introns: number;
  canonical: number;
}

/** Those of the major and the minor spliceosome. */
export const isCanonical = (motif: string): boolean => ['GT–AG', 'GC–AG', 'AT–AC'].includes(motif);

/** Of the graph's introns whose four bases are known. Either strand will do, so that a wrong one is no wrong genome. */
export function tallyMotifs(gene: Gene): MotifTally {
  const { locus, from, to } = gene;
  const tally = { introns: 0, canonical: 0 };
  if (!locus) return tally;
  for (const intron of from.flatMap((tail, edge) => intronsOf(exonsOfPath(locus, [tail, to[edge]!])))) {
    const motifs = (['+', '-'] as const).map((strand) => motifOf(gene, intron, strand) ?? 'N');
    if (motifs[0]!.includes('N')) continue;
    tally.introns++;
    if (motifs.some(isCanonical)) tally.canonical++;
  }
  return tally;
}

/**
 * Some 99% of true introns are canonical, and 2% of random ones. The limit lies low between them, since noisy reads
 * add false junctions, and fewer introns than these prove nothing.
 */
const MISFIT = { leastIntrons: 4, share: 0.25 };

export const isMisfit = ({ introns, canonical }: MotifTally): boolean =>
  introns >= MISFIT.leastIntrons && canonical < MISFIT.share * introns;
