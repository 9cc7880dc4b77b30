import type { Clock } from '../../../clock/clock';
import type { CountedGraph } from '../graph/counted-graph';
import { fitsInProgram, type Outcome } from './path-program';

export interface Search {
  graph: CountedGraph;
  clock: Clock;
  /** Whether to go beyond the first answer. */
  isExact: boolean;
}

export const maySolve = ({ graph, clock, isExact }: Search, slots: number): boolean =>
  isExact && fitsInProgram(graph, slots) && !clock.hasStopped();

/**
 * Tries each number of paths from the bound of `start` up to below its routes, so that the first to succeed is the
 * least. Without routes it tries up to `enough`, the most that an answer can need.
 */
export function fewestRoutes(
  search: Search,
  start: Outcome,
  attempt: (slots: number) => Outcome,
  enough = Infinity,
): Outcome {
  const best = { ...start };
  const { progress } = search.clock;
  for (let slots = best.bound; slots < (best.routes?.length ?? enough + 1); slots++) {
    Object.assign(progress, {
      lowerBound: best.bound,
      upperBound: best.routes?.length ?? null,
      trying: slots,
    });
    if (!maySolve(search, slots)) break;
    const { routes, bound } = attempt(slots);
    if (routes) return { ...best, routes };
    if (bound === Infinity)
      Object.assign(best, { bound: slots < enough ? slots + 1 : Infinity, restsOnFloats: true });
  }
  return best;
}
