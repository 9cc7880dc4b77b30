import { containsConstraint, sourceOf } from '../model/constraint';
import type { Gene } from '../model/gene';
import type { SolveOptions } from '../model/options';
import { amountOf, heaviestFirst, type GeneResult, type Transcript } from '../model/result';
import { sumOf } from '../model/sum';

type Limits = Pick<SolveOptions, 'minCount' | 'minShare' | 'minConfidence' | 'ignoreConstraints'>;

/** The result with exactly those transcripts in `leftOut` that are below the least count, share or confidence. */
export function refilter(gene: Gene, result: GeneResult, limits: Limits): GeneResult {
  const minCount = limits.minCount ?? gene.defaultFilter?.minCount ?? gene.estimate?.minCount ?? 0;
  const minShare = limits.minShare ?? gene.defaultFilter?.minShare ?? 0;
  const minConfidence = limits.minConfidence ?? gene.estimate?.minConfidence ?? 0;
  if (minCount === 0 && minShare === 0 && minConfidence === 0 && !result.leftOut) return result;
  const { leftOut: earlier = [], ...rest } = result;
  const all = result.transcripts.concat(earlier).sort(heaviestFirst);
  const total = sumOf(all, amountOf);
  const byDefault =
    (limits.minCount ?? limits.minShare ?? limits.minConfidence) == null && !limits.ignoreConstraints;
  const asked = byDefault ? askedFor(gene, all) : [];
  const isKept = (transcript: Transcript) =>
    (transcript.weight >= minCount &&
      amountOf(transcript) / total >= minShare &&
      (transcript.confidence ?? 1) >= minConfidence) ||
    asked.includes(transcript);
  const leftOut = all.filter((transcript) => !isKept(transcript));
  return { ...rest, transcripts: all.filter(isKept), ...(leftOut.length > 0 && { leftOut }) };
}

/** A filter that the user did not set must not hide the answer to a constraint that they did. */
function askedFor(gene: Gene, heaviestToLightest: readonly Transcript[]): (Transcript | undefined)[] {
  const constrained = heaviestToLightest.filter(({ reasons }) => reasons?.[0]?.kind === 'constrained');
  const carriers = gene.constraints
    .filter((constraint) => !constraint.disabled && sourceOf(constraint) !== 'reads')
    .map((constraint) => heaviestToLightest.find(({ path }) => containsConstraint(path, constraint)));
  return [...constrained, ...carriers];
}
