import { tailRank } from '../constraints/chains';
import type { Flow } from '../graph/flow';
import { estimateOf, isEstimated, type Gene } from '../model/gene';
import { networkOf, type Route } from '../graph/network';
import { adjustmentOf } from './adjustment';
import { certaintyOf } from './certainty/certainty';
import { safePaths } from './certainty/safe-paths';
import type { CheckedGene } from './prepare/checked-gene';
import { roomierFlow, type ChosenFlow } from './prepare/choose-flow';
import { clashInEveryFlow, fittingFlows } from './prepare/fitting-flows';
import { proofScopeOf, type ProofScope } from './prepare/proof-scope';
import type { Clock } from '../clock/clock';
import { decompose, widthOf, type Decomposition } from './minimum/decompose';
import type { SolveOptions } from '../model/options';
import { Problem } from './prepare/problem';
import { heaviestFirst, type GeneResult, type Transcript } from '../model/result';
import { infeasible, undecided, untoldCause } from './unsolved';
import { constraintFault } from '../verify/verify';

/** Decomposes the flow chosen for a gene, or a better one if the counts leave a choice or a demand or pair needs room. */
export function solveFlow(
  checked: CheckedGene,
  nearest: ChosenFlow,
  options: SolveOptions,
  clock: Clock,
  earlier?: GeneResult,
): GeneResult {
  const { gene, counts, constraints } = checked;
  const { scale } = counts;
  const overdemand = constraints?.overdemand(nearest.flow);
  if (overdemand)
    return infeasible(gene, nearest.open ? clashInEveryFlow(checked, overdemand, clock) : overdemand, scale);

  const chosen = flowToDecompose(checked, nearest, options, clock);
  const problem = problemOf(checked, chosen, options);
  const scope = proofScopeOf(chosen, counts, problem.network, clock);
  const found = bestDecomposition(gene, problem, chosen, options, clock, earlier);
  const { routes, clashing } = found;
  const { lowerBound } = scope ?? found;
  if (clashing && chosen.open) return { ...undecided(scope!.reason), lowerBound };
  if (clashing) {
    const indices = clashing.map((place) => problem.origins[place]!.index);
    return infeasible(gene, { constraints: indices.sort((a, b) => a - b) }, scale);
  }
  if (!routes) return { ...undecided(undecidedCause(problem, options, clock)), lowerBound };

  const { flow } = chosen;
  const estimated = standingEstimate(gene, problem, options);
  const transcripts = estimated?.transcripts ?? routes.map((route) => problem.pathOf(route));
  const result: GeneResult = {
    status: transcripts.length === lowerBound ? 'optimal' : 'feasible',
    lowerBound,
    correction: 0,
    transcripts,
  };
  if (transcripts.length > 1) result.transcripts.sort(heaviestFirst);
  const isAsCounted = flow.edges === gene.counts || (flow.edges === counts.edges && counts.tolerance);
  if (!isAsCounted) Object.assign(result, adjustmentOf(gene, flow, scale));
  if (options.certainty)
    addCertainty(result, checked, flow, problem, estimated?.routes ?? routes, scope, clock);
  const reason = scope?.reason ?? (clock.stopped ? undefined : clock.gaveUp);
  if (reason && (result.status === 'feasible' || result.unique === null)) result.message = reason;
  return result;
}

/** Of the flows on offer, the one that a quick attempt does best on. Both methods make it, and so choose alike. */
function flowToDecompose(
  checked: CheckedGene,
  nearest: ChosenFlow,
  options: SolveOptions,
  clock: Clock,
): ChosenFlow {
  const mayLackRoom = checked.constraints?.onlySubpaths === false;
  if (!nearest.open && !(nearest.source && mayLackRoom)) return nearest;
  const estimated = isEstimated(checked.gene) ? checked.gene.estimate!.transcripts : undefined;
  // Paths that meet the constraints show that their own sum has room for them.
  if (estimated && !nearest.open && !constraintFault(checked.gene, estimated, options)) return nearest;
  const quick: SolveOptions = { ...options, method: 'heuristic', reweight: true };
  const bestLike = (chosen: ChosenFlow) =>
    fittingFlows(checked, chosen, clock)
      .map((flow) => ({
        flow,
        routes: bestDecomposition(checked.gene, problemOf(checked, flow, options), flow, quick, clock).routes,
      }))
      .filter(({ routes }) => routes)
      .sort((a, b) => a.routes!.length - b.routes!.length)[0]?.flow;
  const best = bestLike(nearest);
  if (best) return best;
  const roomier = roomierFlow(checked, nearest, clock);
  return (roomier.open && bestLike(roomier)) || roomier;
}

