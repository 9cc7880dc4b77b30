/**
 * The paper's feasibility test: the least flow that the constraints need on each edge, and which of them clash
 * where the flow has less. See docs/algorithms.md#feasibility.
 */
import { edgesAlong, type Adjacency } from '../graph/adjacency';
import type { Floors } from '../graph/count-network';
import type { Flow } from '../graph/flow';
import type { WholeCounts } from '../graph/scale';
import type { Gene } from '../model/gene';
import type { Clash } from '../model/result';
import { loadsOf, maximalSubpaths, mergeChains, tailRank, type MergedChain, type Subpath } from './chains';
import type { Chain } from '../model/constraint';

/** A few times the precision of a double, so that a product just above a whole number is not rounded up past it. */
const ROUNDING_ERROR = 1e-15;

/** A constraint that is enforced, with its demand in the flow's whole units. */
export interface Enforced {
  /** Its place among the gene's constraints. */
  index: number;
  chains: readonly Chain[];
  /** Per chain. */
  edges: number[][];
  least: number;
}

/** What can be known of a gene's constraints in polynomial time: all of it, unless there are demands or pairs. */
export class GeneConstraints {
  readonly enforced: Enforced[];
  /** Without the plain subpaths that lie inside another constraint. */
  readonly essential: Enforced[];
  private readonly subpaths: Subpath[];
  readonly chains: MergedChain[];
  /** Amounts that any flow which can serve the constraints must have. */
  readonly floors: Floors;
  /** Without demands and pairs, the floors are also enough. */
  readonly onlySubpaths: boolean;

  constructor(
    gene: Gene,
    adjacency: Adjacency,
    order: readonly number[],
    indices: readonly number[],
    counts: WholeCounts,
  ) {
    this.enforced = indices.map((index) => {
      const { chains, demand } = gene.constraints[index]!;
      const edges = chains.map((chain) => edgesAlong(gene, adjacency, chain));
      return { index, chains, edges, least: wholeDemand(demand, counts) };
    });
    this.onlySubpaths = this.enforced.every(isSubpath);
    this.subpaths = maximalSubpaths(
      this.enforced.flatMap(({ index, edges }) =>
        edges.filter((run) => run.length > 0).map((run) => ({ edges: run, constraint: index })),
      ),
      tailRank(gene, order),
    );
    const maximal = new Set(this.subpaths.map(({ constraint }) => constraint));
    this.essential = this.enforced.filter(
      (enforced) => maximal.has(enforced.index) || !isSubpath(enforced) || enforced.chains[0]!.length === 1,
    );
    this.chains = mergeChains(this.subpaths);
    this.floors = floorsOf(this.enforced, this.chains, gene.from.length);
  }

  /** Constraints that need more of one junction or exon than the flow has. Amounts are in whole units. */
  overdemand(flow: Flow): Clash | undefined {
    return this.clashOfOne(flow) ?? this.clashOfChains(flow);
  }

  private clashOfOne(flow: Flow): Clash | undefined {
    for (const { index, chains, edges, least } of this.enforced) {
      const edge = edges.flat().find((candidate) => flow.edges[candidate]! < least);
      if (edge !== undefined)
        return { constraints: [index], junction: { edge, needed: least, available: flow.edges[edge]! } };
      if (chains.some((chain) => flow.through[chain[0]!]! < least)) return { constraints: [index] };
    }
    return undefined;
  }

  private clashOfChains(flow: Flow): Clash | undefined {
    const edge = this.floors.edges.findIndex((floor, candidate) => floor > flow.edges[candidate]!);
    if (edge < 0) return undefined;
    const needed = this.floors.edges[edge]!;
    const rivals = rivalsAmong(
      this.subpaths.filter(({ edges }) => edges.includes(edge)),
      needed,
    );
    const constraints = [...new Set(rivals.map(({ constraint }) => constraint))].sort((a, b) => a - b);
    return { constraints, junction: { edge, needed, available: flow.edges[edge]! } };
  }
}

/** A demand of 1 or less asks only that a path exists, whatever the unit. */
function wholeDemand(demand: number, { scale, tolerance = 0 }: WholeCounts): number {
  return demand <= 1 ? 1 : Math.max(1, Math.ceil(demand * scale * (1 - ROUNDING_ERROR) - tolerance));
}

/** An edge needs a unit for each merged chain on it, and no less than any one demand on it. */
function floorsOf(enforced: readonly Enforced[], merged: readonly MergedChain[], edgeCount: number): Floors {
  const edges = loadsOf(merged, edgeCount);
  const nodes = new Map<number, number>();
  for (const { chains, edges: runs, least } of enforced) {
    for (const edge of runs.flat()) edges[edge] = Math.max(edges[edge]!, least);
    for (const chain of chains) {
      if (chain.length === 1) nodes.set(chain[0]!, Math.max(nodes.get(chain[0]!) ?? 0, least));
    }
  }
  return { edges, nodes };
}

/** A deletion filter: leaves out subpaths through one edge for as long as the rest still make `needed` chains. */
function rivalsAmong(sharing: Subpath[], needed: number): Subpath[] {
  let rivals = sharing;
  for (const candidate of sharing) {
    if (rivals.length === needed) break;
    const others = rivals.filter((subpath) => subpath !== candidate);
    if (mergeChains(others).length >= needed) rivals = others;
  }
  return rivals;
}

function isSubpath({ chains, least }: Enforced): boolean {
  return chains.length === 1 && least === 1;
}
