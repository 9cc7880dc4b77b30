import { filled } from '../../graph/adjacency';
import { addArc, arcsOut, type Network, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { greedyWidth } from '../../graph/greedy-width';
import type { Instance } from '../instance/instance';
import { wholePoint } from '../integer/integer-program';
import { bitOf, RequirementMasks } from '../search/requirement-masks';

/** The simplex table grows with the square of this. */
const MOST_LIFTED_ARCS = 700;

/**
 * Decides demands that all paths meet together. Each vertex is copied once for each set of requirements that a
 * path there can still serve; a decomposition exists exactly when the flow can be spread over the copies in whole
 * numbers with enough reaching each requirement's end. `null` if it cannot; `undefined` if the copy is too large.
 */
export function decomposeByLifting(instance: Instance, clock: Clock): Route[] | null | undefined {
  const lifting = lift(instance);
  if (!lifting) return undefined;
  const { lifted, original, completes } = lifting;
  const sumOver = (sign: (arc: number) => number, constant: number) => ({
    constant,
    terms: original.map((_, arc) => sign(arc)),
  });

  // No copy sends on more than it gets, and no arc carries less than its flow, so all hold with equality.
  const inequalities = instance.network.flow.flatMap((flow, arc) => {
    const atLeast = sumOver((copy) => Number(original[copy] === arc), -flow);
    return instance.network.tail[arc] === 0
      ? [atLeast, sumOver((copy) => -Number(original[copy] === arc), flow)]
      : [atLeast];
  });
  for (let vertex = 1; vertex < lifted.size - 1; vertex++) {
    inequalities.push(
      sumOver((arc) => Number(lifted.head[arc] === vertex) - Number(lifted.tail[arc] === vertex), 0),
    );
  }
  instance.requirements.forEach(({ least }, index) => {
    inequalities.push(sumOver((arc) => Number((completes[arc]! & bitOf(index)) !== 0n), -least));
  });
  const flow = wholePoint(inequalities, filled(original.length, 0), clock);
  if (!flow) return null;
  return greedyWidth(lifted, clock, flow).map(({ weight, arcs }) => ({
    weight,
    arcs: arcs.map((arc) => original[arc]!),
  }));
}

function lift(instance: Instance) {
  const { network } = instance;
  const masks = new RequirementMasks(instance);
  const out = arcsOut(network);
  const lifted: Network = { size: 0, tail: [], head: [], flow: [] };
  const original: number[] = [];
  /** Per lifted arc, the requirements that a path is sure to serve once it has taken it. */
  const completes: bigint[] = [];
  const arriving = out.map(() => new Map<bigint, number[]>());
  arriving[0]!.set(masks.all, []);
  for (const [vertex, copies] of arriving.entries()) {
    for (const [mask, arcsIn] of copies) {
      const copy = lifted.size++;
      for (const arc of arcsIn) lifted.head[arc] = copy;
      for (const arc of out[vertex]!) {
        const head = network.head[arc]!;
        const served = mask & masks.allowing[arc]!;
        const open = served & ~masks.freeAfter[head]!;
        arriving[head]!.set(open, [...(arriving[head]!.get(open) ?? []), addArc(lifted, copy, -1, 0)]);
        original.push(arc);
        completes.push(served & ~open);
      }
      if (original.length > MOST_LIFTED_ARCS) return undefined;
    }
  }
  return { lifted, original, completes };
}
