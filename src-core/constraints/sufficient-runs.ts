/**
 * Room for demands and pairs in a noisy gene: each is given a widest route, for balancing to keep.
 * See docs/algorithms.md#balancing.
 */
import { edgesAlong, filledAmounts, type Adjacency } from '../graph/adjacency';
import { totalAtNodes } from '../graph/flow';
import type { Chain } from '../model/constraint';
import type { Gene } from '../model/gene';
import { networkOf, nodesOf, type GeneNetwork } from '../graph/network';
import { widestRoute } from '../graph/greedy-width';
import { allowedArcs } from './allowed-arcs';
import { maximalSubpaths, mergeChains, tailRank, type Subpath } from './chains';
import type { Enforced } from './gene-constraints';

/** A run of a gene's edges, and the flow that is to follow all of it. */
export interface EdgeRun {
  edges: number[];
  flow: number;
}

/**
 * Runs that together meet the constraints, so that their load is enough for any noisy gene. A pair is joined by
 * the best supported way between its chains, and a demand gets a whole path. What no path contains is left out.
 */
export function sufficientRuns(
  gene: Gene,
  adjacency: Adjacency,
  order: readonly number[],
  enforced: readonly Enforced[],
  amounts: readonly number[],
): EdgeRun[] {
  // One more on every edge lets a run use those that have no reads yet.
  const raised = amounts.map((amount) => amount + 1);
  const network = networkOf(gene, adjacency, order, totalAtNodes(gene, raised, undefined));
  const subpaths: Subpath[] = [];
  const demands: EdgeRun[] = [];
  for (const { index, chains, least } of enforced) {
    const path = widestPathContaining(network, chains);
    const span = spanOf(chains, path);
    const edges = edgesAlong(gene, adjacency, least > 1 || span.length === 1 ? path : span);
    if (edges.length === 0) continue;
    if (least > 1) demands.push({ edges, flow: least });
    else subpaths.push({ edges, constraint: index });
  }
  const chains = mergeChains(maximalSubpaths(subpaths, tailRank(gene, order)));
  return chains.map(({ edges }) => ({ edges, flow: 1 })).concat(demands);
}

/** Its nodes; none if there is no such path. */
function widestPathContaining(network: GeneNetwork, chains: readonly Chain[]): number[] {
  const allowed = allowedArcs(network, chains);
  const room = network.flow.map((flow, arc) => (allowed[arc] ? flow : 0));
  return nodesOf(network, widestRoute(network, room).arcs);
}

/** The part of `path` from the first node of the chains to the last. */
function spanOf(chains: readonly Chain[], path: readonly number[]): number[] {
  const named = new Set(chains.flat());
  const isNamed = (node: number) => named.has(node);
  return path.slice(path.findIndex(isNamed), path.findLastIndex(isNamed) + 1);
}

export function loadOfRuns(runs: readonly EdgeRun[], edgeCount: number): number[] {
  const loads = filledAmounts(edgeCount, 0);
  for (const { edges, flow } of runs) for (const edge of edges) loads[edge]! += flow;
  return loads;
}
