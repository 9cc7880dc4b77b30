import { estimateOf, type Gene } from '../model/gene';
import { joinIntervals } from '../model/intervals';
import { withoutVersion } from './annotation';
import { basesInBoth, isFromInput, referenceGenesOf, type ReferenceGene } from './reference-gene';
import { describeTranscripts } from './transcripts';

/** The IDs and names by which a user may ask for a gene. */
export interface GeneNames {
  /** Its own, and those of the genes that its transcripts belong to. */
  own: string[];
  /** Those of all the annotated genes with which it shares exonic bases. */
  touched: string[];
}

export function namesOf(gene: Gene): GeneNames {
  const own = gene.name === undefined ? [gene.id] : [gene.id, gene.name];
  if (!gene.reference || !gene.locus) return { own, touched: [] };
  const exons = joinIntervals(gene.locus.exons.filter((exon) => exon !== null));
  const touched = referenceGenesOf(gene).filter((other) => basesInBoth(exons, other.exons) > 0);
  const models = describeTranscripts(gene, { transcripts: estimateOf(gene)?.transcripts ?? [] });
  const isOwn = ({ id, name }: ReferenceGene) =>
    own.includes(name ?? id!) ||
    isFromInput(gene.reference!) ||
    models.some(({ refGeneId, geneName = gene.name }) => refGeneId === id && (name ?? geneName) === geneName);
  return { own: [...own, ...touched.filter(isOwn).flatMap(labelsOf)], touched: touched.flatMap(labelsOf) };
}

function labelsOf({ id, name }: ReferenceGene): string[] {
  return [id, id && withoutVersion(id), name].filter((label) => label !== undefined);
}
