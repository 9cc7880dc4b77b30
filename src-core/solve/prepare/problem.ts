/** From a gene to the solver's instance, and back. See docs/algorithms.md#shrinking-the-problem. */
import { allowedArcs } from '../../constraints/allowed-arcs';
import { coverBound } from '../../constraints/cover-bound';
import type { Enforced, GeneConstraints } from '../../constraints/gene-constraints';
import { loadsOf } from '../../constraints/chains';
import type { EdgeRun } from '../../constraints/sufficient-runs';
import { Contraction } from '../../graph/contract';
import { arcsOut, nodesOf, totalPerArc, type GeneNetwork, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Component } from '../instance/components';
import { greedyWidth } from '../../graph/greedy-width';
import { bridgeHeuristic } from '../heuristics/heuristic';
import { isImplied, requirementOf, type Instance, type Requirement } from '../instance/instance';
import type { WeightedPath } from '../../model/result';

/** A requirement holds a flag for each arc, so this bounds their memory, and the time to make them. */
const MOST_CONSTRAINTS_TIMES_ARCS = 3e6;

/** A gene's flow and constraints as a contracted instance, and the way between the two. */
export class Problem implements Instance {
  readonly network;
  readonly requirements: Requirement[] = [];
  /** Per requirement, the constraint that it stands for. */
  readonly origins: Enforced[] = [];
  /** Whether the constraints are too many to make requirements of, so that there can be no search. */
  readonly isOversized: boolean = false;
  private readonly contraction: Contraction;
  /** Per arc of the whole; every component asks for them. */
  private chainLoads: number[] | undefined;

  constructor(
    readonly whole: GeneNetwork,
    readonly constraints: GeneConstraints | undefined,
    singleDemand: boolean,
    /** Whole units per read. */
    readonly scale: number,
  ) {
    this.contraction = new Contraction(whole);
    this.network = this.contraction.network;
    if (!constraints) return;
    this.isOversized = constraints.essential.length * whole.flow.length > MOST_CONSTRAINTS_TIMES_ARCS;
    if (this.isOversized) return;
    for (const enforced of constraints.essential) this.addRequirement(enforced, singleDemand);
  }

  /** The paper's heuristic, with a bridge for each of `runs`. */
  heuristicRoutes(runs: readonly EdgeRun[], reweight: boolean, clock: Clock): Route[] {
    if (runs.length === 0 || this.network.size === 2) return greedyWidth(this.network, clock);
    const bridges = runs.map(({ edges, flow }) => ({ arcs: this.arcsOf(edges), flow }));
    return this.contracted(bridgeHeuristic(this.whole, bridges, reweight, clock));
  }

  pathOf({ weight, arcs }: Route): WeightedPath {
    return { weight: weight / this.scale, path: nodesOf(this.whole, this.contraction.expand(arcs)) };
  }

  /** The paths as routes, if they are a decomposition of the flow. */
  routesOf(paths: readonly WeightedPath[]): Route[] | undefined {
    const { flow } = this.whole;
    const out = arcsOut(this.whole);
    const routes = paths.map(({ weight, path }) => ({
      weight: Math.round(weight * this.scale),
      arcs: this.arcsAlong(path, out),
    }));
    if (routes.some(({ weight, arcs }) => weight < 1 || arcs.includes(-1))) return undefined;
    const carried = totalPerArc(this.whole, routes, ({ weight }) => weight);
    return carried.every((amount, arc) => amount === flow[arc]) ? this.contracted(routes) : undefined;
  }

  /** Per arc of the component, how many paths the constraints are known to need on it. */
  loadsWithin({ arcs }: Component): number[] | undefined {
    if (!this.constraints) return undefined;
    const loads = (this.chainLoads ??= loadsOf(
      this.constraints.chains.map(({ edges }) => ({ edges: this.arcsOf(edges) })),
      this.whole.flow.length,
    ));
    return arcs.map((arc) => Math.max(1, loads[this.contraction.ownArc[arc]!]!));
  }

  /** The fewest paths that cover the component and contain its constraints' chains. */
  coverBoundWithin({ arcs, places }: Component, clock: Clock): number {
    const runs = places.flatMap((place) => this.origins[place]!.edges).filter((edges) => edges.length > 0);
    const expanded = [...new Set(arcs.flatMap((arc) => this.contraction.expand([arc])))];
    return coverBound(
      this.whole,
      expanded,
      runs.map((edges) => this.arcsOf(edges)),
      clock,
    );
  }

  /** Chains are matched on the whole, since one can begin or end inside a contracted arc. */
  private addRequirement(enforced: Enforced, singleDemand: boolean): void {
    const allowed = this.contraction.allAlong(allowedArcs(this.whole, enforced.chains));
    const requirement = requirementOf(this.network, allowed, enforced.least, singleDemand);
    if (isImplied(this.network, requirement)) return;
    this.requirements.push(requirement);
    this.origins.push(enforced);
  }

  /** The arcs of the whole along a path of nodes, from source to sink, with -1 for each that it lacks. */
  private arcsAlong(path: readonly number[], out: readonly number[][]): number[] {
    const { size, head, vertexOf } = this.whole;
    const vertices = [0, ...path.map((node) => vertexOf[node] ?? -1), size - 1];
    return vertices
      .slice(1)
      .map((next, step) => out[vertices[step]!]?.find((arc) => head[arc] === next) ?? -1);
  }

  private arcsOf(edges: readonly number[]): number[] {
    return edges.map((edge) => this.whole.arcOf[edge]!);
  }

  private contracted(routes: readonly Route[]): Route[] {
    const shortened = this.contraction.shorten(routes.map(({ arcs }) => arcs));
    return routes.map(({ weight }, index) => ({ weight, arcs: shortened[index]! }));
  }
}
