import { mapGene } from '../../src-core/figure/gene/gene-map';
import { countOf } from '../../src-core/figure/gene/numbers';
import type { Gene, Interval } from '../../src-core/model/gene';
import { sharedBases } from '../../src-core/model/intervals';
import type { StructuralCategory } from '../../src-core/transcripts/compare/category';
import type { CodingRegion } from '../../src-core/transcripts/sequence/coding-region';
import type { FrameChange } from '../../src-core/transcripts/sequence/frame';

export const CATEGORY_WORDING: Record<StructuralCategory, { label: string; meaning: string }> = {
  'full-splice_match': {
    label: 'Full splice match',
    meaning: 'It is spliced as an annotated transcript is.',
  },
  'incomplete-splice_match': {
    label: 'Incomplete splice match',
    meaning: 'It is spliced as a part of an annotated transcript is.',
  },
  novel_in_catalog: {
    label: 'Novel in catalog',
    meaning: 'It combines annotated splice sites in a new way.',
  },
  novel_not_in_catalog: {
    label: 'Novel not in catalog',
    meaning: 'It has a splice site that is not annotated.',
  },
  fusion: { label: 'Fusion', meaning: 'It joins annotated genes that lie apart.' },
  genic: { label: 'Genic', meaning: 'It overlaps an annotated exon, but not that gene’s splicing.' },
  antisense: { label: 'Antisense', meaning: 'It overlaps only genes on the other strand.' },
  genic_intron: { label: 'Genic intron', meaning: 'It lies within an annotated intron.' },
  intergenic: { label: 'Intergenic', meaning: 'It meets no annotated exon, and lies in no one intron.' },
};

/** To be followed by the name of the other transcript. */
export const FRAME_WORDING: Record<FrameChange, string> = {
  same_protein: 'same protein as',
  kept: 'kept, compared with',
  other_stop: 'kept up to another stop codon, compared with',
  shifted: 'shifted, compared with',
  unrelated: 'no codon shared with',
};

export const describeProtein = ({ protein, hasStop }: CodingRegion): string =>
  countOf(protein.length, 'amino acid') + (hasStop ? '' : ', no stop codon');

export function describeDecay({ likelyDecay, basesToLastJunction, hasStop }: CodingRegion): string {
  if (!hasStop) return 'unknown';
  if (basesToLastJunction === undefined) return 'unlikely';
  return `${likelyDecay ? 'likely' : 'unlikely'}: stops ${countOf(basesToLastJunction, 'base')} before the last junction`;
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** Bases by the labels of the graph's boxes that hold them: `5` for all of 5a to 5c, and else `5a` or `5a–5b`. */
export function boxesLabel(gene: Gene, stretch: Interval): string | undefined {
  const { exons, labels, row, strand } = mapGene(gene);
  const boxes = strand === '-' ? row.toReversed() : row;
  const own = boxes
    .filter((node) => exons[node] && sharedBases(exons[node], stretch) > 0)
    .map((node) => labels[node]!);
  if (own.length < 2) return own[0];
  const numberOf = (label: string) => label.replace(/(?<=\d)[a-z]+$/, '');
  const whole = boxes.map((node) => labels[node]!).filter((label) => numberOf(label) === numberOf(own[0]!));
  return String(whole) === String(own) ? numberOf(own[0]!) : `${own[0]}–${own.at(-1)}`;
}
