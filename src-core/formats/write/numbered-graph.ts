import type { Gene } from '../../model/gene';
import { topologicalOrder } from '../../graph/order';

/** A graph as Catfish and Coaster need it: nodes numbered in topological order, from one source to one sink. */
export interface NumberedGraph {
  /** Per number, the node's name in the gene. */
  names: string[];
  /** Per node of the gene. */
  numbers: number[];
  /** One that the gene has ends with its index there. */
  edges: [from: number, to: number, count: number | null, edge?: number][];
}

/** The gene must have no cycle. `counts` are per edge, and `loneCounts` per node, for nodes without edges. */
export function numberedGraphOf(
  gene: Gene,
  counts: readonly (number | null)[],
  loneCounts: readonly (number | null)[] = [],
): NumberedGraph {
  const { nodes, from, to } = gene;
  const entering = totalsAt(to, counts);
  const leaving = totalsAt(from, counts);
  const isSorted = from.every((tail, edge) => tail < to[edge]!);
  const order = isSorted ? [...nodes.keys()] : topologicalOrder(gene);
  // A node starts transcripts if no edge enters it, or only edges with a count of zero.
  const endsOf = (inward: typeof entering, outward: typeof leaving) =>
    order.filter((node) => !inward.has(node) || (inward.get(node) === 0 && outward.get(node)! > 0));
  const [sources, sinks] = [endsOf(entering, leaving), endsOf(leaving, entering)];
  const addsSource = sources.length > 1 || from.length === 0;
  const addsSink = sinks.length > 1 || from.length === 0;

  const numbers = nodes.map(() => 0);
  order.forEach((node, place) => (numbers[node] = place + Number(addsSource)));
  const names = [
    ...(addsSource ? ['start'] : []),
    ...order.map((node) => nodes[node]!),
    ...(addsSink ? ['end'] : []),
  ];
  const amount = (totals: typeof entering, node: number) =>
    totals.has(node) ? totals.get(node)! : (loneCounts[node] ?? 0);
  type Edge = NumberedGraph['edges'][number];
  const edges = [
    ...(addsSource ? sources : []).map((node): Edge => [0, numbers[node]!, amount(leaving, node)]),
    ...counts.map((count, edge): Edge => [numbers[from[edge]!]!, numbers[to[edge]!]!, count, edge]),
    ...(addsSink ? sinks : []).map((node): Edge => [
      numbers[node]!,
      names.length - 1,
      amount(entering, node),
    ]),
  ];
  return { names, numbers, edges };
}

/** `null` where an edge has no count. */
function totalsAt(ends: readonly number[], counts: readonly (number | null)[]): Map<number, number | null> {
  const totals = new Map<number, number | null>();
  ends.forEach((node, edge) => {
    const [total = 0, count] = [totals.get(node), counts[edge]!];
    totals.set(node, total === null || count === null ? null : total + count);
  });
  return totals;
}
