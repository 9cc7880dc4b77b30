/**
 * How far a proof about the decomposed flow holds for the counts, where those allow other flows too.
 * See docs/algorithms.md#edges-without-counts and docs/algorithms.md#fractional-counts.
 */
import type { Clock } from '../../clock/clock';
import { filled } from '../../graph/adjacency';
import { sumsAreEqualOrApart } from './near-sums';
import type { Network, Route } from '../../graph/network';
import { widthOfCounts } from '../../graph/open-flow';
import type { WholeCounts } from '../../graph/scale';
import { minimumCover } from '../../graph/width';
import type { ChosenFlow } from './choose-flow';

export interface ProofScope {
  /** No flow that the counts allow has fewer paths. */
  lowerBound: number;
  /** Whether a minimum's ties in this flow are all the ties that the counts allow. */
  showsAllTies: (minimum: readonly Route[]) => boolean;
  /** Why no more is proved. */
  reason: string;
}

/** `undefined` if the flow is the only one, so that every proof holds. */
export function proofScopeOf(
  { open }: ChosenFlow,
  { tolerance }: WholeCounts,
  network: Network,
  clock: Clock,
): ProofScope | undefined {
  if (open)
    return {
      lowerBound: clock.attempt(Infinity, () => widthOfCounts(open.network, open.amounts, clock)) ?? 0,
      showsAllTies: () => false,
      reason: 'Junctions without counts can share the reads in several ways, and not all were searched',
    };
  if (tolerance === undefined) return undefined;
  const { flow } = network;
  return {
    lowerBound:
      clock.attempt(Infinity, () => minimumCover(network, filled(flow.length, 1), flow, clock).paths) ?? 0,
    // With as many paths as the width, every minimum has the same weights, and differs only by equal sums of them.
    showsAllTies: (minimum) =>
      sumsAreEqualOrApart(
        minimum.map(({ weight }) => weight),
        tolerance,
      ),
    reason: 'The counts have more digits than can be compared exactly',
  };
}