/** Paths estimated from reads stand even if fewer have the same sum, since that is a coincidence of fitted counts. */
function standingEstimate(gene: Gene, problem: Problem, options: SolveOptions) {
  const paths = isEstimated(gene) ? gene.estimate!.transcripts : undefined;
  const routes = paths && !constraintFault(gene, paths, options) && problem.routesOf(paths);
  return routes ? { routes, transcripts: paths.map((path): Transcript => ({ ...path })) } : undefined;
}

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

/** On a tie, an earlier result stands, then the estimate, then the heuristic's answer, then the search's. */
function bestDecomposition(
  gene: Gene,
  problem: Problem,
  { runs }: ChosenFlow,
  options: SolveOptions,
  clock: Clock,
  earlier?: GeneResult,
): Decomposition {
  const exact = options.method === 'exact';
  const isValid = (routes: Route[]) =>
    !constraintFault(
      gene,
      routes.map((route) => problem.pathOf(route)),
      options,
    );
  const resumed = earlier && problem.routesOf(earlier.transcripts.concat(earlier.leftOut ?? []));
  const provedBefore = resumed && isValid(resumed) ? earlier.lowerBound : -1;
  if (provedBefore === resumed?.length) return { routes: resumed, lowerBound: provedBefore };

  const heuristic = problem.heuristicRoutes(runs, options.reweight || exact, clock);
  const candidates = [heuristic];
  const estimated = estimateOf(gene)?.transcripts;
  const fitted = estimated && problem.routesOf(estimated);
  if (fitted && (exact || !isValid(heuristic))) candidates.unshift(fitted);
  if (resumed) candidates.unshift(resumed);
  const found = problem.isOversized
    ? {
        routes: candidates.sort((a, b) => a.length - b.length).find(isValid),
        lowerBound: widthOf(problem.network, heuristic, clock),
      }
    : decompose(problem, candidates, exact, clock);
  found.lowerBound = Math.max(found.lowerBound, provedBefore);
  return found;
}

/** Certainty lists the same paths in the same order, but knows nothing of what an estimate said of them. */
function withEstimates<Labelled extends Pick<GeneResult, 'transcripts'>>(
  labelled: Labelled,
  plain: readonly Transcript[],
): Labelled {
  return {
    ...labelled,
    transcripts: labelled.transcripts.map((transcript, index) => ({ ...plain[index], ...transcript })),
  };
}

function addCertainty(
  result: GeneResult,
  { gene, adjacency, order }: CheckedGene,
  flow: Flow,
  problem: Problem,
  routes: Route[],
  scope: ProofScope | undefined,
  clock: Clock,
): void {
  if (result.status === 'optimal' && !problem.isOversized && (!scope || scope.showsAllTies(routes)))
    Object.assign(result, withEstimates(certaintyOf(gene, problem, routes, clock), result.transcripts));
  for (const transcript of result.transcripts) transcript.certain ??= null;
  result.unique ??= null;
  if (!scope && result.transcripts.some(({ certain }) => certain === null)) {
    result.safePaths = safePaths(
      gene,
      adjacency,
      flow,
      problem.scale,
      tailRank(gene, order),
      result.transcripts,
    );
  }
}

function undecidedCause({ isOversized }: Problem, { method }: SolveOptions, clock: Clock): string {
  if (clock.gaveUp && !clock.stopped) return clock.gaveUp;
  return untoldCause('demands and pairs', clock, isOversized || method === 'exact');
}
