import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { isEstimated, type Gene } from '../../../src-core/model/gene';
import { currentAnswer, hasDecomposition, type Entry } from '../../../src-core/project/entry';
import type { SolveOptions } from '../../../src-core/model/options';
import type { ShownDocument } from '../state/shown-document';

const WAIT_FOR_RUN_MS = 100;

/** What the window shows is what is exported, so a result stands even if the user cut its search short. */
function lacksResult(entry: Entry, wanted: SolveOptions, certainOnly: boolean): boolean {
  const answer = currentAnswer(entry, wanted);
  if (!answer || answer.provisional) return true;
  const { result, options } = answer;
  if (!wanted.certainty || !hasDecomposition(result) || typeof result.unique === 'boolean') return false;
  // The window never asks for an estimated gene's certainty, but its exports have the fields.
  if ((isEstimated(entry.gene) || result.model) && result.unique === undefined) return true;
  if (certainOnly && options.method === 'heuristic') return true;
  return result.status === 'optimal' && (result.unique === undefined || result.stopped === 'cancelled');
}

/** Solves the entries that have no result to export, or lose it to an edit meanwhile. False if cancelled. */
export async function solveForExport(
  shown: ShownDocument,
  entries: readonly Entry[],
  certainOnly: boolean,
  signal: AbortSignal,
): Promise<boolean> {
  const { document, runs, searches } = shown;
  const tried = new Set<Gene>();
  while (!signal.aborted) {
    // Only the exact method can prove a transcript certain.
    const options: SolveOptions = {
      ...document.settings,
      ...(certainOnly && { certainty: true, method: 'exact' }),
    };
    const missing = new Set(
      entries.filter((entry) => !tried.has(entry.gene) && lacksResult(entry, options, certainOnly)),
    );
    if (missing.size === 0) return true;

    const run = runs.current;
    if (run && missing.size > 1) {
      // The user's own run is left to finish.
      while (runs.current === run && !signal.aborted) await setTimeout(WAIT_FOR_RUN_MS);
      if (run.cancelled) return false;
      continue;
    }
    for (const { gene } of missing) tried.add(gene);
    if (run) {
      const search = searches.search(document.entries.indexOf([...missing][0]!), options, true);
      await Promise.race([search, once(signal, 'abort')]);
      if (run.cancelled) return false;
      continue;
    }
    const cancel = () => runs.cancel();
    signal.addEventListener('abort', cancel);
    const outcome = await runs.solveWhere(options, (entry) => missing.has(entry));
    signal.removeEventListener('abort', cancel);
    if (outcome !== 'done') return false;
  }
  return false;
}
