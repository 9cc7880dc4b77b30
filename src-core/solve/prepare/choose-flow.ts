import { loadOfRuns, sufficientRuns, type EdgeRun } from '../../constraints/sufficient-runs';
import { edgesAlong, filled } from '../../graph/adjacency';
import { nearestFlow } from '../../graph/balance';
import { countNetworkOf, onEdges, type CountNetwork, type Floors } from '../../graph/count-network';
import { hasOtherFlows } from '../../graph/open-flow';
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
  /** Set if edges without counts could carry other amounts: the counts as they now stand, and the flow, per arc. */
  open?: { network: CountNetwork; amounts: number[] };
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

  if (balance) {
    const estimated = estimateOf(gene)?.transcripts;
    const source = estimated ? sumOfPaths(checked, estimated) : counts;
    return { ...balanced(checked, source, constraints?.floors, clock), source, runs };
  }
  if (isComplete) return imbalance(checked, observed, unbalanced);
  // Where some counts are missing, the rest are a flow if filling those in changes none of them.
  const serving = constraints && filledIn(checked, constraints.floors, clock);
  if (serving) return { ...serving, runs };
  const nearest = balanced(checked, counts, undefined, clock);
  const changed = firstChangedNode(checked, nearest.flow);
  if (changed < 0) return { ...nearest, runs };
  return { cause: `the counts at exon ${gene.nodes[changed]} do not add up. ${ADVICE}` };
}

/** A flow that has the `floors` and changes no count, if there is one. */
export function filledIn(checked: CheckedGene, floors: Floors, clock: Clock) {
  const nearest = balanced(checked, checked.counts, floors, clock);
  return firstChangedNode(checked, nearest.flow) < 0 ? nearest : undefined;
}

/** Chooses again with floors that are sure to be enough for demands and pairs, unless that changes a fixed count. */
export function roomierFlow(checked: CheckedGene, earlier: ChosenFlow, clock: Clock): ChosenFlow {
  const { gene, adjacency, order, constraints } = checked;
  const { source } = earlier;
  const runs = sufficientRuns(gene, adjacency, order, constraints!.essential, earlier.flow.edges);
  const edges = loadOfRuns(runs, gene.from.length).map((load, edge) =>
    Math.max(load, constraints!.floors.edges[edge]!),
  );
  const floors = { edges, nodes: constraints!.floors.nodes };
  const roomier = source ? balanced(checked, source, floors, clock) : filledIn(checked, floors, clock);
  return roomier ? { ...roomier, source, runs } : earlier;
}

const ADVICE = 'Allow balancing to adjust such counts';

function balanced(
  checked: CheckedGene,
  source: WholeCounts,
  floors: Floors = { edges: filled(checked.gene.from.length, 0), nodes: new Map() },
  clock: Clock,
): Pick<ChosenFlow, 'flow' | 'open'> {
  const network = countNetworkOf(checked, source, floors);
  const amounts = nearestFlow(network, clock.throwIfCancelled);
  const flow = totalAtNodes(checked.gene, onEdges(network, amounts), checked.counts.nodes);
  if (!source.edges.includes(null) || !hasOtherFlows(network, amounts)) return { flow };
  const count = network.count.map((given, arc) => (given === null ? null : amounts[arc]!));
  return { flow, open: { network: { ...network, count }, amounts } };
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
