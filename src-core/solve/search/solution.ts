/**
 * A leaf of the search: every bundle is a path, and an integer program settles the unknowns that remain.
 * See docs/algorithms.md#unknown-weights.
 */
import { joinEqualRoutes, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Requirement } from '../instance/instance';
import { wholePoint } from '../integer/integer-program';
import type { Bundle } from './bundle';
import { addMultiple, known, valueAt, type Form } from './form';
import { hasBit } from './mask';
import type { State } from './state';

/** A decomposition that the search found. */
export interface Solution {
  routes: Route[];
  /** Whether the same paths might also work with other weights. */
  maySlide: boolean;
}

/** Gives whole values to the unknowns, if any make each weight positive and meet the pending requirements. */
export function solutionOf(
  state: State,
  requirements: readonly Requirement[],
  clock: Clock,
): Solution | undefined {
  const { bundles } = state;
  const inequalities = bundles.map((bundle) => atLeast(bundle, 1));
  const choices: Form[][] = [];
  requirements.forEach(({ least, most, single }, index) => {
    if (!hasBit(state.pending, index)) return;
    const serving = bundles.filter(({ mayServe }) => hasBit(mayServe, index));
    const total = serving.reduce((sum, bundle) => addMultiple(sum, 1, bundle), known(0));
    choices.push((single ? serving : [total]).map((weight) => atLeast(weight, least)));
    if (most < Infinity) inequalities.push(atMost(total, most));
  });
  const point = pointMeeting(inequalities, choices, state.low, clock);
  if (!point) return undefined;

  const routes = bundles.map((bundle) => routeOf(bundle, point));
  for (let done = state.finished; done; done = done.earlier) routes.push(routeOf(done.bundle, point));
  return { routes: joinEqualRoutes(routes), maySlide: point.length > 0 };
}

/** An inequality is a form that must be 0 or more. */
function atLeast(weight: Form, least: number): Form {
  return addMultiple(known(-least), 1, weight);
}

function atMost(weight: Form, most: number): Form {
  return addMultiple(known(most), -1, weight);
}

/** A point that meets every inequality, and one of each list of `choices`. It branches only on a missed list. */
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

/** Arcs are numbered by their tails, so sorting puts them in the path's order. */
function routeOf(bundle: Bundle, point: readonly number[]): Route {
  const arcs: number[] = [];
  bundle.addArcsTo(arcs);
  return { weight: valueAt(bundle, point), arcs: arcs.sort((a, b) => a - b) };
}
