// What is said of a gene whose transcripts are estimated, and what is left unsaid.
import { isEstimated, type Gene } from '../../model/gene';
import { isFitted, type GeneResult, type Transcript } from '../../model/result';
import { totalReads } from '../../reads/explain/support';
import { countOf } from './numbers';

const withoutCertainty = ({ certain: _, weightRange: _range, ...transcript }: Transcript) => transcript;

/**
 * The result as it is shown. A proof about fitted counts says nothing of the sample, so an estimated gene's result
 * loses its proofs and those counts, and nothing that draws it can speak of them. No model for noisy counts settles
 * certainty, so their results lose only that.
 */
export function resultToShow(gene: Gene, result: GeneResult): GeneResult {
  if (!isEstimated(gene) && !result.model) return result;
  const { status, message, lowerBound, clash, stopped, transcripts, leftOut, unique: _, ...rest } = result;
  return {
    ...{ status, message, lowerBound, clash, stopped },
    ...(result.model ? rest : { correction: 0 }),
    transcripts: transcripts.map(withoutCertainty),
    leftOut: leftOut?.map(withoutCertainty),
  };
}

/** Such as "4 transcripts, estimated from 1,204 reads". */
export function estimateSentence({ evidence }: Gene, result: GeneResult): string {
  const { transcripts, leftOut } = result;
  const source = evidence ? countOf(totalReads(evidence), 'read') : isFitted(result) && 'noisy counts';
  const from = source ? ` from ${source}` : '';
  if (transcripts.length > 0) return `${countOf(transcripts.length, 'transcript')}, estimated${from}`;
  return leftOut ? `No transcript reported${from}` : `No transcript found${from}`;
}

export const CAVEATS = {
  'effort-spent': {
    badge: 'Stopped early',
    sentence: 'The estimate reached its limit on effort, so minor transcripts may be missing or wrong.',
  },
  cancelled: {
    badge: 'Cancelled',
    sentence: 'The estimate was cancelled, so these are only the best transcripts found until then.',
  },
  timeout: {
    badge: 'Time limit',
    sentence: 'The time limit passed, so these are only the best transcripts found until then.',
  },
  abandoned: {
    badge: 'Too tangled',
    sentence:
      'The gene is too tangled to estimate, so these transcripts follow the junctions’ reads alone and have no confidence.',
  },
  unrated: {
    badge: 'Not rated',
    sentence: 'These transcripts were estimated by an earlier release of Sluice, and have no confidence.',
  },
} as const;

export type Caveat = keyof typeof CAVEATS;

/** Why a gene's estimate is less than a whole one, if it is. */
export function caveatOf({ estimate }: Gene, result?: GeneResult | null): Caveat | undefined {
  if (isFitted(result)) return result!.stopped ?? (result!.model!.effortSpent && 'effort-spent');
  if (estimate?.model !== 'reads') return undefined;
  const { status, transcripts } = estimate;
  if (status !== 'converged' && status !== 'unknown') return status;
  return transcripts?.some(({ confidence }) => confidence === undefined) ? 'unrated' : undefined;
}
