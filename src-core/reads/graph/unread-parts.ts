import type { Chain } from '../../model/constraint';
import type { Depths } from '../measures/coverage';
import type { SpliceGraph } from './splice-graph';

/** A smaller graph, and how to carry a chain over to it. */
export interface Trimmed {
  graph: SpliceGraph;
  translate: (chain: Chain) => Chain;
}

interface Edge {
  tail: number;
  head: number;
  count: number | null;
}

/**
 * The graph without what only the annotation offered: the exons and junctions that have no reads and lie on none of
 * `paths`. A chain through a node that goes becomes empty.
 */
export function withoutUnreadParts(graph: SpliceGraph, paths: readonly Chain[], depths: Depths): Trimmed {
  const { exons } = graph;
  const end = exons.length - 1;
  const all = graph.next.flatMap((heads, tail) =>
    heads.map((head, at): Edge => ({ tail, head, count: graph.counts[tail]![at] ?? null })),
  );
  const taken = new Set(paths.flatMap((path) => path.slice(1).map((head, at) => `${path[at]} ${head}`)));
  const isJunction = ({ tail, head, count }: Edge) => count !== null && exons[tail]![1] + 1 < exons[head]![0];
  const isUsed = (edge: Edge) =>
    taken.has(`${edge.tail} ${edge.head}`) || (isJunction(edge) && edge.count! > 0);

  const isKept = exons.map((exon) => exon === null);
  for (const { tail, head } of all.filter(isUsed)) isKept[tail] = isKept[head] = true;
  // Covered bases stay with the exon that they run on from, in either direction.
  const contacts = all.filter((edge) => edge.count !== null && !isJunction(edge));
  const isCovered = (node: number) => depths.mean(...exons[node]!) >= 1;
  for (const { tail, head } of contacts) isKept[head] ||= isKept[tail]! && isCovered(head);
  for (const { tail, head } of contacts.toReversed()) isKept[tail] ||= isKept[head]! && isCovered(tail);

  const nodes = [...exons.keys()].filter((node) => isKept[node]);
  const edges = all.filter(
    (edge) => isKept[edge.tail] && isKept[edge.head] && (!isJunction(edge) || isUsed(edge)),
  );
  // An exon that has lost all its ways in or out becomes a start or an end.
  const [entered, left] = [new Set(edges.map(({ head }) => head)), new Set(edges.map(({ tail }) => tail))];
  for (const node of nodes.slice(1, -1)) {
    if (!entered.has(node)) edges.push({ tail: 0, head: node, count: null });
    if (!left.has(node)) edges.push({ tail: node, head: end, count: null });
  }

  const nodeOf = new Map(nodes.map((node, index) => [node, index]));
  const trimmed: SpliceGraph = {
    exons: nodes.map((node) => exons[node] ?? null),
    next: nodes.map(() => []),
    counts: nodes.map(() => []),
  };
  for (const { tail, head, count } of edges.sort((a, b) => a.head - b.head)) {
    trimmed.next[nodeOf.get(tail)!]!.push(nodeOf.get(head)!);
    trimmed.counts[nodeOf.get(tail)!]!.push(count);
  }
  return {
    graph: trimmed,
    translate: (chain) => (chain.every((node) => isKept[node]) ? chain.map((node) => nodeOf.get(node)!) : []),
  };
}
