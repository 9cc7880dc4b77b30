/** From a gene to one of the models for noisy counts, and back to a result. See docs/models.md. */
import type { Clock } from '../clock/clock';
import { GeneConstraints } from '../constraints/gene-constraints';
import { describeEdge } from '../graph/describe';
import { MAX_TOTAL_COUNT, scaledBy } from '../graph/scale';
import type { ModelReport } from '../model/count-model';
import { estimateOf, type Gene, type GeneProblem } from '../model/gene';
import type { SolveOptions } from '../model/options';
import type { GeneResult } from '../model/result';
import { scaleOf } from '../verify/verify-model';
import { fitCounts } from './models/fit/fit-counts';
import { openEdgesOf } from './models/fit/open-edges';
import {
  countedGraphOf,
  type CountedGraph,
  type GraphSource,
  type Requirement,
} from './models/graph/counted-graph';
import { pathServing } from './models/graph/requirements';
import { resultOfRoutes } from './models/model-result';
import { leastCover } from './models/programs/cover';
import type { Search } from './models/programs/fewest-routes';
import { fewestWithin, flowWithin, rangesOf } from './models/programs/intervals';
import { leastAbsoluteErrors, leastPathError } from './models/programs/least-error';
import type { Outcome } from './models/programs/path-program';
import type { CheckedGene } from './prepare/checked-gene';
import { chooseFlow, filledIn } from './prepare/choose-flow';
import { infeasible, invalid, undecided, untoldCause } from './unsolved';

type ModelName = ModelReport['name'];

/** The model that answers a gene, unless its counts or the nearest flow to them are to be decomposed. */
export function modelFor(
  checked: CheckedGene,
  { model = 'nearest', balance }: SolveOptions,
  clock: Clock,
): ModelName | undefined {
  if (checked.gene.countRanges) return 'intervals';
  if (model === 'nearest' || estimateOf(checked.gene)) return undefined;
  const isFlow = () => !('cause' in chooseFlow(checked, false, clock));
  if (!balance) return model !== 'fit' && isFlow() ? model : undefined;
  // Where counts are missing, they are also adjusted if no way to fill them in leaves room for the constraints.
  const { gene, constraints } = checked;
  const lacksRoom = () =>
    constraints && gene.counts.includes(null) && !filledIn(checked, constraints.floors, clock);
  return model !== 'fit' || !isFlow() || lacksRoom() ? model : undefined;
}

export function solveByModel(
  checked: CheckedGene,
  name: ModelName,
  options: SolveOptions,
  clock: Clock,
): GeneResult {
  const { gene } = checked;
  const source = sourceOf(checked, options);
  if ('cause' in source) return invalid(gene, source);
  // A lone chain lies on some path, unless one of its edges is closed.
  const mayFail = ({ constraint, arcs }: Requirement) =>
    gene.constraints[constraint]!.chains.length > 1 || arcs.includes(-1);
  const unservedIn = (graph: CountedGraph) =>
    graph.requirements.find((each) => mayFail(each) && !pathServing(graph, each));
  let graph = countedGraphOf(source, name === 'fit' ? openEdgesOf(gene) : undefined);
  if (name === 'fit' && unservedIn(graph)) graph = countedGraphOf(source);
  const unserved = unservedIn(graph);
  if (unserved)
    return {
      ...infeasible(gene, { constraints: [unserved.constraint] }, 1),
      model: { name, proof: 'exact' },
    };

  const search = { graph, clock, isExact: options.method === 'exact' };
  const result = SOLVERS[name](gene, search, options);
  if (result.status === 'feasible' && name !== 'fit' && search.isExact && !clock.stopped)
    result.message =
      'The gene is too large, or its counts have too many digits, for the solver to prove more';
  if (options.certainty && result.transcripts.length > 0) {
    result.unique = null;
    for (const transcript of result.transcripts) transcript.certain = null;
  }
  return result;
}

