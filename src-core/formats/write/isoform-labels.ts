import type { Gene } from '../../model/gene';
import { classify } from '../../transcripts/compare/category';
import { differencesBetween } from '../../transcripts/compare/differences';
import { codingRegionOf } from '../../transcripts/sequence/coding-region';
import { frameAgainstAnnotation } from '../../transcripts/sequence/frame';
import type { TranscriptModel } from '../../transcripts/transcripts';

/** The table's last columns. */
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

/** For GTF and GFF3: how a transcript stands to the annotation, and what it may code for. */
export const isoformAttributes = (gene: Gene, transcript: TranscriptModel): Labels => ({
  structural_category: classify(gene, transcript)?.category,
  ...codingLabels(gene, transcript),
});

/** For the table: those, and the differences in words. */
export function isoformCells(gene: Gene, transcript: TranscriptModel): Labels {
  const { category, nearest, partOf } = classify(gene, transcript) ?? {};
  const base = transcript.novelty === 'novel' ? nearest : undefined;
  const differences = base && differencesBetween(transcript, { strand: '.', ...base });
  return {
    structural_category: category,
    part_of: partOf?.id,
    nearest_reference: base?.id,
    differences: differences?.map(({ text }) => text).join(' | '),
    ...codingLabels(gene, transcript),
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
