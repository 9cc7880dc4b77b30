import { tailRank } from '../constraints/chains';
import { describeClash } from '../constraints/describe-clash';
import { describeProblem } from '../graph/describe';
import type { Gene, GeneProblem } from '../graph/gene';
import { networkOf } from '../graph/network';
import { refilter } from './abundance-filter';
import { certaintyOf } from './certainty/certainty';
import { safePaths } from './certainty/safe-paths';
import { checkGene, type CheckedGene } from './checked-gene';
import { chooseFlow, correctionOf, roomierFlow, type ChosenFlow } from './choose-flow';
import { Clock } from './clock';
import { decompose, type Decomposition } from './decompose';
import { meetsAll } from './instance';
import { DEFAULT_SOLVE_OPTIONS, type SolveControl, type SolveOptions } from './options';
import { Problem } from './problem';
import { heaviestFirst, type Clash, type GeneResult, type Status } from './result';
import { verifyResult } from './verify';

/**
 * Finds the fewest transcripts that explain a gene's counts and meet its constraints. It runs until it has a
 * proof, the time limit passes or `control` cancels it, and the same input always gives the same proved result.
 */
export function solveGene(
  gene: Gene,
  given: Partial<SolveOptions> = {},
  control: SolveControl = {},
): GeneResult {
  const options = { ...DEFAULT_SOLVE_OPTIONS, ...given };
  const clock = new Clock(options.timeout, control);
  const checked = checkGene(gene, options.ignoreConstraints);
  if ('cause' in checked) return invalid(gene, checked);
  const chosen = chooseFlow(checked, options.balance);
  if ('cause' in chosen) return invalid(gene, chosen);

  const result = solveFlow(checked, chosen, options, clock, control.resumeFrom);
  if (clock.stopped) result.stopped = clock.stopped;
  const fault = verifyResult(gene, result, options, checked.adjacency);
  if (fault) return unsolved('undecided', `Sluice's answer failed its own check, which is a bug: ${fault}`);
  return refilter(gene, result, options);
}

function solveFlow(
  checked: CheckedGene,
  nearest: ChosenFlow,
  options: SolveOptions,
  clock: Clock,
  earlier?: GeneResult,
): GeneResult {
  const { gene, counts, constraints } = checked;
  const overdemand = constraints?.overdemand(nearest.flow);
  if (overdemand) return infeasible(checked, overdemand);

  let chosen = nearest;
  let problem = problemOf(checked, chosen, options);
  const hasDemandsOrPairs = constraints?.onlySubpaths === false;
  if (chosen.source && hasDemandsOrPairs && !decomposeProblem(gene, problem, chosen, QUICKLY, clock).routes) {
    chosen = roomierFlow(checked, chosen.flow, chosen.source);
    problem = problemOf(checked, chosen, options);
  }
  const { routes, lowerBound, clashing } = decomposeProblem(gene, problem, chosen, options, clock, earlier);
  if (clashing)
    return infeasible(checked, { constraints: clashing.map((place) => problem.origins[place]!.index) });
  if (!routes) return { ...unsolved('undecided', undecidedCause(options, clock)), lowerBound };

  const { flow } = chosen;
  const result: GeneResult = {
    status: routes.length === lowerBound ? 'optimal' : 'feasible',
    lowerBound,
    correction: chosen.source ? correctionOf(counts, flow) / counts.scale : 0,
    transcripts: routes.map((route) => problem.pathOf(route)).sort(heaviestFirst),
  };
  if (flow.edges !== gene.counts) {
    const amounts = flow.edges.map((amount) => amount / counts.scale);
    if (amounts.some((amount, edge) => amount !== gene.counts[edge])) result.adjustedCounts = amounts;
  }
  if (!options.certainty) return result;

  if (result.status === 'optimal') Object.assign(result, certaintyOf(gene, problem, routes, clock));
  for (const transcript of result.transcripts) transcript.certain ??= null;
  result.unique ??= null;
  if (result.transcripts.some(({ certain }) => certain === null)) {
    result.safePaths = safePaths(
      gene,
      checked.adjacency,
      flow,
      counts.scale,
      tailRank(gene, checked.order),
      result.transcripts,
    );
  }
  return result;
}

const QUICKLY = { method: 'heuristic', reweight: true } as const;

function problemOf(
  { gene, adjacency, order, counts, constraints }: CheckedGene,
  { flow }: ChosenFlow,
  options: SolveOptions,
): Problem {
  return new Problem(
    networkOf(gene, adjacency, order, flow),
    constraints,
    options.demand === 'single',
    counts.scale,
  );
}

/** On a tie, an earlier result stands, then a reader's model, then the heuristic's answer, then the search's. */
function decomposeProblem(
  gene: Gene,
  problem: Problem,
  { runs }: ChosenFlow,
  { method, reweight }: Pick<SolveOptions, 'method' | 'reweight'>,
  clock: Clock,
  earlier?: GeneResult,
): Decomposition {
  const exact = method === 'exact';
  const resumed = earlier && problem.routesOf(earlier.transcripts.concat(earlier.leftOut ?? []));
  const provedBefore = resumed && meetsAll(problem, resumed) ? earlier.lowerBound : -1;
  if (provedBefore === resumed?.length) return { routes: resumed, lowerBound: provedBefore };

  const candidates = [problem.heuristicRoutes(runs, reweight || exact, clock)];
  const fitted = gene.fitted && problem.routesOf(gene.fitted);
  if (fitted && (exact || !meetsAll(problem, candidates[0]!))) candidates.unshift(fitted);
  if (resumed) candidates.unshift(resumed);
  const found = decompose(problem, candidates, exact, clock);
  found.lowerBound = Math.max(found.lowerBound, provedBefore);
  return found;
}

function unsolved(status: Status, message: string): GeneResult {
  return { status, message, lowerBound: 0, correction: 0, transcripts: [] };
}

function invalid(gene: Gene, { cause, line }: GeneProblem): GeneResult {
  return unsolved('invalid', describeProblem(gene, cause, line));
}

function infeasible({ gene, counts: { scale } }: CheckedGene, { constraints, junction }: Clash): GeneResult {
  const clash: Clash = { constraints };
  if (junction)
    clash.junction = {
      edge: junction.edge,
      needed: junction.needed / scale,
      available: junction.available / scale,
    };
  return { ...unsolved('infeasible', describeClash(gene, clash)), clash };
}

function undecidedCause({ method }: SolveOptions, { stopped }: Clock): string {
  const question = 'whether the demands and pairs can all be met';
  if (stopped === 'cancelled') return `The search was cancelled before it could tell ${question}`;
  if (stopped === 'timeout' || method === 'exact')
    return `The time limit passed before the search could tell ${question}`;
  return `The heuristic cannot tell ${question}; try the exact method`;
}
