import type { Chain } from '../../model/constraint';
import type { Gene } from '../../model/gene';
import type { GeneItem } from './gene-view';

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

function pickNode(gene: Gene, chain: Chain, node: number): Chain | null {
  if (node === chain.at(-1)) return chain.slice(0, -1);
  if (node === chain[0]) return chain.slice(1);
  if (!nextSteps(gene, chain).has(node)) return null;
  const follows = gene.from.some((from, edge) => from === chain.at(-1) && gene.to[edge] === node);
  return follows ? [...chain, node] : [node, ...chain];
}

function pickEdge(gene: Gene, chain: Chain, edge: number): Chain | null {
  const [from, to] = [gene.from[edge]!, gene.to[edge]!];
  if (chain.length === 0) return from === to ? null : [from, to];
  if (from === chain.at(-2) && to === chain.at(-1)) return chain.slice(0, -1);
  if (from === chain[0] && to === chain[1]) return chain.slice(1);
  if (from === chain.at(-1) && !chain.includes(to)) return [...chain, to];
  return to === chain[0] && !chain.includes(from) ? [from, ...chain] : null;
}

/**
 * The chain after a click on `item`, or `null` if that click is not on offer. It grows at either end, so that a
 * minus-strand gene can be picked in either direction; a click on an end takes that end back.
 */
export function pickItem(gene: Gene, chain: Chain, item: GeneItem): Chain | null {
  return item.kind === 'exon' ? pickNode(gene, chain, item.node) : pickEdge(gene, chain, item.edge);
}
