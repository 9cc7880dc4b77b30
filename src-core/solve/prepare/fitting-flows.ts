/** A gene whose counts fit several flows. See docs/algorithms.md#edges-without-counts. */
import type { Clock } from '../../clock/clock';
import { GeneConstraints } from '../../constraints/gene-constraints';
import { onEdges } from '../../graph/count-network';
import { totalAtNodes } from '../../graph/flow';
import { heaviestPaths, mostCountsUsedUp, peeledFlow } from '../../graph/open-flow';
import type { Clash } from '../../model/result';
import type { CheckedGene } from './checked-gene';
import { filledIn, type ChosenFlow } from './choose-flow';

/** About a tenth of a second. Tuned: leaves most of a short time limit to the search. */
const WORK_PER_PEELING = 2e6;

/** The chosen flow, and before it any others with the same counts that promise fewer paths. */
export function fittingFlows({ gene, counts }: CheckedGene, chosen: ChosenFlow, clock: Clock): ChosenFlow[] {
  const { open } = chosen;
  // Without any count, the fewest paths would be none at all.
  if (!open?.network.count.some(Boolean)) return [chosen];
  const peeled = [mostCountsUsedUp, heaviestPaths].flatMap((choice) => {
    const amounts = clock.attempt(WORK_PER_PEELING, () =>
      peeledFlow(open.network, open.amounts, choice, clock),
    );
    return amounts
      ? { ...chosen, flow: totalAtNodes(gene, onEdges(open.network, amounts), counts.nodes) }
      : [];
  });
  return [...peeled, chosen];
}

/**
 * For constraints whose floors no fitting flow has, and which clash so in one of them. That speaks for all only at a
 * junction with a count. Otherwise each constraint is left out in turn, and stays out if the rest still clash.
 */
export function clashInEveryFlow(checked: CheckedGene, inOneFlow: Clash, clock: Clock): Clash {
  const { gene, adjacency, order, counts } = checked;
  if (inOneFlow.junction && counts.edges[inOneFlow.junction.edge] !== null) return inOneFlow;
  let clashing = checked.constraints!.essential.map(({ index }) => index);
  for (const candidate of clashing) {
    if (clock.hasStopped()) break;
    const others = clashing.filter((index) => index !== candidate);
    const { floors } = new GeneConstraints(gene, adjacency, order, others, counts);
    if (!filledIn(checked, floors, clock)) clashing = others;
  }
  return { constraints: clashing.sort((a, b) => a - b) };
}
