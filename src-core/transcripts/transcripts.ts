import { adjacencyOf, edgesAlong } from '../graph/adjacency';
import type { Gene, Interval, Strand } from '../model/gene';
import type { GeneResult, Transcript } from '../model/result';
import { exonMapOf, exonsOfPath, strandOfPath, type ExonMap } from './exon-map';
import { exportId, transcriptId } from './ids';
import { basesIn } from '../model/intervals';
import { matchReference } from './reference-match';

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
}

/** One model per transcript of the result, in its order. */
export function describeTranscripts(
  gene: Gene,
  result: Pick<GeneResult, 'transcripts' | 'leftOut'>,
  { geneId = exportId(gene.id), map = exonMapOf(gene) }: { geneId?: string; map?: ExonMap } = {},
): TranscriptModel[] {
  const total = [...result.transcripts, ...(result.leftOut ?? [])].reduce(
    (sum, { weight }) => sum + weight,
    0,
  );
  return result.transcripts.map((transcript, index) => {
    const exons = exonsOfPath(map, transcript.path);
    const model: TranscriptModel = {
      id: transcriptId(geneId, index),
      share: transcript.weight / total,
      exons,
      strand: strandOfPath(map, transcript.path),
      length: map.schematic ? null : basesIn(exons),
      ...transcript,
    };
    if (gene.reference && !map.schematic) {
      const match = matchReference(exons, gene.reference);
      model.novelty = match ? 'known' : 'novel';
      if (match) model.referenceId = match.id;
    }
    return model;
  });
}

/** A path as the input spelled it: by its nodes, or for an intron graph by its introns and end points. */
export function pathNames(gene: Gene, path: readonly number[]): string[] {
  const { nodes, edgeNames } = gene;
  if (!edgeNames) return path.map((node) => nodes[node]!);
  return edgesAlong(gene, adjacencyOf(gene), path).flatMap((edge) => edgeNames[edge] ?? []);
}
