import type { Constraint } from '../model/constraint';
import { edgesAlong, type Adjacency } from './adjacency';
import { describeChain, describeConstraint, describeEdge } from './describe';
import type { Gene, GeneProblem } from '../model/gene';
import { findCycle } from './order';

const isCount = (count: number | null) => count === null || (count >= 0 && count < Infinity);

/** What is wrong with the graph itself, if anything. */
export function graphProblem(gene: Gene, order: readonly number[]): GeneProblem | undefined {
  const edge = gene.counts.findIndex((count) => !isCount(count));
  if (edge >= 0) {
    return {
      cause: `junction ${describeEdge(gene, edge)} has the count ${gene.counts[edge]}; counts must be 0 or more`,
    };
  }
  const node = gene.nodeCounts?.findIndex((count) => !isCount(count)) ?? -1;
  if (node >= 0) {
    return {
      cause: `exon ${gene.nodes[node]} has the count ${gene.nodeCounts![node]}; counts must be 0 or more`,
    };
  }
  if (order.length < gene.nodes.length) {
    return {
      cause: `the graph has a cycle, ${describeChain(gene, findCycle(gene, order))}; a splice graph has none`,
    };
  }
  return undefined;
}

export function constraintProblem(
  gene: Gene,
  adjacency: Adjacency,
  constraint: Constraint,
  mostDemand: number,
): GeneProblem | undefined {
  const problem = (cause: string): GeneProblem => ({
    cause: `the constraint ${describeConstraint(gene, constraint)} ${cause}`,
    line: constraint.line,
  });
  if (!isCount(constraint.demand))
    return problem(`has the demand ${constraint.demand}; demands must be 0 or more`);
  if (constraint.demand > mostDemand)
    return problem(`has a demand above the limit of ${mostDemand.toExponential()}`);
  for (const chain of constraint.chains) {
    if (chain.length === 0 || chain.some((node) => gene.nodes[node] === undefined)) {
      return problem('is no path in the graph');
    }
    const gap = edgesAlong(gene, adjacency, chain).indexOf(-1);
    if (gap >= 0) {
      return problem(
        `is no path in the graph: there is no junction ${describeChain(gene, chain.slice(gap, gap + 2))}`,
      );
    }
  }
  return undefined;
}
