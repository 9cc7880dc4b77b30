/**
 * The minimum of one component. Iterative deepening on the number of paths raises the lower bound, while local
 * search lowers the upper one. See docs/algorithms.md#taking-turns.
 */
import { totalFlow, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { componentsOf, routesInWhole, type Component } from '../instance/components';
import { greedyWidth } from '../../graph/greedy-width';
import { simplified } from '../heuristics/simplify';
import { anyDecomposition } from '../feasibility/feasibility';
import { Improver } from '../heuristics/improve';
import type { Instance } from '../instance/instance';
import type { TableMemory } from '../search/dead-states';
import { Search } from '../search/search';
import { fitsInMemory, startOf, type Start } from '../search/start';

/** For each unit of work on improving. Tuned: trades an early proof against a better answer when time runs out. */
const PROOF_WORK_RATIO = 3;

export interface Part {
  component: Component;
  minimiser: Minimiser;
}

/** What a component falls into once it is simplified. */
interface Pieces {
  parts: Part[];
  restore: (route: Route) => Route;
}

/** Narrows the gap between one component's lower bound and its best decomposition, a turn at a time. */
export class Minimiser {
  /** `undefined` until one is found; `null` once it is proved that there is none. */
  best: Route[] | null | undefined;
  lowerBound = 1;
  private startPoint: Start | undefined;
  private search: Search | undefined;
  /** The number of paths that `search` is trying. */
  private aim = 0;
  /** `undefined` until simplifying is tried; `null` if it changes nothing. */
  private pieces: Pieces | null | undefined;
  private improver: Improver | undefined;

  /** `loads` are numbers of paths per arc that the constraints are known to need. */
  constructor(
    readonly instance: Instance,
    private readonly loads: readonly number[] | undefined,
    private readonly memory: TableMemory,
    private readonly clock: Clock,
  ) {}

  get start(): Start {
    return (this.startPoint ??= startOf(this.instance.network, this.clock, this.loads));
  }

  get isDone(): boolean {
    return this.best === null || this.best?.length === this.lowerBound;
  }

  offer(routes: Route[] | null | undefined): void {
    if (routes !== undefined && (!this.best || routes!.length < this.best.length)) this.best = routes;
  }

  raiseBound(bound: number): void {
    this.lowerBound = Math.max(this.lowerBound, bound);
  }

  /** Spends about `work` on the proof, and less on finding better decompositions. */
  takeTurn(work: number, onChange: () => void): void {
    const { instance, clock } = this;
    if (this.best === undefined) this.offer(anyDecomposition(instance, work, clock));
    if (this.pieces === undefined) this.pieces = this.simplerPieces();
    if (this.pieces) return this.takeTurnOnPieces(this.pieces, work, onChange);
    const canProve = fitsInMemory(instance.network, this.lowerBound);
    if (canProve) this.prove(clock.work + work, onChange);
    this.improve(clock.work + (canProve ? work / PROOF_WORK_RATIO : work), onChange);
    if (this.isDone) this.search = undefined;
  }

  private improve(pauseAt: number, onChange: () => void): void {
    const { instance, clock } = this;
    this.improver ??= new Improver(instance, clock);
    while (this.best && !this.isDone && clock.work < pauseAt && !clock.stopped) {
      this.best = this.improver.improve(this.best);
      onChange();
    }
  }

  private simplerPieces(): Pieces | null {
    const { instance, memory, clock } = this;
    const simpler = instance.requirements.length === 0 && simplified(instance.network, clock);
    if (!simpler) return null;
    const parts = componentsOf({ network: simpler.network, requirements: [] }).map((component) => {
      const minimiser = new Minimiser(component, undefined, memory, clock);
      minimiser.offer(greedyWidth(component.network, clock));
      if (!minimiser.isDone) minimiser.raiseBound(minimiser.start.cover.paths);
      return { component, minimiser };
    });
    return { parts, restore: simpler.restore };
  }

  /** Simplifying keeps the minimum, so the sums of the pieces' bounds are bounds on the whole. */
  private takeTurnOnPieces({ parts, restore }: Pieces, work: number, onChange: () => void): void {
    const minimisers = parts.map(({ minimiser }) => minimiser);
    const gather = () => {
      this.raiseBound(totalLowerBound(minimisers));
      if (totalBest(minimisers) < this.best!.length) this.best = bestRoutesOf(parts).map(restore);
      onChange();
    };
    gather();
    for (const minimiser of minimisers)
      if (!this.isDone && !minimiser.isDone) minimiser.takeTurn(work, gather);
  }

  /** Tries each number of paths in turn, so the first decomposition that it finds is a minimum. */
  private prove(pauseAt: number, onChange: () => void): void {
    const { instance, clock } = this;
    while (!this.isDone) {
      this.search ??= new Search(instance, this.start, clock, { memory: this.memory });
      if (this.aim !== this.lowerBound) this.search.aimAt((this.aim = this.lowerBound));
      const outcome = this.search.next(pauseAt);
      if (outcome === 'paused') return;
      if (outcome !== 'exhausted') this.best = outcome.routes;
      else if (++this.lowerBound > totalFlow(instance.network)) this.best = null;
      onChange();
    }
  }
}

export function totalLowerBound(minimisers: readonly Minimiser[]): number {
  return minimisers.reduce((total, { lowerBound }) => total + lowerBound, 0);
}

/** Each must have a decomposition. */
export function totalBest(minimisers: readonly Minimiser[]): number {
  return minimisers.reduce((total, { best }) => total + best!.length, 0);
}

/** In the arcs of the whole. Each part must have a decomposition. */
export function bestRoutesOf(parts: readonly Part[]): Route[] {
  return parts.flatMap(({ component, minimiser }) => routesInWhole(component, minimiser.best!));
}
