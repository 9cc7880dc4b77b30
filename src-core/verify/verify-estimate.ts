import { adjacencyOf, edgesAlong } from '../graph/adjacency';
import { describeChain } from '../graph/describe';
import type { EstimatedPath, EstimateModel } from '../model/estimate';
import { estimateOf, type Gene } from '../model/gene';
import { sum } from '../model/sum';

type ModelCheck = (gene: Gene, transcripts: readonly EstimatedPath[]) => string | undefined;

/** What each model promises of its transcripts, beyond that they are paths of the gene. */
const MODEL_CHECKS: Record<EstimateModel, ModelCheck> = {
  given: () => undefined,
  reads(gene, transcripts) {
    const last = gene.nodes.length - 1;
    for (const { weight, path } of transcripts) {
      if (!Number.isInteger(weight) || weight < 1) return `a transcript has the count ${weight}`;
      if (path[0] !== 0 || path.at(-1) !== last)
        return `${describeChain(gene, path)} does not run from the start to the end`;
    }
    const isRepeated = new Set(transcripts.map(({ path }) => String(path))).size < transcripts.length;
    return isRepeated ? 'a transcript is listed twice' : undefined;
  },
};

function roundingFault({ weight, unrounded = weight, sampleWeights }: EstimatedPath): string | undefined {
  // A count is rounded, and is at least 1 however little was estimated.
  const isRoundedFrom = (amount: number) => Math.abs(Math.max(amount, Math.min(weight, 1)) - weight) < 0.51;
  if (!isRoundedFrom(unrounded)) return `a count of ${weight} is said to be rounded from ${unrounded}`;
  if (sampleWeights && !isRoundedFrom(sum(sampleWeights)))
    return `a count of ${weight} has ${sum(sampleWeights)} in its samples`;
  return undefined;
}

/** The first fault of the gene's estimate, if it has one. An estimate cannot be proved right, only well formed. */
export function verifyEstimate(gene: Gene, adjacency = adjacencyOf(gene)): string | undefined {
  const { model = 'given', transcripts = [] } = estimateOf(gene) ?? {};
  for (const { path, confidence = 0 } of transcripts) {
    if (edgesAlong(gene, adjacency, path).includes(-1)) return `${describeChain(gene, path)} is no path`;
    if (!(confidence >= 0 && confidence <= 1)) return `a transcript has the confidence ${confidence}`;
  }
  return MODEL_CHECKS[model](gene, transcripts) ?? transcripts.map(roundingFault).find(Boolean);
}
