// The steps from a gene's evidence to the gene that is shown and solved. See docs/architecture.md#stages.
import type { Chain } from '../model/constraint';
import type { Estimate, EstimateControl, EstimatedPath } from '../model/estimate';
import type { GeneEvidence, GeneReads } from '../model/evidence';
import { exonName } from '../model/exon-name';
import type { Gene, Interval } from '../model/gene';
import { sharedBases } from '../model/intervals';
import { joinLists } from '../model/lists';
import { amountOf } from '../model/result';
import { sumOf } from '../model/sum';
import { estimateTranscripts } from './estimate';
import { classifyPools, type ReadClass } from './fit/read-classes';
import { readConstraints } from './fit/read-constraints';
import { buildSpliceGraph, exonicSpan, type SpliceGraph } from './graph/splice-graph';
import { withoutStrayReaches } from './graph/stray-reaches';
import type { Trimmed } from './graph/trimming';
import { withoutUnusedEnds } from './graph/unused-ends';
import { withoutUnreadParts } from './graph/unread-parts';
import { gatherEvidence } from './loci/gather-evidence';
import type { PreparedLocus } from './loci/locus-context';
import { isLeftover, splitGene } from './split-gene';
import { Depths } from './measures/coverage';

/** The gene that the evidence gives under its own thresholds, named after its place. */
export function assembleGene(reads: GeneReads, control?: EstimateControl): Gene {
  const graph = buildSpliceGraph(reads.evidence);
  const pools = classifyPools(graph, reads.evidence);
  const estimate = estimateTranscripts({ ...reads, graph, pools }, control);
  return geneOf(reads, graph, joinLists(pools.map(({ classes }) => classes)), estimate);
}

/** From the first base of a gene from reads to its last. */
const spanOfGene = ({ locus }: Gene): Interval => [locus!.exons[1]![0], locus!.exons.at(-2)![1]];

const touchesAny = (span: Interval | undefined, stretches: readonly Interval[]) =>
  span !== undefined && stretches.some((stretch) => sharedBases(stretch, span) > 0);

/**
 * The genes worth listing: none if the reads give no transcript, and several if they prove to be of separate genes.
 * With `wanted`, only those that touch one of these stretches.
 */
export function assembleGenes(
  reads: GeneReads,
  control?: EstimateControl,
  wanted?: readonly Interval[],
): Gene[] {
  if (wanted && !touchesAny(exonicSpan(reads.evidence), wanted)) return [];
  const gene = assembleGene(reads, control);
  if (isLeftover(gene)) return [];
  const parts = splitGene(gene, reads);
  if (parts) return parts.flatMap((part) => assembleGenes(part, control, wanted));
  return !wanted || touchesAny(spanOfGene(gene), wanted) ? [gene] : [];
}

/** The genes of a locus, in order of position. */
export function assembleLocus(locus: PreparedLocus, control?: EstimateControl): Gene[] {
  return gatherEvidence(locus)
    .flatMap((reads) => assembleGenes(reads, control, locus.wanted))
    .sort((a, b) => spanOfGene(a)[0] - spanOfGene(b)[0]);
}

/** What a gene was assembled from, or `undefined` if that was not reads. */
export function readsOfGene({ locus, evidence }: Gene): GeneReads | undefined {
  return locus && evidence && { sequence: locus.sequence, strand: locus.strand, evidence };
}

/** The graph without the annotated parts, stray reaches, starts and ends that were offered to the fit and that it did not take. */
function trimmedTo(
  transcripts: readonly EstimatedPath[],
  offered: SpliceGraph,
  evidence: GeneEvidence,
): Trimmed {
  const strayReads = Math.max(1, evidence.thresholds.minJunctionShare * sumOf(transcripts, amountOf));
  let trimmed: Trimmed = { graph: offered, translate: (chain) => chain };
  const trim = (step: (graph: SpliceGraph, paths: Chain[]) => Trimmed) => {
    const before = trimmed.translate;
    const { graph, translate } = step(
      trimmed.graph,
      transcripts.map(({ path }) => before(path)),
    );
    trimmed = { graph, translate: (chain) => translate(before(chain)) };
  };
  if (evidence.guides) trim((graph, paths) => withoutUnreadParts(graph, paths, Depths.of(evidence.coverage)));
  trim((graph, paths) => withoutStrayReaches(graph, paths, strayReads));
  trim(withoutUnusedEnds);
  return trimmed;
}

/** Puts the graph and its estimate together, and adds the chains that reads show as constraints. */
function geneOf(
  { sequence, strand, evidence }: GeneReads,
  offered: SpliceGraph,
  classes: readonly ReadClass[],
  estimate: Estimate,
): Gene {
  const depths = Depths.of(evidence.coverage);
  const { graph, translate } = trimmedTo(estimate.transcripts ?? [], offered, evidence);
  const { exons } = graph;
  const transcripts = estimate.transcripts?.map((transcript) => ({
    ...transcript,
    path: translate(transcript.path),
  }));
  const sightings = classes.map(({ seen, reads }) => ({ seen: seen.map(translate) as typeof seen, reads }));
  const reported = transcripts?.filter(({ confidence }) => confidence! >= estimate.minConfidence!) ?? [];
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
      reported.map(({ path }) => path),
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