function sourceOf(
  { gene, adjacency, order, counts, constraints }: CheckedGene,
  { demand }: SolveOptions,
): GraphSource | GeneProblem {
  const faulty =
    gene.countRanges?.findIndex(
      (range) => range && !(range[0] >= 0 && range[0] <= range[1] && range[1] < Infinity),
    ) ?? -1;
  if (faulty >= 0) {
    const interval = gene.countRanges![faulty]!.join(' to ');
    return {
      cause: `junction ${describeEdge(gene, faulty)} has the interval ${interval}; it must rise from 0 or more`,
    };
  }
  const scale = scaleOf(gene);
  if (!scale)
    return { cause: `its intervals add up to more than ${MAX_TOTAL_COUNT.toExponential()}; scale them down` };
  let enforced = constraints?.essential ?? [];
  // Intervals may have more decimals than the counts, and demands are in the same units.
  if (scale !== counts.scale)
    ({ enforced } = new GeneConstraints(
      gene,
      adjacency,
      order,
      enforced.map(({ index }) => index),
      scaledBy(gene, scale),
    ));
  return { gene, order, enforced, scale, singleDemand: demand === 'single' };
}

type Solver = (gene: Gene, search: Search, options: SolveOptions) => GeneResult;

const SOLVERS: Record<ModelName, Solver> = {
  fit(gene, { graph, clock }) {
    const { routes, spread, effortSpent } = fitCounts(graph, clock);
    const model: ModelReport = { name: 'fit', spread, ...(effortSpent && { effortSpent }) };
    return resultOfRoutes(gene, graph, routes, { status: 'feasible', lowerBound: 0, model });
  },
  errors: errorSolver('errors', leastAbsoluteErrors),
  'path-error': errorSolver('path-error', leastPathError),
  cover: (gene, search) => fewestResult(gene, search, 'cover', leastCover(search)),
  intervals(gene, search) {
    const ranges = rangesOf(gene, search.graph);
    const flow = flowWithin(search, ranges);
    if (flow) return fewestResult(gene, search, 'intervals', fewestWithin(search, ranges, flow));
    return impossible('No transcripts have counts that lie within every interval', {
      name: 'intervals',
      proof: 'exact',
    });
  },
};

const proofOf = ({ restsOnFloats }: Outcome) => (restsOnFloats ? 'floating-point' : 'exact');

function fewestResult(gene: Gene, search: Search, name: 'cover' | 'intervals', outcome: Outcome): GeneResult {
  const { routes, bound } = outcome;
  const model: ModelReport = { name, proof: proofOf(outcome) };
  if (bound === Infinity)
    return impossible('No transcripts within the intervals meet all the constraints', model);
  if (!routes) return { ...unanswered(search, model), lowerBound: bound };
  const status = routes.length === bound ? 'optimal' : 'feasible';
  return resultOfRoutes(gene, search.graph, routes, { status, lowerBound: bound, model });
}

function errorSolver(name: 'errors' | 'path-error', minimise: typeof leastAbsoluteErrors): Solver {
  return (gene, search, { maxTranscripts }) => {
    const { graph } = search;
    // Only the default for k needs the least cover; any will do to start from.
    const cover = leastCover(maxTranscripts ? { ...search, isExact: false } : search).routes;
    const k = maxTranscripts ?? cover.length;
    const fitted = fitCounts(graph, search.clock).routes.map(({ arcs, weight }) => ({ arcs, weight }));
    const outcome = minimise(search, [fitted, cover], k);
    const { routes, objective, bound } = outcome;
    const model: ModelReport = { name, k, proof: proofOf(outcome) };
    if (bound === Infinity) {
      const task = name === 'errors' ? 'meet the constraints' : 'reach every count and meet any constraints';
      return impossible(
        `${k === 1 ? 'One transcript' : `${k} transcripts`} cannot ${task}; allow more`,
        model,
      );
    }
    if (!routes) return unanswered(search, model);
    Object.assign(model, { objective: objective / graph.scale, objectiveBound: bound / graph.scale });
    return resultOfRoutes(gene, graph, routes, {
      status: objective === bound ? 'optimal' : 'feasible',
      lowerBound: 0,
      model,
    });
  };
}

function impossible(message: string, model: ModelReport): GeneResult {
  return { ...undecided(message), status: 'infeasible', model };
}

function unanswered({ clock, isExact }: Search, model: ModelReport): GeneResult {
  return { ...undecided(untoldCause('constraints', clock, isExact)), model };
}
