import { GeneConstraints } from '../../constraints/gene-constraints';
import { adjacencyOf, type Adjacency } from '../../graph/adjacency';
import type { Gene, GeneProblem } from '../../model/gene';
import { topologicalOrder } from '../../graph/order';
import { MAX_TOTAL_COUNT, wholeCounts, type WholeCounts } from '../../graph/scale';
import { constraintProblem, graphProblem } from '../../graph/validate';
import { verifyEstimate } from '../../verify/verify-estimate';

/** A gene that is acyclic, with usable counts and constraints. */
export interface CheckedGene {
  gene: Gene;
  adjacency: Adjacency;
  order: number[];
  counts: WholeCounts;
  /** Absent if none is enforced. */
  constraints: GeneConstraints | undefined;
}

export function checkGene(gene: Gene, ignoreConstraints: boolean): CheckedGene | GeneProblem {
  if (gene.problem) return gene.problem;
  const adjacency = adjacencyOf(gene);
  const order = topologicalOrder(gene, adjacency);
  const problem = graphProblem(gene, order);
  if (problem) return problem;
  const estimateFault = gene.estimate && verifyEstimate(gene, adjacency);
  if (estimateFault) return { cause: `its estimate fails its check: ${estimateFault}` };
  const counts = wholeCounts(gene);
  if (!counts)
    return { cause: `its counts add up to more than ${MAX_TOTAL_COUNT.toExponential()}; scale them down` };

  const enforced: number[] = [];
  for (let index = 0; index < gene.constraints.length && !ignoreConstraints; index++) {
    const constraint = gene.constraints[index]!;
    if (constraint.disabled) continue;
    const fault = constraintProblem(gene, adjacency, constraint, MAX_TOTAL_COUNT / counts.scale);
    if (fault) return fault;
    if (constraint.demand > 0) enforced.push(index);
  }
  const constraints =
    enforced.length > 0 ? new GeneConstraints(gene, adjacency, order, enforced, counts.scale) : undefined;
  return { gene, adjacency, order, counts, constraints };
}
