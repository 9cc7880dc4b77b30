// The RNA of a gene in a real cell: its transcripts, and molecules that are not yet, or not rightly, spliced.
import type { Interval } from '../../src-core/model/gene';
import { intronsOf, joinIntervals } from '../../src-core/model/intervals';
import { type GeneModel, spanOfGene, type TranscriptModel } from './gene-models';
import type { Random } from './random';
import { misspliced } from './sequencing';

export interface ImmatureRna {
  /** In the median gene, unspliced molecules for each mature one. */
  unspliced: number;
  /** For the median intron, molecules that still hold it for each mature one. */
  partlySpliced: number;
}

export interface Molecule extends TranscriptModel {
  /** It has no poly(A) tail yet, so selection by the tail does not favour its 3′ end. */
  isNascent?: boolean;
}

/** Standard deviations of the logarithm of those shares. A few introns are removed far more slowly than the rest. */
const GENE_SPREAD = 1;
const INTRON_SPREAD = 1.5;
/** Any more, and the molecule would be an isoform that the truth should list. */
const MOST_IMMATURE = 0.3;
/** The wrong forms of each transcript. They are few, so that a fault recurs as it does in a cell. */
const FAULTY_FORMS = 8;

/** `noise` is the share of mature molecules that are wrongly spliced. */
export function moleculesOf(gene: GeneModel, { unspliced, partlySpliced }: ImmatureRna, noise: number, random: Random): Molecule[] {
  const shareAbout = (median: number, spread: number) => Math.min(random.logNormal(median, spread), MOST_IMMATURE);
  const retention = new Map<string, number>();
  const retentionOf = (intron: Interval) => {
    if (!retention.has(intron.join())) retention.set(intron.join(), shareAbout(partlySpliced, INTRON_SPREAD));
    return retention.get(intron.join())!;
  };
  const mature = gene.transcripts.reduce((sum, { abundance }) => sum + abundance, 0);
  const molecules: Molecule[] = [
    { id: `${gene.id}.unspliced`, exons: [spanOfGene(gene)], abundance: mature * shareAbout(unspliced, GENE_SPREAD), isNascent: true },
  ];
  for (const { id, exons, abundance } of gene.transcripts) {
    molecules.push({ id, exons, abundance: abundance * (1 - noise) });
    for (const intron of intronsOf(exons)) {
      molecules.push({ id: `${id}.partly`, exons: joinIntervals([...exons, intron]), abundance: abundance * retentionOf(intron) });
    }
    for (let form = 0; form < FAULTY_FORMS; form++) {
      molecules.push({ id: `${id}.faulty`, exons: misspliced(exons, random), abundance: (abundance * noise) / FAULTY_FORMS });
    }
  }
  return molecules.filter(({ abundance }) => abundance > 0);
}
