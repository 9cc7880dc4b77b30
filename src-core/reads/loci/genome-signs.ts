// What the genome's own bases say about junctions and read ends. See docs/reads.md#with-a-genome.
import type { ReadChain } from '../../model/evidence';
import type { Strand } from '../../model/gene';
import type { Stretch } from '../../model/genome';
import { sortedDistinct } from '../../model/sorted';
import { lastBase } from '../alignments/fragment';

/** From one position to another, as far as the stretch has them. */
function basesIn({ start, bases }: Stretch, first: number, last: number): string {
  return bases.slice(Math.max(first - start, 0), Math.max(last + 1 - start, 0));
}

/** The first and last two bases of major and minor introns, as they read on the plus strand of the genome. */
const MOTIFS: Record<string, Strand> = { GTAG: '+', GCAG: '+', ATAC: '+', CTAC: '-', CTGC: '-', GTAT: '-' };

/** An oligo(dT) primer is about 20 bases long, and holds where 60% of them pair. */
const PRIMER = { length: 20, leastPaired: 12 };

const motifOf = (genome: Stretch, start: number, end: number) =>
  basesIn(genome, start, start + 1) + basesIn(genome, end - 1, end);

export const motifStrand = (genome: Stretch, start: number, end: number): Strand =>
  MOTIFS[motifOf(genome, start, end)] ?? '.';

/** Whether the genome has four definite bases there, and they are none of the spliceosome's motifs. */
export function hasOddMotif(genome: Stretch, start: number, end: number): boolean {
  const motif = motifOf(genome, start, end);
  return /^[ACGT]{4}$/.test(motif) && !MOTIFS[motif];
}

/** The 3′ ends of reads beyond which the genome itself looks like a poly(A) tail. */
export function primedEnds(genome: Stretch, chains: readonly ReadChain[], strand: '+' | '-'): number[] {
  const ends = sortedDistinct(chains.map((chain) => (strand === '+' ? lastBase(chain) : chain.blocks[0]!)));
  return ends.filter((end) => {
    const [beyond, tail] =
      strand === '+'
        ? [basesIn(genome, end + 1, end + PRIMER.length), 'A']
        : [basesIn(genome, end - PRIMER.length, end - 1), 'T'];
    return [...beyond].filter((base) => base === tail).length >= PRIMER.leastPaired;
  });
}
