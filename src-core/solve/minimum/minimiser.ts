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
  /** `null` once it is proved that there is none. */
  best: Route[] | null | undefined;
  lowerBound = 1;
  private startPoint: Start | undefined;
  private search: Search | undefined;
  private aim = 0;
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
    this.improver ??= new Improver(instance, clock);
    const improveUntil = clock.work + (canProve ? work / 3 : work);
    while (this.best && !this.isDone && clock.work < improveUntil && !clock.stopped) {
      this.best = this.improver.improve(this.best);
      onChange();
    }
    if (this.isDone) this.search = undefined;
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

  private takeTurnOnPieces({ parts, restore }: Pieces, work: number, onChange: () => void): void {
    const gather = () => {
      this.raiseBound(parts.reduce((sum, { minimiser }) => sum + minimiser.lowerBound, 0));
      if (parts.reduce((sum, { minimiser }) => sum + minimiser.best!.length, 0) < this.best!.length) {
        this.best = parts.flatMap(({ component, minimiser }) =>
          routesInWhole(component, minimiser.best!).map(restore),
        );
      }
      onChange();
    };
    gather();
    for (const { minimiser } of parts)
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
