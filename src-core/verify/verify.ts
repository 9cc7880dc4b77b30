import { containsConstraint, type Constraint } from '../model/constraint';
import { adjacencyOf, filled, filledAmounts, findEdge, type Adjacency } from '../graph/adjacency';
import { describeChain, describeConstraint, describeEdge } from '../graph/describe';
import type { Gene } from '../model/gene';
import type { SolveOptions } from '../model/options';
import { comparePaths, type GeneResult, type WeightedPath } from '../model/result';
import { modelFault } from './verify-model';

type Rules = Pick<SolveOptions, 'demand' | 'ignoreConstraints'>;

/**
 * The one check that every result passes: its transcripts run from source to sink, add up to the flow and meet
 * the constraints and their model. Returns the first fault. It works on the gene as read, and shares no step with the solver.
 */
export function verifyResult(
  gene: Gene,
  result: GeneResult,
  rules: Rules,
  adjacency = adjacencyOf(gene),
): string | undefined {
  const paths = result.leftOut ? result.transcripts.concat(result.leftOut) : result.transcripts;
  if (result.status !== 'optimal' && result.status !== 'feasible') {
    return paths.length > 0 ? `a gene that is ${result.status} has transcripts` : undefined;
  }
  const isCalledFewest = result.status === 'optimal' && result.model?.objective === undefined;
  if (result.lowerBound > paths.length || (isCalledFewest && result.lowerBound < paths.length)) {
    return `${paths.length} transcripts are called ${result.status} with a lower bound of ${result.lowerBound}`;
  }
  const flow = result.adjustedCounts ?? gene.counts;
  for (const decomposition of [paths, ...(result.ambiguity?.alternatives ?? [])]) {
    if (decomposition.length !== paths.length) return 'an alternative has another number of transcripts';
    const fault =
      flowFault(gene, adjacency, flow, decomposition) ?? constraintFault(gene, decomposition, rules);
    if (fault) return fault;
  }
  return result.model && modelFault(gene, adjacency, result, paths);
}

/** Fractional weights are rounded to a unit that the size of the whole gene sets; whole ones must match exactly. */
function tolerance(paths: readonly WeightedPath[], amount: number): number {
  return Number.isInteger(amount) && paths.every(({ weight }) => Number.isInteger(weight))
    ? 0
    : paths.reduce((total, { weight, path }) => total + weight * path.length, 0) * 1e-12;
}

function flowFault(
  gene: Gene,
  adjacency: Adjacency,
  flow: readonly (number | null)[],
  paths: readonly WeightedPath[],
): string | undefined {
  const carried = filledAmounts(gene.from.length, 0);
  const entered = filled(gene.nodes.length, 0);
  const left = filled(gene.nodes.length, 0);
  for (const { weight, path } of paths) {
    if (!(weight > 0)) return `a transcript has the weight ${weight}`;
    for (let step = 1; step < path.length; step++) {
      const edge = findEdge(gene, adjacency, path[step - 1]!, path[step]!);
      if (edge < 0) return `there is no junction ${describeChain(gene, path.slice(step - 1, step + 1))}`;
      carried[edge]! += weight;
      left[path[step - 1]!] = entered[path[step]!] = 1;
    }
  }
  for (const { path } of paths) {
    if (entered[path[0]!] !== 0 || left[path[path.length - 1]!] !== 0) {
      return `${describeChain(gene, path)} does not run from a source to a sink`;
    }
  }
  for (let edge = 0; edge < carried.length; edge++) {
    const amount = flow[edge] ?? NaN;
    if (carried[edge] !== amount && !(Math.abs(carried[edge]! - amount) <= tolerance(paths, amount))) {
      return `junction ${describeEdge(gene, edge)} has ${amount} reads, but its transcripts carry ${carried[edge]}`;
    }
  }
  return hasRepeat(paths) ? 'a transcript is listed twice' : undefined;
}

function hasRepeat(paths: readonly WeightedPath[]): boolean {
  if (paths.length < 2) return false;
  const sorted = paths.map(({ path }) => path).sort(comparePaths);
  return sorted.some((path, index) => index > 0 && comparePaths(sorted[index - 1]!, path) === 0);
}

export function constraintFault(
  gene: Gene,
  paths: readonly WeightedPath[],
  rules: Rules,
): string | undefined {
  if (rules.ignoreConstraints || gene.constraints.length === 0) return undefined;
  const through = gene.nodes.map((): WeightedPath[] => []);
  for (const weighted of paths) for (const node of weighted.path) through[node]!.push(weighted);
  const unmet = gene.constraints.find(
    (constraint) =>
      !constraint.disabled && !isMet(constraint, through[constraint.chains[0][0]!] ?? [], rules),
  );
  return unmet && `the constraint ${describeConstraint(gene, unmet)} is not met`;
}

function isMet(constraint: Constraint, paths: readonly WeightedPath[], rules: Rules): boolean {
  const { demand } = constraint;
  if (demand <= 1) return demand === 0 || paths.some(({ path }) => containsConstraint(path, constraint));
  const support = paths
    .filter(({ path }) => containsConstraint(path, constraint))
    .reduce((sum, { weight }) => (rules.demand === 'total' ? sum + weight : Math.max(sum, weight)), 0);
  return support >= demand - tolerance(paths, demand);
}
