import type { GeneResult } from '../model/result';
import { meanOf, sumOf } from '../model/sum';

export interface TranscriptUsage {
  /** Per sample: its share of the gene's count, which is 0 if the sample has none, and its fragments. */
  shares: number[];
  reads: number[];
  overdispersion: number;
}

/** How much each sample has of each reported transcript: all that a comparison needs to keep of a gene. */
export interface GeneUsage {
  /** In the result's order. */
  transcripts: TranscriptUsage[];
  /** Per sample. One without reads at the gene has no shares. */
  hasReads: boolean[];
}

/** `undefined` unless the transcripts were estimated from several samples. */
export function usageOf({
  transcripts,
  leftOut = [],
}: Pick<GeneResult, 'transcripts' | 'leftOut'>): GeneUsage | undefined {
  const all = [...transcripts, ...leftOut];
  if (
    transcripts.length === 0 ||
    !all.every(({ sampleWeights, sampleReads }) => sampleWeights && sampleReads)
  )
    return undefined;
  const totals = all[0]!.sampleWeights!.map((_, sample) =>
    sumOf(all, ({ sampleWeights }) => sampleWeights![sample]!),
  );
  return {
    transcripts: transcripts.map(({ sampleWeights, sampleReads, overdispersion = 1 }) => ({
      shares: sampleWeights!.map((weight, sample) => weight / (totals[sample] || 1)),
      reads: sampleReads!,
      overdispersion,
    })),
    hasReads: totals.map((total) => total > 0),
  };
}

/** A transcript's share in a group: the mean over those of its samples that have reads, so that each counts alike. */
export function groupShare(
  { transcripts, hasReads }: GeneUsage,
  transcript: number,
  members: readonly number[],
): number | undefined {
  const counted = members.filter((sample) => hasReads[sample]);
  return counted.length > 0
    ? meanOf(counted, (sample) => transcripts[transcript]!.shares[sample]!)
    : undefined;
}
