import { joinEqualRoutes, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Requirement } from '../instance/instance';
import { wholePoint } from '../integer/integer-program';
import { addMultiple, known, valueAt, type Form } from './form';
import { bitOf } from './requirement-masks';
import type { Bundle, State, Trace } from './state';

/** A decomposition that the search found. */
export interface Solution {
  routes: Route[];
  /** Whether the same paths might also work with other weights. */
  maySlide: boolean;
}

/** Gives whole values to the unknowns of a state in which every bundle is a path, if any will do. */
export function solutionOf(
  state: State,
  requirements: readonly Requirement[],
  clock: Clock,
): Solution | undefined {
  const { bundles } = state;
  const inequalities = bundles.map((bundle) => addMultiple(known(-1), 1, bundle));
  const choices: Form[][] = [];
  requirements.forEach(({ least, most, single }, index) => {
    if ((state.pending & bitOf(index)) === 0n) return;
    const serving = bundles.filter(({ mask }) => (mask & bitOf(index)) !== 0n);
    const total = serving.reduce((sum, bundle) => addMultiple(sum, 1, bundle), known(0));
    choices.push((single ? serving : [total]).map((weight) => addMultiple(known(-least), 1, weight)));
    if (most < Infinity) inequalities.push(addMultiple(known(most), -1, total));
  });
  const point = pointMeeting(inequalities, choices, state.low, clock);
  if (!point) return undefined;

  const routes = bundles.map((bundle) => routeOf(bundle, point));
  for (let done = state.finished; done; done = done.earlier) routes.push(routeOf(done.bundle, point));
  return { routes: joinEqualRoutes(routes), maySlide: point.length > 0 };
}

/** A point at which every inequality, and one of each list of `choices`, is 0 or more. */
function pointMeeting(
  inequalities: Form[],
  choices: Form[][],
  low: readonly number[],
  clock: Clock,
): number[] | undefined {
  const point = low.length > 0 ? wholePoint(inequalities, low, clock) : [];
  if (!point || inequalities.some((form) => valueAt(form, point) < 0)) return undefined;
  const missed = choices.find((forms) => forms.every((form) => valueAt(form, point) < 0));
  if (!missed) return point;
  for (const form of missed) {
    const found = pointMeeting([...inequalities, form], choices, low, clock);
    if (found) return found;
  }
  return undefined;
}

function routeOf(bundle: Bundle, point: readonly number[]): Route {
  const arcs: number[] = [];
  for (let trace: Trace | undefined = bundle.trace; trace; trace = trace.earlier) arcs.push(trace.arc);
  return { weight: valueAt(bundle, point), arcs: arcs.sort((a, b) => a - b) };
}
