import type { Gene } from '../../model/gene';
import { mapGene } from './gene-map';

export function transcriptLabel(index: number): string {
  return `T${index + 1}`;
}

export function constraintLabel(index: number): string {
  return `C${index + 1}`;
}

/** The short name of each node, as drawn on its box. */
export function nodeLabels(gene: Gene): string[] {
  return mapGene(gene).labels;
}
