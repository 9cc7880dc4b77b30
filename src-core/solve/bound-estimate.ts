import type { Estimate } from '../model/estimate';
import { isEstimated, type Gene } from '../model/gene';
import type { SolveControl, SolveOptions } from '../model/options';
import { estimateAgain } from '../reads/estimate-again';
import { constraintFault } from '../verify/verify';

/** The gene's estimate, made again on the same graph if it misses a constraint that has been added since. */
export function boundEstimate(
  gene: Gene,
  options: SolveOptions,
  { isCancelled }: SolveControl,
): Estimate | undefined {
  const { estimate, evidence } = gene;
  if (!isEstimated(gene) || !estimate?.transcripts || !evidence || !options.balance) return estimate;
  return constraintFault(gene, estimate.transcripts, options)
    ? estimateAgain(gene, options.demand, { isCancelled })
    : estimate;
}
