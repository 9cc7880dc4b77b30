import { adjacencyOf, edgesAlong } from '../graph/adjacency';
import type { Gene, Interval, Strand } from '../model/gene';
import { amountOf, type GeneResult, type Transcript } from '../model/result';
import { sumOf } from '../model/sum';
import { exonMapOf, exonsOfPath, strandOfPath, type ExonMap } from './exon-map';
import { exportId, transcriptId } from './ids';
import { basesIn, intronsOf } from '../model/intervals';
import {
  closestGene,
  isFromInput,
  mayShareStrand,
  referenceGenesOf,
  type ReferenceGene,
} from './reference-gene';
import { matchReference } from './reference-match';
import { uncrossedIntronsOf } from './uncrossed-introns';

/** A weighted path in a biologist's terms. */
export interface TranscriptModel extends Transcript {
  id: string;
  /** Of the gene's whole count, transcripts that were left out included; from 0 to 1. */
  share: number;
  /** Ascending, true or schematic. */
  exons: Interval[];
  strand: Strand;
  /** In bases; `null` when the coordinates are schematic. */
  length: number | null;
  /** Present when the gene was compared with an annotation. */
  novelty?: 'known' | 'novel';
  /** The annotated transcript that makes it known. */
  referenceId?: string;
  /** The annotated gene that it belongs to. */
  refGeneId?: string;
  /** The name of its own gene, where its locus is named after another. */
  geneName?: string;
  /** In a gene from reads, those of its introns that no read crosses. Absent if there are none. */
  uncrossedIntrons?: Interval[];
}

/** One model per transcript of the result, in its order. */
export function describeTranscripts(
  gene: Gene,
  result: Pick<GeneResult, 'transcripts' | 'leftOut'>,
  { geneId = exportId(gene.id), map = exonMapOf(gene) }: { geneId?: string; map?: ExonMap } = {},
): TranscriptModel[] {
  const total = sumOf([...result.transcripts, ...(result.leftOut ?? [])], amountOf);
  const referenceGenes = referenceGenesOf(gene);
  const uncrossed = new Set(uncrossedIntronsOf(gene).map(String));
  return result.transcripts.map((transcript, index) => {
    const exons = exonsOfPath(map, transcript.path);
    const model: TranscriptModel = {
      id: transcriptId(geneId, index),
      share: amountOf(transcript) / total,
      exons,
      strand: strandOfPath(map, transcript.path),
      length: map.schematic ? null : basesIn(exons),
      ...transcript,
    };
    if (!map.schematic) compareWithReference(model, gene, referenceGenes);
    const introns =
      uncrossed.size > 0 ? intronsOf(exons).filter((intron) => uncrossed.has(String(intron))) : [];
    if (introns.length > 0) model.uncrossedIntrons = introns;
    return model;
  });
}

function compareWithReference(model: TranscriptModel, gene: Gene, genes: readonly ReferenceGene[]): void {
  const { reference } = gene;
  if (!reference) return;
  const { exons, strand } = model;
  const match = matchReference(
    exons,
    reference.filter((other) => mayShareStrand(strand, other.strand)),
  );
  if (!isFromInput(reference)) model.novelty = match ? 'known' : 'novel';
  if (match) model.referenceId = match.id;

  const own = match
    ? genes.find(({ transcripts }) => transcripts.includes(match))
    : closestGene(exons, strand, genes);
  if (!own) return;
  if (own.id !== undefined) model.refGeneId = own.id;
  // A name that the input chose, and the reference does not have, stays on every transcript.
  const locusName = gene.name ?? gene.id;
  const isNamesake = ({ id, name }: ReferenceGene) => locusName === name || locusName === id;
  if (!isNamesake(own) && genes.some(isNamesake)) model.geneName = own.name ?? own.id;
}

/** A path as the input spelled it: by its nodes, or for an intron graph by its introns and end points. */
export function pathNames(gene: Gene, path: readonly number[]): string[] {
  const { nodes, edgeNames } = gene;
  if (!edgeNames) return path.map((node) => nodes[node]!);
  return edgesAlong(gene, adjacencyOf(gene), path).flatMap((edge) => edgeNames[edge] ?? []);
}
