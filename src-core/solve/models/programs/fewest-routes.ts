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

/** Tries each number of paths from the bound of `start` up to below its routes, so that the first to succeed is the least. */
export function fewestRoutes(
  search: Search,
  start: Required<Pick<Outcome, 'routes' | 'bound'>>,
  attempt: (slots: number) => Outcome,
): Outcome & typeof start {
  const best = { ...start };
  for (let slots = best.bound; slots < best.routes.length; slots++) {
    Object.assign(search.clock.progress, {
      lowerBound: best.bound,
      upperBound: best.routes.length,
      trying: slots,
    });
    if (!maySolve(search, slots)) break;
    const { routes, bound } = attempt(slots);
    // An answer below the bound shows that floating point has misled it.
    if (routes) return { ...(routes.length < best.bound ? start : best), routes };
    if (bound === Infinity) Object.assign(best, { bound: slots + 1, restsOnFloats: true });
  }
  return best;
}
