import type { Gene } from '../graph/gene';
import type { SolveOptions } from './options';
import type { GeneResult } from './result';

/** Moves the transcripts below the minimum count or share to `leftOut`. */
export function leaveOutThinTranscripts(gene: Gene, result: GeneResult, options: SolveOptions): void {
  const minCount = options.minCount ?? gene.defaultFilter?.minCount ?? 0;
  const minShare = options.minShare ?? gene.defaultFilter?.minShare ?? 0;
  if (minCount === 0 && minShare === 0) return;
  const total = result.transcripts.reduce((sum, { weight }) => sum + weight, 0);
  const firstThin = result.transcripts.findIndex(
    ({ weight }) => weight < minCount || weight / total < minShare,
  );
  if (firstThin >= 0) result.leftOut = result.transcripts.splice(firstThin);
}
