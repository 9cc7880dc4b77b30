import { loadOfRuns, sufficientRuns, type EdgeRun } from '../../constraints/sufficient-runs';
import { edgesAlong, filled } from '../../graph/adjacency';
import { nearestFlow, type Floors } from '../../graph/balance';
import { totalAtNodes, unbalancedNode, type Flow } from '../../graph/flow';
import { estimateOf, type GeneProblem } from '../../model/gene';
import type { WeightedPath } from '../../model/result';
import type { WholeCounts } from '../../graph/scale';
import type { CheckedGene } from './checked-gene';
import type { Clock } from '../../clock/clock';

export interface ChosenFlow {
  flow: Flow;
  /** What it was balanced from, if it was. */
  source?: WholeCounts;
  /** Runs that the flow has room for, and that meet the constraints (but for demands and pairs, at first). */
  runs: EdgeRun[];
}

/** The counts themselves if they are a flow; else, with `balance`, the nearest flow that can serve the constraints. */
export function chooseFlow(checked: CheckedGene, balance: boolean, clock: Clock): ChosenFlow | GeneProblem {
  const { gene, counts, constraints } = checked;
  const runs = constraints?.chains.map(({ edges }) => ({ edges, flow: 1 })) ?? [];
  const isComplete = !counts.edges.includes(null);
  const observed = totalAtNodes(
    gene,
    isComplete ? (counts.edges as number[]) : counts.edges.map((count) => count ?? 0),
    counts.nodes,
  );
  const unbalanced = unbalancedNode(observed, counts.nodes);
  if (isComplete && unbalanced < 0) return { flow: observed, runs };

  const noFloors = { edges: filled(gene.from.length, 0), nodes: new Map<number, number>() };
  if (balance) {
    const estimated = estimateOf(gene)?.transcripts;
    const source = estimated ? sumOfPaths(checked, estimated) : counts;
    return { flow: balanced(checked, source, constraints?.floors ?? noFloors, clock), source, runs };
  }
  if (isComplete) return imbalance(checked, observed, unbalanced);
  // Where some counts are missing, the rest are a flow if filling those in changes none of them.
  const filledIn = balanced(checked, counts, noFloors, clock);
  const changed = firstChangedNode(checked, filledIn);
  if (changed < 0) return { flow: filledIn, runs };
  return { cause: `the counts at exon ${gene.nodes[changed]} do not add up. ${ADVICE}` };
}

/** Balances again with floors that are sure to be enough for demands and pairs. */
export function roomierFlow(
  checked: CheckedGene,
  earlier: Flow,
  source: WholeCounts,
  clock: Clock,
): ChosenFlow {
  const { gene, adjacency, order, constraints } = checked;
  const runs = sufficientRuns(gene, adjacency, order, constraints!.essential, earlier.edges);
  const edges = loadOfRuns(runs, gene.from.length).map((load, edge) =>
    Math.max(load, constraints!.floors.edges[edge]!),
  );
  return {
    flow: balanced(checked, source, { edges, nodes: constraints!.floors.nodes }, clock),
    source,
    runs,
  };
}

const ADVICE = 'Allow balancing to adjust such counts';

function balanced({ gene, counts }: CheckedGene, source: WholeCounts, floors: Floors, clock: Clock): Flow {
  return totalAtNodes(gene, nearestFlow(gene, source, floors, clock.throwIfCancelled), counts.nodes);
}

function sumOfPaths(
  { gene, adjacency, counts: { scale } }: CheckedGene,
  paths: readonly WeightedPath[],
): WholeCounts {
  const runs = paths.map(({ weight, path }) => ({
    edges: edgesAlong(gene, adjacency, path),
    flow: Math.round(weight * scale),
  }));
  return { scale, edges: loadOfRuns(runs, gene.from.length), nodes: undefined };
}

function imbalance({ gene, counts }: CheckedGene, { entering, leaving }: Flow, node: number): GeneProblem {
  const [into, outOf] = [entering[node]! / counts.scale, leaving[node]! / counts.scale];
  const own = gene.nodeCounts?.[node] ?? null;
  const count = own === null ? '' : `, and its own count is ${own}`;
  return {
    cause: `the counts are not a flow: ${into} enter exon ${gene.nodes[node]} and ${outOf} leave it${count}. ${ADVICE}`,
  };
}

function firstChangedNode({ gene, counts }: CheckedGene, flow: Flow): number {
  const edge = counts.edges.findIndex((count, index) => count !== null && count !== flow.edges[index]);
  return edge >= 0 ? gene.to[edge]! : unbalancedNode(flow, counts.nodes);
}
