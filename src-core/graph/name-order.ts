/**
 * An order of the nodes that depends on their names alone. Every tie is broken by it, so that shuffling the rows of
 * a file changes no answer. See docs/algorithms.md#ties.
 */
import { filled, type Adjacency, type Digraph } from './adjacency';

/** Shorter names come first, which puts numbers in their order, and needs no locale. */
export function compareNames(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : a > b ? 1 : 0);
}

export function nodesByName(names: readonly string[]): number[] {
  const nodes = filled(names.length, 0);
  let isSorted = true;
  for (let node = 1; node < names.length; node++) {
    nodes[node] = node;
    isSorted &&= compareNames(names[node - 1]!, names[node]!) <= 0;
  }
  return isSorted ? nodes : nodes.sort((a, b) => compareNames(names[a]!, names[b]!));
}

/** Lists each node's outgoing edges by where their heads stand in `nodes`, the last first. */
export function adjacencyByHead({ from, to }: Digraph, nodes: readonly number[]): Adjacency {
  const firstIn = filled(nodes.length, -1);
  const firstOut = filled(nodes.length, -1);
  // One array of links serves both lists, since an edge leaves the one as it joins the other.
  const next = filled(from.length, -1);
  for (let edge = 0; edge < to.length; edge++) {
    next[edge] = firstIn[to[edge]!]!;
    firstIn[to[edge]!] = edge;
  }
  for (const head of nodes) {
    for (let edge = firstIn[head]!; edge >= 0;) {
      const nextIn = next[edge]!;
      next[edge] = firstOut[from[edge]!]!;
      firstOut[from[edge]!] = edge;
      edge = nextIn;
    }
  }
  return { firstOut, nextOut: next };
}
