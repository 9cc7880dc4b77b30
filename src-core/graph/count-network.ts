/** A gene with each of its counts on an arc, whether it is of an edge or of a node. See docs/algorithms.md#balancing. */
import { filled, type Digraph } from './adjacency';
import type { OrderedGraph } from './order';
import type { WholeCounts } from './scale';

/** The least amounts that the balanced flow must keep. */
export interface Floors {
  edges: readonly number[];
  nodes: ReadonlyMap<number, number>;
}

/** All sources are vertex 0, and all sinks `size - 1`. One sweep over the arcs is a topological pass. */
export interface CountNetwork {
  size: number;
  tail: number[];
  head: number[];
  /** `null` where any amount will do. */
  count: (number | null)[];
  floor: number[];
  /** Per edge; -1 for one that must stay empty. */
  arcOf: number[];
}

const entryVertex = (place: number) => 2 * place + 1;
const exitVertex = (place: number) => 2 * place + 2;

export function countNetworkOf(
  { gene, adjacency, order }: OrderedGraph,
  counts: WholeCounts,
  floors: Floors,
): CountNetwork {
  const { isSource, isSink } = endNodes(gene, counts, floors);
  const sink = 2 * order.length + 1;
  const arcOf = filled(gene.from.length, -1);
  const network: CountNetwork = { size: sink + 1, tail: [], head: [], count: [], floor: [], arcOf };
  const addArc = (tail: number, head: number, count: number | null, floor: number) => {
    network.tail.push(tail);
    network.head.push(head);
    network.count.push(count);
    return network.floor.push(floor) - 1;
  };

  // A node with a count or a floor of its own is split into an entry and an exit, and the count lies between them.
  const isSplit = (node: number) => (counts.nodes?.[node] ?? null) !== null || floors.nodes.has(node);
  const entry = filled(order.length, 0);
  order.forEach((node, place) => {
    if (!isSource[node]) entry[node] = isSink[node] && !isSplit(node) ? sink : entryVertex(place);
  });
  order.forEach((node, place) => {
    let exit = entry[node]!;
    if (isSplit(node)) {
      exit = isSink[node] ? sink : exitVertex(place);
      addArc(entry[node]!, exit, counts.nodes?.[node] ?? null, floors.nodes.get(node) ?? 0);
    }
    if (isSink[node]) return;
    for (let edge = adjacency.firstOut[node]!; edge >= 0; edge = adjacency.nextOut[edge]!) {
      const head = gene.to[edge]!;
      if (!isSource[head])
        arcOf[edge] = addArc(exit, entry[head]!, counts.edges[edge] ?? null, floors.edges[edge]!);
    }
  });
  return network;
}

/** What enters and leaves a gene is free, so for conservation its source and sink are one vertex. */
export function closedHead({ size, head }: CountNetwork, arc: number): number {
  return head[arc] === size - 1 ? 0 : head[arc]!;
}

/** Amounts per arc, as amounts per edge. */
export function onEdges({ arcOf }: CountNetwork, amounts: readonly number[]): number[] {
  return arcOf.map((arc) => (arc < 0 ? 0 : amounts[arc]!));
}

/** The sources and sinks. Zero-count edges are passed over, except at a node that has no others. */
function endNodes(graph: Digraph, counts: WholeCounts, floors: Floors) {
  const carrying = graph.from
    .map((_, edge) => edge)
    .filter((edge) => counts.edges[edge] !== 0 || floors.edges[edge]! > 0);
  const entered = new Set(carrying.map((edge) => graph.to[edge]!));
  const left = new Set(carrying.map((edge) => graph.from[edge]!));
  const heads = new Set(graph.to);
  const tails = new Set(graph.from);
  const isSource = graph.nodes.map((_, node) => !heads.has(node) || (left.has(node) && !entered.has(node)));
  const isSink = graph.nodes.map((_, node) => !tails.has(node) || (entered.has(node) && !left.has(node)));
  // A zero-count edge out of a sink stays empty, so the nodes beyond it need an end of their own.
  const enterable = new Set(graph.to.filter((_, edge) => !isSink[graph.from[edge]!]));
  const leavable = new Set(graph.from.filter((_, edge) => !isSource[graph.to[edge]!]));
  return {
    isSource: isSource.map((source, node) => source || !enterable.has(node)),
    isSink: isSink.map((sink, node) => sink || !leavable.has(node)),
  };
}
