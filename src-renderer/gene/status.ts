import { modelSentence } from '../../src-core/figure/gene/models';
import type { Method } from '../../src-core/ipc/state';
import type { EstimateProgress } from '../../src-core/model/estimate';
import type { SolveProgress } from '../../src-core/model/options';
import { sizeOf, type GeneResult } from '../../src-core/model/result';
import { countOf, formatCompact, formatCount } from '../wording/numbers';

export function statusSentence(result: GeneResult): string {
  const transcripts = countOf(sizeOf(result), 'transcript');
  const { lowerBound, model } = result;
  const ofModel = modelSentence(result);
  if (ofModel) return ofModel;
  switch (result.status) {
    case 'optimal':
      return sizeOf(result) === 0 ? 'No reads, so no transcripts' : `${transcripts}, proved minimum`;
    case 'feasible':
      return `${transcripts}; at least ${formatCount(lowerBound)} ${lowerBound === 1 ? 'is' : 'are'} needed`;
    case 'infeasible':
      return model && !result.clash ? 'Infeasible' : 'Infeasible: the constraints cannot be met';
    case 'undecided':
      return 'No answer found';
    case 'invalid':
      return 'This gene cannot be used';
  }
}

export const isOpenQuestion = ({ status }: GeneResult): boolean =>
  status === 'feasible' || status === 'undecided';

/** Why the answer is no better than it is, or how it was reached if that was not the exact search. */
export function statusNote(result: GeneResult, method: Method | null): string | null {
  if (method === 'heuristic') return result.status === 'invalid' ? null : 'by the heuristic';
  if (result.status === 'feasible' && result.message) return result.message;
  if (!isOpenQuestion(result) || !result.stopped) return null;
  return result.stopped === 'timeout' ? 'time limit reached' : 'search cancelled';
}

export function progressSentence(progress: SolveProgress): string {
  const { phase, lowerBound, upperBound, trying, states, seconds } = progress;
  // The models for noisy counts count no states, and some try no number of transcripts.
  const effort = `${states > 0 ? `${formatCompact(states)} states · ` : ''}${seconds.toFixed(1)} s`;
  if (phase === 'certainty' || trying === 0) return effort;
  const bounds = upperBound === null ? `at least ${lowerBound}` : `between ${lowerBound} and ${upperBound}`;
  return `trying ${trying} · ${bounds} · ${effort}`;
}

/** The effort is measured against its limit, which most estimates end well short of. */
export function estimateProgressSentence({ transcripts, effort }: EstimateProgress): string | null {
  return effort > 0
    ? `${countOf(transcripts, 'candidate')} · ${Math.round(effort * 100)}% of the effort allowed`
    : null;
}
