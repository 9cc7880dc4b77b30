import type { Gene } from '../model/gene';

/**
 * A number in proportion to a transcript's molecules. The reads across one junction already are, whatever the
 * transcript's length, and so are cov, TPM and FPKM. Only reads per transcript must be divided by the length.
 */
export function molecules(
  { locus, countUnit }: Gene,
  weight: number,
  length: number | null,
): number | undefined {
  if (!locus || !length || countUnit === 'transcripts') return undefined;
  return countUnit === 'reads per transcript' ? weight / length : weight;
}
