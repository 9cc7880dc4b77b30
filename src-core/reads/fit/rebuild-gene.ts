import { exonName } from '../../model/exon-name';
import type { Gene, Strand } from '../../model/gene';
import { Depths } from '../measures/coverage';
import type { GeneEvidence } from '../../model/evidence';
import { fitFlow } from './fit';
import { classifyReads } from './read-classes';
import { readConstraints } from './read-constraints';
import { buildSpliceGraph } from '../graph/splice-graph';
import type { ReadThresholds } from '../../model/thresholds';
import { withoutUnusedEnds } from '../graph/unused-ends';

/** The gene that the evidence gives under its own thresholds, named after its place. */
export function buildGene(sequence: string, strand: Strand, evidence: GeneEvidence): Gene {
  const offered = buildSpliceGraph(evidence);
  const classes = classifyReads(offered, evidence);
  const fit = fitFlow(offered, classes, evidence);
  const { graph, translate } = withoutUnusedEnds(offered, fit?.map(({ path }) => path) ?? []);
  const { exons } = graph;
  const fitted = fit?.map(({ weight, path }) => ({ weight, path: translate(path) }));
  const sightings = classes.map(({ seen, reads }) => ({ seen: seen.map(translate) as typeof seen, reads }));
  const { minChainReads, minTranscriptReads } = evidence.thresholds;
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
    constraints: readConstraints(sightings, fitted?.map(({ path }) => path) ?? [], minChainReads),
    locus: { sequence, strand, exons },
    // Without a fit, the solver balances the observed counts within its time limit.
    ...(fitted ? { fitted } : { defaultFilter: { minCount: minTranscriptReads, minShare: 0 } }),
    evidence,
  };
  // With no edge to count reads on, the depth is all that was observed.
  if (counts.every((count) => count === null))
    gene.nodeCounts = exons.map((exon) => exon && Math.round(depths.mean(...exon)));
  return gene;
}

/** The gene that `gene.evidence` gives under other thresholds, with only the constraints that reads give. */
export function rebuildGene(gene: Gene, thresholds: ReadThresholds): Gene {
  const { id, name, reference, locus, evidence } = gene;
  if (!evidence || !locus) throw new Error(`${id} was not built from reads`);
  const rebuilt = buildGene(locus.sequence, locus.strand, { ...evidence, thresholds });
  return { ...rebuilt, id, ...(name !== undefined && { name }), ...(reference && { reference }) };
}
