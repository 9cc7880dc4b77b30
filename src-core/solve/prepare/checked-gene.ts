import { GeneConstraints } from '../../constraints/gene-constraints';
import type { Adjacency } from '../../graph/adjacency';
import { withLongDecimals } from './long-decimals';
import { adjacencyByHead, compareNames, nodesByName } from '../../graph/name-order';
import type { Gene, GeneProblem } from '../../model/gene';
import { topologicalOrder } from '../../graph/order';
import { MAX_TOTAL_COUNT, wholeCounts, type WholeCounts } from '../../graph/scale';
import { constraintProblem, graphProblem } from '../../graph/validate';
import { verifyEstimate } from '../../verify/verify-estimate';

/** A gene that is acyclic, with usable counts and constraints. No order in it depends on that of the input's rows. */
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
  const byName = nodesByName(gene.nodes);
  const adjacency = adjacencyByHead(gene, byName);
  const order = topologicalOrder(gene, adjacency, byName);
  const problem = graphProblem(gene, order);
  if (problem) return problem;
  const estimateFault = gene.estimate && verifyEstimate(gene, adjacency);
  if (estimateFault) return { cause: `its estimate fails its check: ${estimateFault}` };
  const coarse = wholeCounts(gene);
  if (!coarse)
    return { cause: `its counts add up to more than ${MAX_TOTAL_COUNT.toExponential()}; scale them down` };
  const counts = withLongDecimals({ gene, adjacency, order }, coarse);

  const enforced: number[] = [];
  for (let index = 0; index < gene.constraints.length && !ignoreConstraints; index++) {
    const constraint = gene.constraints[index]!;
    if (constraint.disabled) continue;
    const fault = constraintProblem(gene, adjacency, constraint, MAX_TOTAL_COUNT / coarse.scale);
    if (fault) return fault;
    if (constraint.demand > 0) enforced.push(index);
  }
  const constraints =
    enforced.length > 0
      ? new GeneConstraints(gene, adjacency, order, sortedByName(gene, enforced), counts)
      : undefined;
  return { gene, adjacency, order, counts, constraints };
}

function sortedByName({ nodes, constraints }: Gene, indices: readonly number[]): number[] {
  const spell = (index: number) => {
    const { chains, demand } = constraints[index]!;
    return `${chains.map((chain) => chain.map((node) => nodes[node]).join()).join('|')} ${demand}`;
  };
  return indices
    .map((index) => ({ index, text: spell(index) }))
    .sort((a, b) => compareNames(a.text, b.text))
    .map(({ index }) => index);
}
