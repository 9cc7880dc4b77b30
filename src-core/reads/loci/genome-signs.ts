// What the genome's own bases say about junctions and read ends. See docs/reads.md#with-a-genome.
import type { ReadChain } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import { sortedDistinct } from '../../model/sorted';
import { lastBase } from '../alignments/fragment';
import type { LocusContext } from './locus-context';

type Bases = NonNullable<LocusContext['bases']>;

/** The first and last two bases of major and minor introns, as they read on the plus strand of the genome. */
const MOTIFS: Record<string, Strand> = { GTAG: '+', GCAG: '+', ATAC: '+', CTAC: '-', CTGC: '-', GTAT: '-' };

/** An oligo(dT) primer is about 20 bases long, and holds where 60% of them pair. */
const PRIMER = { length: 20, leastPaired: 12 };

const motifOf = (bases: Bases, start: number, end: number) => bases(start, start + 1) + bases(end - 1, end);

export const motifStrand = (bases: Bases, start: number, end: number): Strand =>
  MOTIFS[motifOf(bases, start, end)] ?? '.';

/** Whether the genome has four definite bases there, and they are none of the spliceosome's motifs. */
export function hasOddMotif(bases: Bases, start: number, end: number): boolean {
  const motif = motifOf(bases, start, end);
  return /^[ACGT]{4}$/.test(motif) && !MOTIFS[motif];
}

/** The 3′ ends of reads beyond which the genome itself looks like a poly(A) tail. */
export function primedEnds(bases: Bases, chains: readonly ReadChain[], strand: '+' | '-'): number[] {
  const ends = sortedDistinct(chains.map((chain) => (strand === '+' ? lastBase(chain) : chain.blocks[0]!)));
  return ends.filter((end) => {
    const [beyond, tail] =
      strand === '+'
        ? [bases(end + 1, end + PRIMER.length), 'A']
        : [bases(end - PRIMER.length, end - 1), 'T'];
    return [...beyond].filter((base) => base === tail).length >= PRIMER.leastPaired;
  });
}
