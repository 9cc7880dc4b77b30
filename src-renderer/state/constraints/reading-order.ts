import type { Chain } from '../../../src-core/model/constraint';
import { headingAt, mapGene } from '../../../src-core/figure/gene/gene-map';
import type { Gene } from '../../../src-core/model/gene';

/** Whether the gene's edges run from 3′ to 5′ at this node, as they do when they follow the genome's minus strand. */
function runsBackwards(gene: Gene, node: number): boolean {
  const map = mapGene(gene);
  for (const [edge, from] of gene.from.entries()) {
    const to = gene.to[edge]!;
    if (from !== node && to !== node) continue;
    const [tail, head] = [map.exons[from], map.exons[to]];
    if (tail && head) return (head[0] - tail[0]) * headingAt(map, node) < 0;
  }
  return false;
}

/** Turns a chain in the order of its edges into one from 5′ to 3′, as people read it. */
export function readingOrder(gene: Gene, chain: Chain): Chain {
  const exon = chain.find((node) => mapGene(gene).exons[node]);
  return exon !== undefined && runsBackwards(gene, exon) ? chain.toReversed() : chain;
}

/** The ways to lengthen a chain at its 3′ end. */
export function onwardSteps(gene: Gene, chain: Chain): { node: number; chain: Chain }[] {
  if (readingOrder(gene, chain) === chain)
    return gene.to
      .filter((_, edge) => gene.from[edge] === chain.at(-1))
      .map((node) => ({ node, chain: [...chain, node] }));
  return gene.from
    .filter((_, edge) => gene.to[edge] === chain[0])
    .map((node) => ({ node, chain: [node, ...chain] }));
}

const OTHER_END: Record<string, string> = { start: 'end', end: 'start' };

/** Where a gene has transcripts on both strands, one marker is the start of some and the end of others. */
export const asOtherEnd = (label: string): string =>
  Object.hasOwn(OTHER_END, label) ? OTHER_END[label]! : label;

/** The labels of a chain's nodes from 5′ to 3′. */
export function chainLabels(gene: Gene, chain: Chain): string[] {
  const { labels, ends } = mapGene(gene);
  const nodes = readingOrder(gene, chain);
  const isTurned = nodes.length > 1 && (ends.get(nodes[0]!) === 'end' || ends.get(nodes.at(-1)!) === 'start');
  return nodes.map((node) =>
    isTurned && ends.has(node) ? asOtherEnd(labels[node]!) : (labels[node] ?? '?'),
  );
}
