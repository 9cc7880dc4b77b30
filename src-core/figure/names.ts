import type { Gene } from '../graph/gene';

export function transcriptLabel(index: number): string {
  return `T${index + 1}`;
}

/** The short name of each node, as drawn on its box. */
export function nodeLabels(gene: Gene): string[] {
  return gene.nodes;
}
