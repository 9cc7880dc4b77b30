import type { Gene, Interval } from '../../model/gene';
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

/** The labels of the exons at two positions, from 5′ to 3′; `undefined` unless the graph has both. */
export function exonsAt(gene: Gene, positions: [number, number]): string[] | undefined {
  const { exons, labels, strand } = mapGene(gene);
  const nodes = positions
    .toSorted((a, b) => (strand === '-' ? b - a : a - b))
    .map((position) => exons.findIndex((exon) => exon && exon[0] <= position && position <= exon[1]));
  return nodes.includes(-1) ? undefined : nodes.map((node) => labels[node]!);
}

/** An intron by the exons on either side, such as `3 → 5`. */
export function junctionLabel(gene: Gene, [start, end]: Interval): string | undefined {
  return exonsAt(gene, [start - 1, end + 1])?.join('\u00a0→\u00a0');
}
