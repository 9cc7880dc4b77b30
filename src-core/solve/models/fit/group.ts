/** Some of a gene's paths, to be chosen afresh while the others stay as they are. See docs/models.md#search. */
import type { Route } from '../../../graph/network';
import type { Effort } from '../../../reads/fit/effort';
import { loadsOf, sumOf, type CountedGraph, type Requirement } from '../graph/counted-graph';
import { serves, supportAmong, supportOf } from '../graph/requirements';
import type { CountLikelihood } from './count-likelihood';
import { PathPrior } from './path-prior';
import { Weigher } from './weigher';

/** The cost of a step along a path, in terms of a product. */
const WORK_PER_STEP = 4;

/** Weights that were scaled to meet a demand may miss it by rounding. */
const NEARLY_ALL = 1 - 1e-12;

/** What stays the same throughout a gene's fit. */
export interface FitContext {
  graph: CountedGraph;
  likelihood: CountLikelihood;
  effort: Effort;
}

/** One object stands for each path, so that they compare by identity. */
export interface Path {
  id: number;
  arcs: number[];
  /** Those of the group's requirements that it serves. */
  served: Set<Requirement>;
}

/** One choice of the group's paths. */
export interface Choice {
  paths: Path[];
  weights: number[];
  /** Its log-posterior, but for a constant. */
  score: number;
}

export class Group {
  readonly background: number[];
  readonly prior: PathPrior;
  readonly weigher: Weigher;
  /** What the other paths leave unmet. */
  readonly requirements: Requirement[];
  private readonly known = new Map<string, Path>();
  private readonly others: Set<Path>;

  constructor(
    readonly context: FitContext,
    others: readonly Route[],
  ) {
    const { graph, likelihood, effort } = context;
    this.background = loadsOf(graph, others);
    this.prior = new PathPrior(
      graph,
      others.map(({ arcs }) => arcs),
    );
    this.weigher = new Weigher(likelihood, this.background, effort);
    this.requirements = graph.requirements.flatMap((requirement) => {
      const support = supportAmong(graph, others, requirement);
      if (support >= requirement.least * NEARLY_ALL) return [];
      return [{ ...requirement, least: requirement.least - (graph.singleDemand ? 0 : support) }];
    });
    this.others = new Set(others.map(({ arcs }) => this.pathOf(arcs)));
    effort.work += WORK_PER_STEP * (graph.tail.length + graph.requirements.length * others.length);
  }

  pathOf(arcs: number[]): Path {
    const key = arcs.join();
    this.context.effort.work += WORK_PER_STEP * (arcs.length + this.requirements.length);
    let path = this.known.get(key);
    if (!path) {
      const served = new Set(this.requirements.filter((requirement) => serves(arcs, requirement)));
      this.known.set(key, (path = { id: this.known.size, arcs, served }));
    }
    return path;
  }

  /** The paths at their best weights. Nothing if they break a rule, or are seen to score below `needed`. */
  choose(paths: Path[], start: readonly number[], needed: number): Choice | undefined {
    if (paths.length + this.others.size === 0 || paths.some((path) => this.others.has(path)))
      return undefined;
    if (!this.requirements.every((each) => paths.some(({ served }) => served.has(each)))) return undefined;
    const arcs = paths.map((path) => path.arcs);
    const prior = this.prior.scoreOf(arcs);
    this.context.effort.work += WORK_PER_STEP * sumOf(arcs.map(({ length }) => length));
    const floors = paths.map(() => 1);
    let weighed = this.weigher.weigh(arcs, start, floors, needed - prior);
    for (
      const open = new Set(this.requirements);
      weighed && this.raiseFloors(paths, weighed.weights, floors, open);
    )
      weighed = this.weigher.weigh(arcs, weighed.weights, floors, needed - prior);
    return weighed && { paths, weights: weighed.weights, score: weighed.evidence + prior };
  }

  /** Shares each `open` demand that the weights miss among its servers, as floors, and closes it. Tells if any was. */
  private raiseFloors(paths: Path[], weights: number[], floors: number[], open: Set<Requirement>): boolean {
    const { graph } = this.context;
    const before = open.size;
    for (const requirement of open) {
      if (requirement.least <= 1) continue;
      const servers = [...paths.keys()].filter((path) => paths[path]!.served.has(requirement));
      const support = supportOf(
        graph,
        servers.map((path) => weights[path]!),
      );
      if (support >= requirement.least) continue;
      for (const path of graph.singleDemand ? [servers.find((each) => weights[each] === support)!] : servers)
        floors[path] = Math.max(floors[path]!, (weights[path]! * requirement.least) / support);
      open.delete(requirement);
    }
    return open.size < before;
  }
}
