import { edgesAlong, filledAmounts, type Adjacency } from '../graph/adjacency';
import { totalAtNodes } from '../graph/flow';
import type { Gene } from '../model/gene';
import { networkOf, nodesOf } from '../graph/network';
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
  const network = networkOf(
    gene,
    adjacency,
    order,
    totalAtNodes(
      gene,
      amounts.map((amount) => amount + 1),
      undefined,
    ),
  );
  const subpaths: Subpath[] = [];
  const demands: EdgeRun[] = [];
  for (const { index, chains, least } of enforced) {
    const allowed = allowedArcs(network, chains);
    const { arcs } = widestRoute(
      network,
      network.flow.map((flow, arc) => (allowed[arc] ? flow : 0)),
    );
    const path = nodesOf(network, arcs);
    const named = new Set(chains.flat());
    const span = path.slice(
      path.findIndex((node) => named.has(node)),
      path.findLastIndex((node) => named.has(node)) + 1,
    );
    const edges = edgesAlong(gene, adjacency, least > 1 || span.length === 1 ? path : span);
    if (edges.length === 0) continue;
    if (least > 1) demands.push({ edges, flow: least });
    else subpaths.push({ edges, constraint: index });
  }
  const chains = mergeChains(maximalSubpaths(subpaths, tailRank(gene, order)));
  return chains.map(({ edges }) => ({ edges, flow: 1 })).concat(demands);
}

export function loadOfRuns(runs: readonly EdgeRun[], edgeCount: number): number[] {
  const loads = filledAmounts(edgeCount, 0);
  for (const { edges, flow } of runs) for (const edge of edges) loads[edge]! += flow;
  return loads;
}
