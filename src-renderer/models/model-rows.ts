import { MODEL_WORDS } from '../../src-core/figure/gene/models';
import type { CountModel } from '../../src-core/model/count-model';
import type { GeneResult, WeightedPath } from '../../src-core/model/result';
import { hasDecomposition } from '../../src-core/project/entry';
import { formatCount } from '../wording/numbers';

export const MODELS = Object.keys(MODEL_WORDS) as CountModel[];

/** A model's transcripts, how many of them are among those `shown`, and their distance from the counts; or why it has none. */
export function cellsOf(result: GeneResult | null | undefined, shown: readonly WeightedPath[]): string[] {
  if (result === undefined) return ['…'];
  if (result === null) return ['cancelled'];
  if (!hasDecomposition(result)) return [result.status];
  const paths = new Set(shown.map(({ path }) => String(path)));
  const shared = result.transcripts.filter(({ path }) => paths.has(String(path)));
  return [result.transcripts.length, shared.length, result.correction].map(formatCount);
}
