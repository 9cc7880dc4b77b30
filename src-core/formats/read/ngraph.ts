import type { Gene } from '../../model/gene';
import type { Warnings } from '../text/warnings';

/** Settles the two things that an `.ngraph` can say and a plain graph file cannot. */
export function adaptNodeGraph(gene: Gene, warnings: Warnings): void {
  readLinksAsPairs(gene, warnings);
  preferEdgeCounts(gene, warnings);
}

/** MultiTrans lists the two nodes that a pair of mates fell on as a subpath, though no edge need join them. */
function readLinksAsPairs(gene: Gene, warnings: Warnings): void {
  const key = (from: number, to: number) => from * gene.nodes.length + to;
  const edges = new Set(gene.from.map((from, edge) => key(from, gene.to[edge]!)));
  const links = gene.constraints.filter(
    ({ chains: [chain, mate] }) => !mate && chain.length === 2 && !edges.has(key(chain[0]!, chain[1]!)),
  );
  if (links.length === 0) return;
  for (const link of links) link.chains = [[link.chains[0][0]!], [link.chains[0][1]!]];
  const message =
    `in gene ${gene.id}, ${links.length} of ${gene.constraints.length} constraints name two nodes that no ` +
    'junction joins. Each was read as a pair: both nodes on one transcript.';
  warnings.addOneOf('genes have constraints that were read as pairs', message, links[0]!.line);
}

/**
 * Where every edge has a count, the nodes' counts are a second estimate of the same flow, and fitting both
 * would change edges that already agree. A node with no edge keeps its count: it is a one-exon transcript.
 */
function preferEdgeCounts(gene: Gene, warnings: Warnings): void {
  if (!gene.nodeCounts || gene.counts.length === 0 || gene.counts.includes(null)) return;
  const joined = new Set([...gene.from, ...gene.to]);
  gene.nodeCounts = gene.nodeCounts.map((count, node) => (joined.has(node) ? null : count));
  const message = `gene ${gene.id} has counts on both junctions and nodes. Those on junctions are used.`;
  warnings.addOneOf('genes have counts on both junctions and nodes', message, gene.line);
}
