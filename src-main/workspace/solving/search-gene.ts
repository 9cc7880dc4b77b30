import {
  currentAnswer,
  hasDecomposition,
  isCostly,
  sufficientAnswer,
  type Answer,
  type Entry,
} from '../../../src-core/project/entry';
import { isEstimated } from '../../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../../src-core/model/options';
import type { SolverPool } from '../../workers/solver-pool';

/** Long enough to prove nearly any gene, and short enough to pass for at once. */
const GLANCE_SECONDS = 0.1;

export interface SearchEvents {
  signal: AbortSignal;
  onPhase(phase: SolveProgress['phase']): void;
  onProgress(progress: SolveProgress): void;
  /** Must file it in the entry. */
  onAnswer(answer: Answer): void;
}

/**
 * Solves one gene for someone who is waiting, in steps that each improve on the last: a glance, the full search,
 * then certainty, unless the gene is estimated or answered by a model.
 * Steps that the entry's answers already cover are skipped; `retry` repeats one that timed out.
 */
export async function searchGene(
  pool: SolverPool,
  entry: Entry,
  wanted: SolveOptions,
  retry: boolean,
  { signal, onPhase, onProgress, onAnswer }: SearchEvents,
): Promise<void> {
  const { gene } = entry;
  const solve = async (certainty: boolean, timeout: number, phase: SolveProgress['phase'] = 'minimum') => {
    if (signal.aborted) return;
    onPhase(phase);
    const options = { ...wanted, certainty, timeout };
    // A quick search starts afresh, so that it breaks ties as the command line does.
    const earlier = currentAnswer(entry, wanted);
    const resumed = wanted.method === 'exact' && earlier && isCostly(earlier) ? earlier : undefined;
    let seconds = 0;
    const result = await pool.solve(gene, options, {
      urgent: true,
      resumeFrom: resumed?.result,
      signal,
      onProgress(progress) {
        seconds = progress.seconds;
        onProgress(progress);
      },
    });
    const provisional = timeout < wanted.timeout && result.stopped === 'timeout';
    onAnswer({ gene, options, result, seconds, provisional });
    return result;
  };
  const known = (certainty: boolean) =>
    sufficientAnswer(entry, { ...wanted, certainty, timeout: retry ? Infinity : wanted.timeout });

  const minimum = known(false);
  const shown = currentAnswer(entry, wanted);
  if (!minimum) {
    // An estimate's transcripts do not improve with time.
    const mayImprove = !shown && wanted.timeout > GLANCE_SECONDS && !gene.estimate?.transcripts;
    const glance = mayImprove ? await solve(false, GLANCE_SECONDS) : undefined;
    if (!glance || glance.stopped) await solve(false, wanted.timeout);
  } else if (minimum !== shown) onAnswer(minimum);

  const answer = currentAnswer(entry, wanted);
  if (isEstimated(gene) || !answer || !hasDecomposition(answer.result) || answer.result.model || known(true))
    return;
  // Without a proved minimum there are only safe paths to find, which takes no search.
  if (answer.result.status === 'optimal') await solve(true, wanted.timeout, 'certainty');
  else if (!answer.result.safePaths) await solve(true, GLANCE_SECONDS);
}
