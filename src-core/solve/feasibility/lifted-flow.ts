/**
 * Decides demands that all paths meet together, as an integer flow on a product graph. Each vertex is copied once
 * for each set of requirements that a path there can still serve. See docs/algorithms.md#demands-and-pairs.
 */
import { filled } from '../../graph/adjacency';
import { addArc, arcsOut, type Network, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { greedyWidth } from '../../graph/greedy-width';
import type { Instance } from '../instance/instance';
import { wholePoint, type WholeInequality } from '../integer/integer-program';
import { hasBit, type Mask } from '../search/mask';
import { RequirementMasks } from '../search/requirement-masks';

/** The simplex table grows with the square of this, so it trades the genes decided against memory and time. */
const MOST_LIFTED_ARCS = 700;

interface Lifting {
  lifted: Network;
  /** Per lifted arc, the arc that it copies. */
  original: number[];
  /** Per lifted arc, the requirements that a path is sure to serve once it has taken it, and was not before. */
  completes: Mask[];
}

/**
 * A decomposition exists exactly when the flow can be spread over the copies in whole numbers, with enough
 * completing each requirement. `null` if it cannot; `undefined` if the copies are too many.
 */
export function decomposeByLifting(instance: Instance, clock: Clock): Route[] | null | undefined {
  const lifting = lift(instance);
  if (!lifting) return undefined;
  const { lifted, original } = lifting;
  const flow = wholePoint(inequalitiesOf(instance, lifting), filled(original.length, 0), clock);
  if (!flow) return null;
  return greedyWidth(lifted, clock, flow).map(({ weight, arcs }) => ({
    weight,
    arcs: arcs.map((arc) => original[arc]!),
  }));
}

/**
 * The variables are the flows on the lifted arcs. The source gives no more than its flow, no copy sends on more than
 * it gets, and no arc carries less than its flow; so these three all hold with equality.
 */
function inequalitiesOf({ network, requirements }: Instance, lifting: Lifting): WholeInequality[] {
  const { lifted, original, completes } = lifting;
  const sumOver = (term: (copy: number) => number, constant: number) => ({
    constant,
    terms: original.map((_, copy) => term(copy)),
  });
  const carrying = network.flow.flatMap((flow, arc) => {
    const atLeast = sumOver((copy) => Number(original[copy] === arc), -flow);
    if (network.tail[arc] !== 0) return [atLeast];
    return [atLeast, sumOver((copy) => -Number(original[copy] === arc), flow)];
  });
  const conserving: WholeInequality[] = [];
  for (let vertex = 1; vertex < lifted.size - 1; vertex++) {
    conserving.push(
      sumOver((copy) => Number(lifted.head[copy] === vertex) - Number(lifted.tail[copy] === vertex), 0),
    );
  }
  const demanding = requirements.map(({ least }, index) =>
    sumOver((copy) => Number(hasBit(completes[copy]!, index)), -least),
  );
  return [...carrying, ...conserving, ...demanding];
}

/** Makes only the copies that a path can reach, in topological order. */
function lift(instance: Instance): Lifting | undefined {
  const { network } = instance;
  const masks = new RequirementMasks(instance);
  const out = arcsOut(network);
  const lifted: Network = { size: 0, tail: [], head: [], flow: [] };
  const original: number[] = [];
  const completes: Mask[] = [];
  /** Per vertex and set of open requirements, the lifted arcs into that copy. They get their head when it is made. */
  const arriving = out.map(() => new Map<Mask, number[]>());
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
