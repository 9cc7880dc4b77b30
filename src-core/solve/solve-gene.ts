import { GeneConstraints } from '../constraints/gene-constraints';
import { adjacencyOf, filled } from '../graph/adjacency';
import { nearestFlow } from '../graph/balance';
import { Contraction } from '../graph/contract';
import { describeProblem } from '../graph/describe';
import { totalAtNodes, unbalancedNode } from '../graph/flow';
import type { Gene } from '../graph/gene';
import { networkOf, nodesOf } from '../graph/network';
import { topologicalOrder } from '../graph/order';
import { wholeCounts } from '../graph/scale';
import { constraintProblem, graphProblem } from '../graph/validate';
import { minimumCover } from '../graph/width';
import { leaveOutThinTranscripts } from './abundance-filter';
import { bridgeHeuristic } from './heuristic';
import { DEFAULT_SOLVE_OPTIONS, type SolveControl, type SolveOptions } from './options';
import type { GeneResult, Status } from './result';
import { verifyResult } from './verify';

export function solveGene(
  gene: Gene,
  given: Partial<SolveOptions> = {},
  control: SolveControl = {},
): GeneResult {
  const options = { ...DEFAULT_SOLVE_OPTIONS, ...given };
  const fail = (status: Status, message: string): GeneResult => ({
    status,
    message,
    lowerBound: 0,
    correction: 0,
    transcripts: [],
  });
  if (control.isCancelled?.()) return { ...fail('undecided', 'Cancelled'), stopped: 'cancelled' };
  const adjacency = adjacencyOf(gene);
  const order = topologicalOrder(gene, adjacency);
  const indices = options.ignoreConstraints
    ? []
    : gene.constraints.flatMap((c, i) => (c.disabled || c.demand === 0 ? [] : [i]));
  const problem =
    gene.problem ??
    graphProblem(gene, order) ??
    indices.map((i) => constraintProblem(gene, adjacency, gene.constraints[i]!)).find(Boolean);
  if (problem) return fail('invalid', describeProblem(gene, problem.cause, problem.line));
  const counts = wholeCounts(gene);
  if (!counts) return fail('invalid', describeProblem(gene, 'the counts are too large'));
  const constraints = indices.length
    ? new GeneConstraints(gene, adjacency, order, indices, counts.scale)
    : undefined;
  let flow = totalAtNodes(
    gene,
    counts.edges.map((count) => count ?? 0),
    counts.nodes,
  );
  const noisy = counts.edges.includes(null) || unbalancedNode(flow, counts.nodes) >= 0;
  if (noisy) {
    if (!options.balance) return fail('invalid', describeProblem(gene, 'the counts are not a flow'));
    const floors = constraints?.floors ?? {
      edges: filled(gene.from.length, 0),
      nodes: new Map<number, number>(),
    };
    flow = totalAtNodes(gene, nearestFlow(gene, counts, floors), counts.nodes);
  }
  const clash = constraints?.overdemand(flow);
  if (clash) return { ...fail('infeasible', 'The constraints clash'), clash };
  const network = networkOf(gene, adjacency, order, flow);
  const chains = constraints?.chains.map(({ edges }) => edges.map((edge) => network.arcOf[edge]!)) ?? [];
  const routes = bridgeHeuristic(network, chains, options.reweight);
  const small = new Contraction(network).network;
  const lowerBound = minimumCover(small, filled(small.flow.length, 1), small.flow).paths;
  const result: GeneResult = {
    status: lowerBound === routes.length ? 'optimal' : 'feasible',
    lowerBound,
    correction:
      counts.edges.reduce<number>(
        (sum, count, edge) => sum + Math.abs((count ?? flow.edges[edge]!) - flow.edges[edge]!),
        0,
      ) / counts.scale,
    transcripts: routes
      .map(({ weight, arcs }) => ({ weight: weight / counts.scale, path: nodesOf(network, arcs) }))
      .sort((a, b) => b.weight - a.weight),
  };
  if (noisy || counts.scale > 1) result.adjustedCounts = flow.edges.map((amount) => amount / counts.scale);
  const fault = verifyResult(gene, result, options, adjacency);
  if (fault) return fail('undecided', fault);
  leaveOutThinTranscripts(gene, result, options);
  return result;
}
