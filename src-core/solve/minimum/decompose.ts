/**
 * A minimum decomposition of a whole gene: cheap bounds first, then each component in turns that double.
 * See docs/algorithms.md#taking-turns.
 */
import { filled } from '../../graph/adjacency';
import { totalPerArc, type Network, type Route } from '../../graph/network';
import { minimumCover, widestGap } from '../../graph/width';
import type { Clock } from '../../clock/clock';
import { componentsOf, routesWithin, type Component } from '../instance/components';
import { anyDecomposition, clashingRequirements, quickWork } from '../feasibility/feasibility';
import { meetsAll } from '../instance/instance';
import { bestRoutesOf, Minimiser, totalBest, totalLowerBound, type Part } from './minimiser';
import type { Problem } from '../prepare/problem';
import { TableMemory } from '../search/dead-states';

export interface Decomposition {
  /** Absent if none was found. */
  routes?: Route[];
  lowerBound: number;
  /** Places of requirements that are proved to clash. */
  clashing?: number[];
}

/** A few milliseconds of work. Tuned: trades an early answer for easy components against the cost of changing turns. */
const FIRST_TURN = 130_000;

/**
 * The best of `candidates` in each component, the earliest on a tie, with a lower bound. With `exact`, the search
 * then closes the gap, or goes on until the clock stops. Candidates decompose the flow, but may miss requirements.
 */
export function decompose(
  problem: Problem,
  candidates: readonly Route[][],
  exact: boolean,
  clock: Clock,
): Decomposition {
  const { network, requirements } = problem;
  const first = candidates[0]!;
  const width = widthOf(network, first, clock);
  if (first.length === width && meetsAll(problem, first)) return { routes: first, lowerBound: width };
  if (!exact && requirements.length === 0) return { routes: first, lowerBound: width };

  const parts = partsOf(problem, candidates, clock);
  const minimisers = parts.map(({ minimiser }) => minimiser);
  clock.attempt(Infinity, () => {
    for (const part of parts) raiseToCoverBounds(problem, part, clock);
    if (exact) closeGaps(minimisers, clock);
  });

  const infeasible = parts.find(({ minimiser }) => minimiser.best === null);
  if (infeasible) return { lowerBound: 0, clashing: clashingPlaces(infeasible.component, clock) };
  const lowerBound = Math.max(width, totalLowerBound(minimisers));
  if (minimisers.some(({ best }) => !best)) return { lowerBound };
  return { routes: bestRoutesOf(parts), lowerBound };
}

/** Each component starts from its best candidate, or from a quick attempt if none meets its requirements. */
function partsOf(problem: Problem, candidates: readonly Route[][], clock: Clock): Part[] {
  const memory = new TableMemory();
  return componentsOf(problem).map((component) => {
    const minimiser = new Minimiser(component, problem.loadsWithin(component), memory, clock);
    for (const candidate of candidates) {
      const routes = routesWithin(component, candidate);
      if (meetsAll(component, routes)) minimiser.offer(routes);
    }
    if (!minimiser.best) minimiser.offer(anyDecomposition(component, quickWork(component), clock));
    return { component, minimiser };
  });
}

/** The second bound is worked out only if the first leaves a gap. */
function raiseToCoverBounds(problem: Problem, { component, minimiser }: Part, clock: Clock): void {
  if (!minimiser.isDone) minimiser.raiseBound(minimiser.start.cover.paths);
  if (!minimiser.isDone && component.places.length > 0)
    minimiser.raiseBound(problem.coverBoundWithin(component, clock));
}

/** Proving a smaller clash may be as hard as proving this one, so each try gets all the work spent so far. */
function clashingPlaces(component: Component, clock: Clock): number[] {
  const clashing = clashingRequirements(component, quickWork(component) + clock.work, clock);
  return clashing.map((requirement) => component.places[component.requirements.indexOf(requirement)]!);
}

/** The fewest paths that cover every arc, or a lower number if the clock stops. `routes` are a decomposition. */
export function widthOf(network: Network, routes: readonly Route[], clock: Clock): number {
  const atLeast = widestGap(network);
  if (atLeast === routes.length) return atLeast;
  const load = totalPerArc(network, routes, () => 1);
  return (
    clock.attempt(Infinity, () => minimumCover(network, filled(load.length, 1), load, clock).paths) ?? atLeast
  );
}

/** Turns grow, so that a hard component never keeps an easy one from its answer. */
function closeGaps(minimisers: readonly Minimiser[], clock: Clock): void {
  const report = () => {
    const { progress } = clock;
    progress.trying = progress.lowerBound = totalLowerBound(minimisers);
    progress.upperBound = minimisers.every(({ best }) => best) ? totalBest(minimisers) : null;
  };
  report();
  let open = minimisers;
  for (let work = FIRST_TURN; open.length > 0 && !minimisers.some(({ best }) => best === null); work *= 2) {
    // One that gives up drops out, and all do once the clock has stopped.
    open = open.filter((minimiser) => {
      if (minimiser.isDone) return false;
      return clock.attempt(Infinity, () => {
        minimiser.takeTurn(work, report);
        return !minimiser.isDone;
      });
    });
  }
}
