// How expression differs between the samples of an experiment.
import type { GeneModel } from './gene-models';
import type { Random } from './random';

/** `spread` is the standard deviation of the logarithm of each gene's level, and apart from that, of each transcript's. */
export function replicateOf(genes: readonly GeneModel[], spread: number, random: Random): GeneModel[] {
  return genes.map((gene) => {
    const level = random.logNormal(1, spread);
    const transcripts = gene.transcripts.map((transcript) => ({ ...transcript, abundance: random.logNormal(level * transcript.abundance, spread) }));
    return { ...gene, transcripts };
  });
}

/** The gene with the abundances of its two commonest transcripts swapped. */
export function withSwitch(gene: GeneModel): GeneModel {
  const [first, second] = gene.transcripts.toSorted((a, b) => b.abundance - a.abundance);
  if (!first || !second) return gene;
  const transcripts = gene.transcripts.map((own) => ({ ...own, abundance: (own === first ? second : own === second ? first : own).abundance }));
  return { ...gene, transcripts };
}
