import type { Gene } from '../../model/gene';
import { unfinishedEstimate } from '../../transcripts/certainty-wording';
import type { TranscriptModel } from '../../transcripts/transcripts';
import { asDecimal } from './escape';

/** In the order of GTF's attributes and of the table's last columns. */
export const ESTIMATE_LABELS = [
  'confidence',
  'reads',
  'share_min',
  'share_max',
  'ref_gene_id',
  'uncrossed_introns',
  'estimate',
] as const;

/** What a model and the annotation say of a transcript, as text. */
export function estimateLabels(
  gene: Gene,
  { confidence, reads, shareRange, refGeneId, uncrossedIntrons }: TranscriptModel,
): Record<(typeof ESTIMATE_LABELS)[number], string | undefined> {
  return {
    confidence: confidence === undefined ? undefined : asDecimal(confidence, 4),
    reads: reads === undefined ? undefined : asReads(reads),
    share_min: shareRange && asDecimal(shareRange[0], 4),
    share_max: shareRange && asDecimal(shareRange[1], 4),
    ref_gene_id: refGeneId,
    uncrossed_introns: uncrossedIntrons?.map((intron) => intron.join('-')).join(' '),
    estimate: unfinishedEstimate(gene),
  };
}

/** Two decimals, but three digits below 1, so that a trace of reads never becomes none. */
export function asReads(reads: number): string {
  return reads < 1 ? asDecimal(reads, 3) : String(Number(reads.toFixed(2)));
}
