import type { Constraint } from '../model/constraint';
import type { Gene } from '../model/gene';

/** Keeps a message readable. A longer chain shows its start, an ellipsis and its last node. */
const MOST_NODES_SHOWN = 40;

export function describeChain(gene: Gene, chain: readonly number[]): string {
  const names = chain.map((node) => gene.nodes[node] ?? '?');
  if (names.length > MOST_NODES_SHOWN)
    names.splice(MOST_NODES_SHOWN - 2, names.length - MOST_NODES_SHOWN + 1, '…');
  return names.join(' → ');
}

export function describeEdge(gene: Gene, edge: number): string {
  return describeChain(gene, [gene.from[edge]!, gene.to[edge]!]);
}

export function describeConstraint(gene: Gene, { chains, demand }: Constraint): string {
  const text = chains.map((chain) => describeChain(gene, chain)).join(' | ');
  return demand > 1 ? `${text} (${demand} reads)` : text;
}

export function describeProblem(gene: Gene, cause: string, line = gene.line): string {
  return `Gene ${gene.id}${line === undefined ? '' : `, line ${line}`}: ${cause}`;
}
