// What is said of a gene whose transcripts are estimated, and what is left unsaid.
import { isEstimated, type Gene } from '../../model/gene';
import type { GeneResult, Transcript } from '../../model/result';
import { totalReads } from '../../reads/explain/support';
import { countOf } from './numbers';

const withoutCertainty = ({ certain: _, weightRange: _range, ...transcript }: Transcript) => transcript;

/**
 * The result as it is shown. A proof about fitted counts says nothing of the sample, so an estimated gene's result
 * loses its proofs and those counts, and nothing that draws it can speak of them.
 */
export function resultToShow(gene: Gene, result: GeneResult): GeneResult {
  if (!isEstimated(gene)) return result;
  const { status, message, lowerBound, clash, stopped, transcripts, leftOut } = result;
  return {
    ...{ status, message, lowerBound, clash, stopped },
    correction: 0,
    transcripts: transcripts.map(withoutCertainty),
    leftOut: leftOut?.map(withoutCertainty),
  };
}

/** Such as "4 transcripts, estimated from 1,204 reads". */
export function estimateSentence({ evidence }: Gene, { transcripts, leftOut }: GeneResult): string {
  const from = evidence ? ` from ${countOf(totalReads(evidence), 'read')}` : '';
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
export function caveatOf({ estimate }: Gene): Caveat | undefined {
  if (estimate?.model !== 'reads') return undefined;
  const { status, transcripts } = estimate;
  if (status !== 'converged' && status !== 'unknown') return status;
  return transcripts?.some(({ confidence }) => confidence === undefined) ? 'unrated' : undefined;
}
