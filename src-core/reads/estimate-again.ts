import { type Constraint, containsConstraint } from '../model/constraint';
import type { Estimate, EstimateControl, EstimatedPath } from '../model/estimate';
import type { Gene } from '../model/gene';
import type { SolveOptions } from '../model/options';
import { sum } from '../model/sum';
import { estimateTranscripts } from './estimate';
import { classifyPools } from './fit/read-classes';
import { graphOfGene } from './graph/splice-graph';

/** A demand is the user's word, so the heaviest transcript that contains the constraint is raised until it is met. */
function raiseTo(constraint: Constraint, rule: SolveOptions['demand'], transcripts: EstimatedPath[]): void {
  const carriers = transcripts.filter(({ path }) => containsConstraint(path, constraint));
  const carried = (rule === 'total' ? carriers : carriers.slice(0, 1)).reduce(
    (sum, { weight }) => sum + weight,
    0,
  );
  if (carried >= constraint.demand) return;
  const raised = carriers[0]!;
  raised.weight += Math.ceil(constraint.demand - carried);
  raised.unrounded = raised.weight;
  // Where it has no reads of its own, it goes by the gene's, so that a sample without any gets none.
  const parts = [raised, ...transcripts]
    .map(({ sampleWeights = [] }) => sampleWeights)
    .find((own) => sum(own) > 0);
  if (parts) raised.sampleWeights = parts.map((part) => (raised.weight * part) / sum(parts));
  // The shares are no longer the reads' own.
  for (const transcript of transcripts) delete transcript.shareRange;
  if (raised.reasons![0]?.kind !== 'constrained') raised.reasons!.unshift({ kind: 'constrained' });
  transcripts.sort((a, b) => b.weight - a.weight);
}

/**
 * Repeats a gene's estimate on the graph that it has, bound by all its constraints. If no path can meet one of them,
 * the earlier estimate is returned, and the solver then proves the clash.
 */
export function estimateAgain(gene: Gene, rule: SolveOptions['demand'], control?: EstimateControl): Estimate {
  const [evidence, earlier] = [gene.evidence!, gene.estimate!];
  const graph = graphOfGene(gene);
  const required = gene.constraints.filter(({ disabled, demand }) => !disabled && demand > 0);
  const estimate = estimateTranscripts(
    {
      graph,
      pools: classifyPools(graph, evidence),
      evidence,
      strand: gene.locus!.strand,
      required,
      earlier: earlier.transcripts!.map(({ path }) => path),
    },
    control,
  );
  if (!estimate.transcripts?.length) return estimate.status === 'cancelled' ? estimate : earlier;
  for (const constraint of required) raiseTo(constraint, rule, estimate.transcripts);
  return estimate;
}
