import type { Gene } from '../../../src-core/model/gene';
import { refilter } from '../../../src-core/solve/abundance-filter';
import type { SolveOptions } from '../../../src-core/model/options';
import { heaviestFirst, type GeneResult, type Transcript } from '../../../src-core/model/result';

/**
 * One of a gene's equally small answers, filtered and labelled like the reported one. A path that the reported
 * answer lacks is thereby proved not to be certain.
 */
export function alternativeOf(
  gene: Gene,
  result: GeneResult,
  index: number,
  options: SolveOptions,
): GeneResult {
  const paths = result.ambiguity?.alternatives[index];
  if (index === 0 || !paths) return result;
  const { leftOut = [], ...rest } = result;
  const reported = new Map([...result.transcripts, ...leftOut].map((each) => [each.path.join(), each]));
  const transcripts = paths
    .map((each): Transcript => ({ ...(reported.get(each.path.join()) ?? { certain: false }), ...each }))
    .sort(heaviestFirst);
  return refilter(gene, { ...rest, transcripts }, options);
}

/** Steps round from the last alternative to the first. */
export function stepAlternative(result: GeneResult, index: number, step: 1 | -1): number {
  const count = result.ambiguity?.alternatives.length ?? 1;
  return (index + step + count) % count;
}
