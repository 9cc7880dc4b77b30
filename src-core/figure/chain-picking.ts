import type { Chain } from '../constraints/constraint';
import type { Gene } from '../graph/gene';

/** Every node that a click may add to the chain: any at first, then those one edge on from either end. */
export function nextSteps(gene: Gene, chain: Chain): Set<number> {
  if (chain.length === 0) return new Set(gene.nodes.keys());
  const steps = new Set<number>();
  gene.from.forEach((from, edge) => {
    const to = gene.to[edge]!;
    if (from === chain.at(-1)) steps.add(to);
    if (to === chain[0]) steps.add(from);
  });
  for (const node of chain) steps.delete(node);
  return steps;
}

/**
 * The chain after a click on `node`, or `null` if that click is not on offer. It grows at either end, so that a
 * minus-strand gene can be picked in either direction; a click on an end takes that end back.
 */
export function pickNode(gene: Gene, chain: Chain, node: number): Chain | null {
  if (node === chain.at(-1)) return chain.slice(0, -1);
  if (node === chain[0]) return chain.slice(1);
  if (!nextSteps(gene, chain).has(node)) return null;
  const follows = gene.from.some((from, edge) => from === chain.at(-1) && gene.to[edge] === node);
  return follows ? [...chain, node] : [node, ...chain];
}

/** The chain after a click on a junction that leads on from one of its ends, or that begins it. */
export function pickEdge(gene: Gene, chain: Chain, edge: number): Chain | null {
  const [from, to] = [gene.from[edge]!, gene.to[edge]!];
  if (chain.length === 0) return from === to ? null : [from, to];
  if (from === chain.at(-1) && !chain.includes(to)) return [...chain, to];
  return to === chain[0] && !chain.includes(from) ? [from, ...chain] : null;
}
