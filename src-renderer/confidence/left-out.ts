import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions } from '../../src-core/model/options';
import type { Transcript } from '../../src-core/model/result';
import { countOf } from '../wording/numbers';

export const confidenceLimitOf = (gene: Gene, { minConfidence }: SolveOptions): number =>
  minConfidence ?? gene.estimate?.minConfidence ?? 0;

/** How many candidates are left out, and by which limits. */
export function describeLeftOut(gene: Gene, leftOut: readonly Transcript[], settings: SolveOptions): string {
  const limit = confidenceLimitOf(gene, settings);
  const unlikely = leftOut.filter(({ confidence = 1 }) => confidence < limit).length;
  const causes = [
    unlikely > 0 && `a confidence below ${limit}`,
    unlikely < leftOut.length && 'too small a count or share',
  ].filter(Boolean);
  return `${countOf(leftOut.length, 'candidate')} ${leftOut.length === 1 ? 'is' : 'are'} left out, for ${causes.join(' or ')}.`;
}
