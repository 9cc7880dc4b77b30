import type { GeneResult } from '../model/result';

export const CERTAINTY_NOTE =
  '"certain" and "unique" hold given these counts and constraints and the fewest transcripts. ' +
  'They do not prove that a transcript exists in the sample.';

/** What a gene's certainty labels rest on; nothing if it has none. */
export function certaintyBasis(result: GeneResult): string | undefined {
  if (result.unique === undefined || result.transcripts.length === 0) return undefined;
  return result.correction > 0 || result.adjustedCounts
    ? 'CAUTION: given ADJUSTED counts and the fewest transcripts. Another adjustment may give other transcripts'
    : 'given these counts and the fewest transcripts';
}
