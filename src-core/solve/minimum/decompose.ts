import { filled } from '../../graph/adjacency';
import { totalPerArc, type Network, type Route } from '../../graph/network';
import { minimumCover, widestGap } from '../../graph/width';
import type { Clock } from '../../clock/clock';
import { componentsOf, routesInWhole, routesWithin } from '../instance/components';
import { anyDecomposition, clashingRequirements, quickWork } from '../feasibility/feasibility';
import { meetsAll } from '../instance/instance';
import { Minimiser, type Part } from './minimiser';
import type { Problem } from '../prepare/problem';
import { TableMemory } from '../search/dead-states';

export interface Decomposition {
  /** Absent if none was found. */
  routes?: Route[];
  lowerBound: number;
  /** Places of requirements that are proved to clash. */
  clashing?: number[];
}

const FIRST_TURN = 100_000;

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

  const components = componentsOf(problem);
  const memory = new TableMemory();
  const parts = components.map((component): Part => {
    const minimiser = new Minimiser(component, problem.loadsWithin(component), memory, clock);
    for (const candidate of candidates) {
      const routes = routesWithin(component, candidate);
      if (meetsAll(component, routes)) minimiser.offer(routes);
    }
    if (!minimiser.best) minimiser.offer(anyDecomposition(component, quickWork(component), clock));
    return { component, minimiser };
  });
  clock.attempt(Infinity, () => {
    for (const { component, minimiser } of parts) {
      if (!minimiser.isDone) minimiser.raiseBound(minimiser.start.cover.paths);
      if (!minimiser.isDone && component.places.length > 0)
        minimiser.raiseBound(problem.coverBoundWithin(component, clock));
    }
    if (exact)
      closeGaps(
        parts.map(({ minimiser }) => minimiser),
        clock,
      );
  });

  const lowerBound = Math.max(
    width,
    sum(parts, ({ minimiser }) => minimiser.lowerBound),
  );
  const infeasible = parts.find(({ minimiser }) => minimiser.best === null)?.component;
  if (infeasible) {
    const clashing = clashingRequirements(infeasible, quickWork(infeasible) + clock.work, clock);
    return {
      lowerBound: 0,
      clashing: clashing.map(
        (requirement) => infeasible.places[infeasible.requirements.indexOf(requirement)]!,
      ),
    };
  }
  if (parts.some(({ minimiser }) => !minimiser.best)) return { lowerBound };
  return {
    routes: parts.flatMap(({ component, minimiser }) => routesInWhole(component, minimiser.best!)),
    lowerBound,
  };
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
    progress.trying = progress.lowerBound = sum(minimisers, ({ lowerBound }) => lowerBound);
    progress.upperBound = minimisers.every(({ best }) => best)
      ? sum(minimisers, ({ best }) => best!.length)
      : null;
  };
  report();
  for (let work = FIRST_TURN; !clock.stopped; work *= 2) {
    const open = minimisers.filter(({ isDone }) => !isDone);
    if (open.length === 0 || minimisers.some(({ best }) => best === null)) return;
    for (const minimiser of open) minimiser.takeTurn(work, report);
  }
}

function sum<T>(items: readonly T[], amount: (item: T) => number): number {
  return items.reduce((total, item) => total + amount(item), 0);
}
