import { takesLimit } from '../model/count-model';
import { estimateOf, type Gene } from '../model/gene';
import type { SolveOptions } from '../model/options';
import { isFitted, sizeOf, type GeneResult } from '../model/result';

type Choice = Pick<SolveOptions, 'model' | 'maxTranscripts'>;

/** Whether a result that was found under one choice of model is also the answer under another. */
export function holdsUnder(gene: Gene, result: GeneResult, asked: Choice, wanted: Choice): boolean {
  if (estimateOf(gene) ?? gene.countRanges) return true;
  const models = [asked.model ?? 'nearest', wanted.model ?? 'nearest'];
  if (models[0] === models[1])
    return (asked.maxTranscripts ?? null) === (wanted.maxTranscripts ?? null) || !takesLimit(asked.model);
  // These two decompose a flow alike, so a proof outlasts a change between them.
  const isOfFlow = !result.model && result.correction === 0 && sizeOf(result) > 0;
  return isOfFlow && models.every((model) => model === 'nearest' || model === 'fit');
}

/** Of two results of one model, that with less is better. An estimate is judged only by whether it was finished. */
export function costOf(result: GeneResult): number {
  return isFitted(result)
    ? Number(result.stopped !== undefined)
    : (result.model?.objective ?? sizeOf(result));
}
