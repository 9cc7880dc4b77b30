// The steps from a gene's evidence to the gene that is shown and solved. See docs/architecture.md#stages.
import type { Estimate, EstimateControl } from '../model/estimate';
import type { GeneReads } from '../model/evidence';
import { exonName } from '../model/exon-name';
import type { Gene } from '../model/gene';
import { estimateTranscripts } from './fit/fit';
import { classifyReads, type ReadClass } from './fit/read-classes';
import { readConstraints } from './fit/read-constraints';
import { buildSpliceGraph, type SpliceGraph } from './graph/splice-graph';
import { withoutUnusedEnds } from './graph/unused-ends';
import { Depths } from './measures/coverage';

/** The gene that the evidence gives under its own thresholds, named after its place. */
export function assembleGene(reads: GeneReads, control?: EstimateControl): Gene {
  const graph = buildSpliceGraph(reads.evidence);
  const classes = classifyReads(graph, reads.evidence);
  const estimate = estimateTranscripts(graph, classes, reads.evidence, control);
  return geneOf(reads, graph, classes, estimate);
}

/** The genes worth listing: none if the reads give no transcript. */
export function assembleGenes(reads: GeneReads, control?: EstimateControl): Gene[] {
  const gene = assembleGene(reads, control);
  return gene.estimate!.transcripts?.length === 0 ? [] : [gene];
}

/** What a gene was assembled from, or `undefined` if that was not reads. */
export function readsOfGene({ locus, evidence }: Gene): GeneReads | undefined {
  return locus && evidence && { sequence: locus.sequence, strand: locus.strand, evidence };
}

/** Keeps of the offered graph the starts and ends that the estimate took, and adds the chains that reads show. */
function geneOf(
  { sequence, strand, evidence }: GeneReads,
  offered: SpliceGraph,
  classes: readonly ReadClass[],
  estimate: Estimate,
): Gene {
  const { graph, translate } = withoutUnusedEnds(
    offered,
    estimate.transcripts?.map(({ path }) => path) ?? [],
  );
  const { exons } = graph;
  const transcripts = estimate.transcripts?.map((transcript) => ({
    ...transcript,
    path: translate(transcript.path),
  }));
  const sightings = classes.map(({ seen, reads }) => ({ seen: seen.map(translate) as typeof seen, reads }));
  const depths = new Depths(evidence.coverage);
  const counts = graph.counts.flat();
  const gene: Gene = {
    id: exonName(sequence, exons.length > 2 ? [exons[1]![0], exons.at(-2)![1]] : depths.span, strand),
    nodes: exons.map((exon, node) =>
      exon ? exonName(sequence, exon, strand) : node === 0 ? 'start' : 'end',
    ),
    from: graph.next.flatMap((heads, tail) => heads.map(() => tail)),
    to: graph.next.flat(),
    counts,
    constraints: readConstraints(
      sightings,
      transcripts?.map(({ path }) => path) ?? [],
      evidence.thresholds.minChainReads,
    ),
    locus: { sequence, strand, exons },
    evidence,
    estimate: { ...estimate, ...(transcripts && { transcripts }) },
  };
  // With no edge to count reads on, the depth is all that was observed.
  if (counts.every((count) => count === null))
    gene.nodeCounts = exons.map((exon) => exon && Math.round(depths.mean(...exon)));
  return gene;
}
