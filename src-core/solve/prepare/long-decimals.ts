/**
 * Whole units for a flow with more decimals than noisy counts keep. Rounding it edge by edge would spoil its
 * equations, and so add paths. See docs/algorithms.md#fractional-counts.
 */
import type { Gene } from '../../model/gene';
import { totalAtNodes, unbalancedNode } from '../../graph/flow';
import { widestRoute } from '../../graph/greedy-width';
import { roundingsKeepingEquations } from './near-sums';
import { networkOf, totalPerArc, type Network, type Route } from '../../graph/network';
import type { OrderedGraph } from '../../graph/order';
import {
  allCounts,
  isNearlyWhole,
  MAX_SCALED_TOTAL,
  MAX_TOTAL_COUNT,
  scaledBy,
  type WholeCounts,
} from '../../graph/scale';

/** A double holds no greater power of ten exactly. */
const FINEST_SCALE = 1e22;
/** As a share of all counts together. It has room for the errors of some tens of numbers written with 15 digits. */
const TOLERANCE = 1e-13;

/** Finer units than those of `coarse`, if that has lost digits of what is, or may be, a flow. */
export function withLongDecimals(graph: OrderedGraph & { gene: Gene }, coarse: WholeCounts): WholeCounts {
  const { gene } = graph;
  if (coarse.edges === gene.counts) return coarse;
  const counts = allCounts(gene).filter((count) => count !== null);
  const total = counts.reduce((sum, count) => sum + count, 0);
  const keepsAllDigits = (scale: number) =>
    counts.every(
      (count) =>
        Math.round(count * scale) / scale === count ||
        (total * scale <= MAX_SCALED_TOTAL && isNearlyWhole(count * scale)),
    );
  if (keepsAllDigits(coarse.scale)) return coarse;

  const hasGaps = gene.counts.includes(null);
  let { scale } = coarse;
  while (scale < FINEST_SCALE && total * scale * 10 <= MAX_TOTAL_COUNT) {
    scale *= 10;
    const exact = keepsAllDigits(scale) && scaledBy(gene, scale);
    if (exact && (hasGaps || isFlow(gene, exact))) return exact;
  }
  return (!hasGaps && roundedByPaths(graph, scale, total * scale * TOLERANCE)) || coarse;
}

function isFlow(gene: Gene, { edges, nodes }: WholeCounts): boolean {
  return unbalancedNode(totalAtNodes(gene, edges as number[], nodes), nodes) < 0;
}

/** Rounds the weights of a decomposition, whose sum is always a flow. `undefined` if the counts are not near one. */
function roundedByPaths(
  { gene, adjacency, order }: OrderedGraph & { gene: Gene },
  scale: number,
  tolerance: number,
): WholeCounts | undefined {
  const edges = gene.counts.map((count) => count! * scale);
  const nodes = gene.nodeCounts?.map((count) => count && count * scale);
  const network = networkOf(gene, adjacency, order, totalAtNodes(gene, edges, nodes));
  const isNear = (whole: number, amount: number) =>
    Math.abs(whole - amount) <= tolerance && whole > 0 === amount > 0;
  const carriedBy = (routes: Route[]) => {
    const carried = totalPerArc(network, routes, ({ weight }) => weight);
    return carried.every((amount, arc) => isNear(amount, network.flow[arc]!)) ? carried : undefined;
  };

  const routes = peelAbove(network, tolerance);
  if (!carriedBy(routes)) return undefined;
  let carried: number[] | undefined;
  for (const weights of roundingsKeepingEquations(
    routes.map(({ weight }) => weight),
    tolerance,
  ))
    carried = carriedBy(routes.map(({ arcs }, place) => ({ arcs, weight: weights[place]! }))) ?? carried;
  if (!carried) return undefined;

  const wholeEdges = network.arcOf.map((arc) => (arc < 0 ? 0 : carried[arc]!));
  const { through } = totalAtNodes(gene, wholeEdges, scaledBy(gene, scale).nodes);
  if (nodes?.some((count, node) => count !== null && !isNear(through[node]!, count))) return undefined;
  const wholeNodes = nodes?.map((count, node) => count && through[node]!);
  return { scale, edges: wholeEdges, nodes: wholeNodes, tolerance };
}

/** Greedy-width, which stops once only errors of rounding are left. */
function peelAbove(network: Network, tolerance: number): Route[] {
  const left = network.flow.slice();
  const routes: Route[] = [];
  for (let route = widestRoute(network, left); route.weight > tolerance; route = widestRoute(network, left)) {
    for (const arc of route.arcs) left[arc]! -= route.weight;
    routes.push(route);
  }
  return routes;
}
