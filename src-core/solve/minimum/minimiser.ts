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
import { decomposeHub, hubBound } from './hubs';
import { Guesser } from '../weights/guesser';
import { Rooms } from '../weights/rooms';
import { tellingCut } from '../weights/telling-cut';
import { WeightSearch } from '../weights/weight-search';
import { meetsAll, type Instance } from '../instance/instance';
import type { TableMemory } from '../search/dead-states';
import { Search } from '../search/search';
import { fitsInMemory, startOf, type Start } from '../search/start';

/**
 * How a round's work is shared while the bounds are one path apart, or two, or more. Tuned: a proof is within reach
 * only once they are close, and by then a guess has little left to gain.
 */
const SHARES = [
  { proof: 0.8, guess: 0.08, improve: 0.12 },
  { proof: 0.6, guess: 0.1, improve: 0.3 },
  { proof: 0.2, guess: 0.55, improve: 0.25 },
];
/** Tuned: hubs may take so much of each turn, until they finish. */
const SHARE_OF_HUBS = 0.2;
/** A long turn is cut into rounds of some hundredths of a second, so that the shares follow the bounds. */
const WORK_PER_ROUND = 500_000;
/**
 * Weights come first only up to these sizes. The rooms take a double for each pair of arcs, which is then 32 MB.
 * With more paths nearly every flow is a sum of weights, so that sums tell nothing.
 */
const MOST_FOR_WEIGHTS = { arcs: 2000, paths: 100 };

export interface Part {
  component: Component;
  minimiser: Minimiser;
}

/** What a component falls into once it is simplified. */
interface Simpler {
  parts: Part[];
  restore: (route: Route) => Route;
}

/** Narrows the gap between one component's lower bound and its best decomposition, a turn at a time. */
export class Minimiser {
  /** `undefined` until one is found; `null` once it is proved that there is none. */
  best: Route[] | null | undefined;
  lowerBound = 1;
  private startPoint: Start | undefined;
  private search: Search | WeightSearch | undefined;
  /** The number of paths that `search` is trying. */
  private aim = 0;
  /** `undefined` until simplifying is tried; `null` if it changes nothing. */
  private simpler: Simpler | null | undefined;
  private improver: Improver | undefined;
  private guesser: Guesser | undefined;
  /** One guess can take the share of several rounds, which then go without. */
  private guessOverrun = 0;
  private hasHadTurn = false;
  private hasHubBound = false;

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

  /** The first turn settles nearly every gene, so it does without the methods that are dear to set up. */
  takeTurn(work: number, onChange: () => void): void {
    const { instance, clock } = this;
    if (this.best === undefined) this.offer(anyDecomposition(instance, work, clock));
    if (this.simpler === undefined) this.simpler = this.simplify();
    if (this.simpler) return this.takeTurnOnParts(this.simpler, work, onChange);
    const canProve = fitsInMemory(instance.network, this.lowerBound);
    if (canProve && this.hasHadTurn) {
      this.hasHubBound ||= clock.attempt(work * SHARE_OF_HUBS, () => this.boundByHubs()) ?? false;
      if (!this.isDone) this.guesser ??= this.putWeightsFirst();
    }
    this.hasHadTurn = true;
    for (let left = work; left > 0 && !this.isDone && !clock.stopped; left -= WORK_PER_ROUND)
      this.takeRound(Math.min(left, WORK_PER_ROUND), canProve, onChange);
    if (this.isDone) this.search = this.guesser = undefined;
  }

  private takeRound(work: number, canProve: boolean, onChange: () => void): void {
    const { instance, clock, guesser } = this;
    const gap = guesser && this.best ? this.best.length - this.lowerBound : 1;
    const { proof, guess, improve } = SHARES[Math.min(gap, SHARES.length) - 1]!;
    if (canProve) this.prove(clock.work + work * proof, onChange);
    if (guesser) {
      const allowed = work * guess - this.guessOverrun;
      const began = clock.work;
      this.improve((best) => guesser.improve(best, this.lowerBound), allowed, onChange);
      this.guessOverrun = Math.max(0, clock.work - began - allowed);
    }
    const improver = (this.improver ??= new Improver(instance, clock));
    this.improve((best) => improver.improve(best), work * (guesser ? improve : guess + improve), onChange);
  }

  private boundByHubs(): true {
    const { instance, clock } = this;
    const routes = instance.network.size === 3 ? decomposeHub(instance.network, clock) : undefined;
    if (routes && meetsAll(instance, routes)) this.offer(routes);
    this.raiseBound(routes?.length ?? hubBound(instance.network, this.start.floor, clock));
    return true;
  }

  /** Changes the search that proves, and returns a guesser with one of its own; nothing if the component is too large. */
  private putWeightsFirst(): Guesser | undefined {
    const { instance, clock, memory } = this;
    const { network } = instance;
    if (network.flow.length > MOST_FOR_WEIGHTS.arcs || this.lowerBound > MOST_FOR_WEIGHTS.paths)
      return undefined;
    const rooms = new Rooms(network, clock);
    const { start } = this;
    const searchFrom = (afterCut: readonly boolean[]) =>
      new WeightSearch(
        network,
        rooms,
        new Search(instance, { ...start, afterCut }, clock, { memory }),
        clock,
      );
    this.search = searchFrom(tellingCut(network, start.afterCut, rooms, clock));
    this.aim = 0;
    return new Guesser(instance, searchFrom(start.afterCut), clock);
  }

  private improve(tryOnce: (best: Route[]) => Route[], work: number, onChange: () => void): void {
    const { clock } = this;
    const pauseAt = clock.work + work;
    while (this.best && !this.isDone && clock.work < pauseAt && !clock.stopped) {
      this.best = tryOnce(this.best);
      onChange();
    }
  }

  private simplify(): Simpler | null {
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

  /** Simplifying keeps the minimum, so the sums of the parts' bounds are bounds on the whole. */
  private takeTurnOnParts({ parts, restore }: Simpler, work: number, onChange: () => void): void {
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
