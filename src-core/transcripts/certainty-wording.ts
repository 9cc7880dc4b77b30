import type { EstimateStatus } from '../model/estimate';
import type { Gene } from '../model/gene';
import type { GeneResult } from '../model/result';

export const CERTAINTY_NOTE =
  '"certain" and "unique" hold given these counts and constraints and the fewest transcripts. ' +
  'They do not prove that a transcript exists in the sample.';

export const ESTIMATE_NOTE =
  'Transcripts from reads are estimated. There, "certain" and "unique" describe only the fitted counts, ' +
  'and confidence is the figure to read.';

/** Why a gene's estimate ended early; nothing if it did not, or if that is not known. */
export function unfinishedEstimate({ estimate }: Gene): EstimateStatus | undefined {
  const status = estimate?.status;
  return status === 'converged' || status === 'unknown' ? undefined : status;
}

/** What a gene's certainty labels rest on; nothing if it has none. */
export function certaintyBasis(result: GeneResult): string | undefined {
  if (result.unique === undefined || result.transcripts.length === 0 || result.model) return undefined;
  return result.correction > 0 || result.adjustedCounts
    ? 'CAUTION: given ADJUSTED counts and the fewest transcripts. Another adjustment may give other transcripts'
    : 'given these counts and the fewest transcripts';
}
