// How a transcript's confidence, and the reasons for it, are put to the user.
import type { ConfidenceReason, TranscriptEstimate } from '../../model/confidence';
import type { Gene, Interval } from '../../model/gene';
import { exonsAt, junctionLabel } from './names';
import { countOf, formatCount, formatRange, formatShare } from './numbers';

/** Highest first. Above one half a transcript is more likely real than not, and from 0.8 four in five are. */
export const CONFIDENCE_BANDS = [
  { name: 'high', from: 0.8, tone: 'good' },
  { name: 'medium', from: 0.5, tone: 'accent' },
  { name: 'low', from: 0, tone: 'warn' },
] as const;

export const CONFIDENCE_MEANING =
  'the probability that this exact chain of introns is a whole, real transcript';

export const bandOf = (confidence: number) => CONFIDENCE_BANDS.find(({ from }) => confidence >= from)!;

/** Rounded down, so that it is never 1, and never seems to reach a band or a limit that it is below. */
export function formatConfidence(confidence: number): string {
  // The allowance keeps 0.29, which is stored as a little less, from becoming 0.28.
  return (Math.min(99, Math.floor(confidence * 100 + 1e-9)) / 100).toFixed(2);
}

/** Such as `48–61%`. Rounded outwards to whole numbers, since a range is too rough for more digits. */
export function formatShareRange([least, greatest]: [number, number]): string {
  return `${Math.floor(least * 100 + 1e-9)}–${Math.ceil(greatest * 100 - 1e-9)}%`;
}

export function shareWithRange(share: number, { shareRange }: TranscriptEstimate): string {
  return formatShare(share) + (shareRange ? ` (${formatShareRange(shareRange)})` : '');
}

/** A share of the reads may be fractional, but nobody counts half a read. */
export const formatReads = (reads: number): string =>
  reads > 0 && reads < 0.5 ? '<1' : formatCount(Math.round(reads));

function phraseOf(gene: Gene, reason: ConfidenceReason): string {
  const place = (intron: Interval) => formatRange(gene.locus!.sequence, ...intron);
  const junction = (intron: Interval) => `junction ${junctionLabel(gene, intron) ?? place(intron)}`;
  switch (reason.kind) {
    case 'whole-reads':
      return `held whole by ${reason.reads === 1 ? 'one read' : countOf(reason.reads, 'read')}`;
    case 'linked':
      return `linked throughout, by ${formatCount(reason.reads)} or more reads per junction`;
    case 'annotated':
      return 'matches the annotation';
    case 'thin-junction':
      if (reason.reads === 0) return `no read crosses ${junction(reason.intron)}`;
      return reason.reads === 1
        ? `rests on one read at ${junction(reason.intron)}`
        : `its weakest link, ${junction(reason.intron)}, has ${countOf(reason.reads, 'read')}`;
    case 'doubtful-junction':
      return `${junction(reason.intron)} may be misaligned`;
    case 'piece':
      return 'may be a piece of a longer transcript';
    case 'unlinked': {
      const exons = exonsAt(gene, [reason.from, reason.to]);
      return exons ? `no read links exon ${exons[0]} to exon ${exons[1]}` : 'no read links its distant exons';
    }
    case 'retained-intron':
      return `keeps intron ${junctionLabel(gene, reason.intron) ?? place(reason.intron)}, as unfinished RNA does`;
    case 'primed':
      return 'ends at a run of A in the genome, so its end may be false';
    case 'recurrence':
      return `found in ${reason.found} of the ${reason.able} samples that cross all its junctions, each taken alone`;
    case 'replaceable':
      return 'others explain its reads almost as well';
    case 'unspliced':
      return 'has one exon, so may be DNA or unspliced RNA';
    case 'needed':
      return 'nothing else fits the counts nearly as well';
    case 'other-route':
      return 'the counts also allow it another route';
    case 'other-pairing':
      return 'the counts also allow it to swap a part with another transcript';
    case 'stray':
      return 'what it alone explains may be stray reads';
    case 'constrained':
      return 'only a constraint keeps it';
  }
}

/** The `most` telling reasons for a transcript's confidence, as one sentence. Empty if it has none. */
export function reasonSentence(gene: Gene, { reasons = [] }: TranscriptEstimate, most = 2): string {
  const text = reasons
    .slice(0, most)
    .map((reason) => phraseOf(gene, reason))
    .join('; ');
  return text && `${text[0]!.toUpperCase()}${text.slice(1)}.`;
}
