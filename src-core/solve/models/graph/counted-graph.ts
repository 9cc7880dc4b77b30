/** A gene as every model sees it: one source, one sink, and an arc for each stretch without a choice. */
import type { Enforced } from '../../../constraints/gene-constraints';
import { filled } from '../../../graph/adjacency';
import type { Route } from '../../../graph/network';
import type { Dag } from '../../../graph/width';
import type { Gene } from '../../../model/gene';

/** A constraint, as the arcs that one path must take. */
export interface Requirement {
  /** Its place among the gene's constraints. */
  constraint: number;
  /** With -1 for an edge that is closed. */
  arcs: number[];
  /** Its demand, in whole units. */
  least: number;
}

/**
 * Vertices are in topological order and arcs are sorted by tail, so the arcs of a path ascend. Each node of the gene
 * lies within one arc, so paths that meet share an arc.
 */
export interface CountedGraph extends Dag {
  /** Per arc, the gene's nodes and edges along it. */
  nodes: number[][];
  edges: number[][];
  /** Per arc, the counts of those that have one, in whole units. Each measures the same flow. */
  counts: number[][];
  hasEdgeCounts: boolean;
  /** Whole units per read. */
  scale: number;
  requirements: Requirement[];
  /** Whether one path alone must meet a demand. */
  singleDemand: boolean;
}

/** What the graph is built from. */
export interface GraphSource {
  gene: Gene;
  /** The nodes in topological order. */
  order: readonly number[];
  enforced: readonly Enforced[];
  scale: number;
  singleDemand: boolean;
}

/** `isOpen` tells which edges a path may take. Sources and sinks are the nodes that no open edge enters or leaves. */
export function countedGraphOf(source: GraphSource, isOpen = (_edge: number) => true): CountedGraph {
  const { gene, enforced, scale, singleDemand } = source;
  const { arcs, size } = stretchesOf(source, isOpen);
  const [arcOfNode, arcOfEdge] = [filled(gene.nodes.length, -1), filled(gene.from.length, -1)];
  arcs.forEach(({ nodes, edges }, arc) => {
    for (const node of nodes) arcOfNode[node] = arc;
    for (const edge of edges) arcOfEdge[edge] = arc;
  });
  const countsOf = ({ nodes, edges }: Stretch) =>
    [...edges.map((edge) => gene.counts[edge]), ...nodes.map((node) => gene.nodeCounts?.[node])]
      .filter((count) => count != null)
      .map((count) => Math.round(count * scale));
  const requirementOf = ({ index, chains, edges, least }: Enforced): Requirement => {
    const taken = [
      ...chains.map(([first]) => arcOfNode[first!]!),
      ...edges.flat().map((edge) => arcOfEdge[edge]!),
    ];
    return { constraint: index, arcs: [...new Set(taken)], least };
  };
  return {
    size,
    tail: arcs.map(({ tail }) => tail),
    head: arcs.map(({ head }) => head),
    nodes: arcs.map(({ nodes }) => nodes),
    edges: arcs.map(({ edges }) => edges),
    counts: arcs.map(countsOf),
    hasEdgeCounts: gene.counts.some((count) => count !== null),
    scale,
    requirements: enforced.map(requirementOf),
    singleDemand,
  };
}

interface Stretch {
  tail: number;
  head: number;
  nodes: number[];
  edges: number[];
}

/** Walks the nodes in order. A stretch ends before a node where others join it, and after one where it forks. */
function stretchesOf({ gene, order }: GraphSource, isOpen: (edge: number) => boolean) {
  const place = filled(order.length, 0);
  order.forEach((node, index) => (place[node] = index));
  const leaving = gene.nodes.map((): number[] => []);
  gene.from.forEach((node, edge) => isOpen(edge) && leaving[node]!.push(edge));

  const arcs: Stretch[] = [];
  const begin = (tail: number) => arcs[arcs.push({ tail, head: -1, nodes: [], edges: [] }) - 1]!;
  const arriving = gene.nodes.map((): Stretch[] => []);
  let size = 1;
  for (const node of order) {
    const ways = arriving[node]!;
    if (ways.length > 1) for (const way of ways) way.head = size;
    const stretch = ways.length > 1 ? begin(size++) : (ways[0] ?? begin(0));
    stretch.nodes.push(node);
    const onward = leaving[node]!.sort((a, b) => place[gene.to[a]!]! - place[gene.to[b]!]!);
    if (onward.length > 1) stretch.head = size++;
    for (const edge of onward) {
      const next = onward.length > 1 ? begin(stretch.head) : stretch;
      next.edges.push(edge);
      arriving[gene.to[edge]!]!.push(next);
    }
  }
  for (const arc of arcs) if (arc.head < 0) arc.head = size;
  return { arcs: arcs.sort((a, b) => a.tail - b.tail), size: size + 1 };
}

export const sumOf = (amounts: readonly number[]): number => amounts.reduce((sum, each) => sum + each, 0);

/** 0 if there are none. */
export const highest = (amounts: readonly number[]): number =>
  amounts.reduce((most, each) => Math.max(most, each), 0);

/** Per arc, the total weight of the routes through it. */
export function loadsOf({ tail }: Dag, routes: readonly Route[]): number[] {
  const loads = tail.map(() => 0);
  for (const { weight, arcs } of routes) for (const arc of arcs) loads[arc]! += weight;
  return loads;
}
