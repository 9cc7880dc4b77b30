import type { Gene } from '../../model/gene';
import { classify } from '../../transcripts/compare/category';
import { differencesBetween } from '../../transcripts/compare/differences';
import { codingRegionOf } from '../../transcripts/sequence/coding-region';
import { frameAgainstAnnotation } from '../../transcripts/sequence/frame';
import type { TranscriptModel } from '../../transcripts/transcripts';

/** In the order of GTF's attributes and of the table's columns. */
export const ISOFORM_LABELS = [
  'structural_category',
  'part_of',
  'nearest_reference',
  'differences',
  'protein_length',
  'start_codon',
  'frame',
  'likely_nmd',
] as const;

type Labels = Partial<Record<(typeof ISOFORM_LABELS)[number], string>>;

/** How a transcript differs from the annotation and what it may code for, as text. */
export const isoformLabels = (gene: Gene, transcript: TranscriptModel): Labels | undefined =>
  gene.reference || gene.genome
    ? { ...structureLabels(gene, transcript), ...codingLabels(gene, transcript) }
    : undefined;

function structureLabels(gene: Gene, transcript: TranscriptModel): Labels {
  const { category, nearest, partOf } = classify(gene, transcript) ?? {};
  if (!nearest || transcript.novelty === 'known') return { structural_category: category };
  const differences = differencesBetween(transcript, { strand: '.', ...nearest });
  return {
    structural_category: category,
    part_of: partOf?.id,
    nearest_reference: nearest.id,
    differences: differences.map(({ text }) => text).join(' | '),
  };
}

function codingLabels(gene: Gene, transcript: TranscriptModel): Labels {
  const coding = gene.genome && codingRegionOf(gene, transcript);
  if (!coding) return {};
  return {
    protein_length: String(coding.protein.length),
    start_codon: coding.start,
    frame: frameAgainstAnnotation(gene, { exons: transcript.exons, coding })?.change,
    likely_nmd: String(coding.likelyDecay),
  };
}
