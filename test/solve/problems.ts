// The solver's own view of a gene, for trying its parts alone.
import { expect } from 'vitest';
import { Clock } from '../../src-core/clock/clock';
import { networkOf } from '../../src-core/graph/network';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-core/model/options';
import { meetsAll } from '../../src-core/solve/instance/instance';
import { checkGene } from '../../src-core/solve/prepare/checked-gene';
import { chooseFlow } from '../../src-core/solve/prepare/choose-flow';
import { Problem } from '../../src-core/solve/prepare/problem';
import { Search } from '../../src-core/solve/search/search';
import { startOf } from '../../src-core/solve/search/start';
import { solveFlow } from '../../src-core/solve/solve-flow';

const clock = new Clock(Infinity);

export function problemOf(gene, demand = 'total') {
  const checked = checkGene(gene, false);
  const { flow } = chooseFlow(checked, false, clock);
  if (checked.constraints?.overdemand(flow)) return undefined;
  return new Problem(
    networkOf(gene, checked.adjacency, checked.order, flow),
    checked.constraints,
    demand === 'single',
    1,
  );
}

/** As `solveGene` does for counts, but limited by work, so that the result is the same on any machine. */
export function solveWithin(work: number, checked) {
  const limited = new Clock(Infinity, {}, work);
  return solveFlow(checked, chooseFlow(checked, true, limited), DEFAULT_SOLVE_OPTIONS, limited);
}

export function searchOf(problem, options = {}, ownClock = clock) {
  return new Search(problem, startOf(problem.network, ownClock), ownClock, options);
}

export function expectDecomposition(problem, routes) {
  expect(meetsAll(problem, routes)).toBe(true);
  expect(problem.routesOf(routes.map((route) => problem.pathOf(route)))).toBeDefined();
}

export function finds(problem, paths, search: Pick<Search, 'aimAt' | 'next'> = searchOf(problem)) {
  search.aimAt(paths);
  const outcome = search.next();
  if (typeof outcome !== 'object') return false;
  expect(outcome.routes.length).toBeLessThanOrEqual(paths);
  expectDecomposition(problem, outcome.routes);
  return true;
}
