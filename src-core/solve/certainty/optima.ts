import { bottleneck, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Instance } from '../instance/instance';
import { Search } from '../search/search';
import { fitsInMemory, startOf, type Start } from '../search/start';

/** Ties multiply, so only this many sets of paths are kept. */
export const MOST_ALTERNATIVES = 32;
const SPARE_LISTING_WORK = 200_000;

/** The weights that one route of the reported decomposition has in the minimum ones; 0 where it is absent. */
export interface WeightRange {
  route: Route;
  /** The least and greatest seen. */
  least: number;
  most: number;
  /** Whether it is proved that the route is never absent, and that nothing lies outside the range. */
  alwaysPresent: boolean;
  settled: boolean;
}

/** What is known of all minimum decompositions of one component. Whatever stops the work, it stays true. */
export class Optima {
  readonly ranges: WeightRange[];
  /** One decomposition for each set of paths, the reported one first. */
  readonly alternatives = new Map<string, Route[]>();
  complete = false;
  private startPoint: Start | undefined;

  /** `minimum` is proved to be one. */
  constructor(
    private readonly instance: Instance,
    minimum: Route[],
    private readonly clock: Clock,
  ) {
    this.ranges = minimum.map((route) => ({
      route,
      least: route.weight,
      most: route.weight,
      alwaysPresent: false,
      settled: false,
    }));
    this.note(minimum);
    // With only source and sink, each arc is a path, and there is no other.
    if (instance.network.size === 2) this.conclude(false);
  }

  get isAmbiguous(): boolean {
    return this.ranges.some(({ least, most }) => least < most);
  }

  private get start(): Start {
    return (this.startPoint ??= startOf(this.instance.network, this.clock));
  }

  private get isSearchable(): boolean {
    return fitsInMemory(this.instance.network, this.ranges.length);
  }

  /** Lists minimum decompositions until none is left or there are plenty. Most components need nothing more. */
  list(): void {
    if (this.complete || !this.isSearchable) return;
    const { clock } = this;
    const search = new Search(this.instance, this.start, clock, { listAll: true });
    search.aimAt(this.ranges.length);
    const began = clock.work;
    let pauseAt = Infinity;
    let maySlide = false;
    while (this.alternatives.size <= MOST_ALTERNATIVES) {
      const outcome = search.next(pauseAt);
      if (outcome === 'exhausted') this.conclude(maySlide);
      if (typeof outcome !== 'object') return;
      this.note(outcome.routes);
      maySlide ||= outcome.maySlide;
      if (pauseAt === Infinity && this.isAmbiguous) pauseAt = 3 * clock.work - 2 * began + SPARE_LISTING_WORK;
    }
  }

  /** Asks of each route that is still in doubt whether a minimum decomposition can do without it. */
  settlePresence(): void {
    for (const range of this.ranges) {
      if (range.least > 0 && !range.alwaysPresent && this.isSearchable)
        range.alwaysPresent = !this.canWeigh(range, 0, 0);
    }
  }

  /** Bisects, so that a family of a million weights takes twenty searches. */
  settleWeights(): void {
    const { flow } = this.instance.network;
    for (const range of this.ranges) {
      if (range.settled || !range.alwaysPresent) continue;
      // The first question is whether the range can grow at all, since mostly it cannot.
      for (
        let low = 1, probe = range.least - 1;
        low < range.least;
        probe = Math.floor((low + range.least - 1) / 2)
      ) {
        if (!this.canWeigh(range, 0, probe)) low = probe + 1;
      }
      let high = bottleneck(range.route.arcs, flow);
      for (let probe = range.most + 1; high > range.most; probe = Math.ceil((high + range.most + 1) / 2)) {
        if (!this.canWeigh(range, probe, Infinity)) high = probe - 1;
      }
      range.settled = true;
    }
  }

  private canWeigh({ route }: WeightRange, least: number, most: number): boolean {
    const { network, requirements } = this.instance;
    const allowed = network.flow.map((_, arc) => route.arcs.includes(arc));
    const watched = { network, requirements: [...requirements, { allowed, least, most, single: false }] };
    const search = new Search(watched, this.start, this.clock);
    search.aimAt(this.ranges.length);
    const outcome = search.next();
    if (typeof outcome === 'object') this.note(outcome.routes);
    return typeof outcome === 'object';
  }

  private note(routes: Route[]): void {
    const weights = new Map(routes.map(({ weight, arcs }) => [arcs.join(), weight]));
    const key = [...weights.keys()].sort().join('/');
    if (!this.alternatives.has(key) && this.alternatives.size <= MOST_ALTERNATIVES)
      this.alternatives.set(key, routes);
    for (const range of this.ranges) {
      const weight = weights.get(range.route.arcs.join()) ?? 0;
      range.least = Math.min(range.least, weight);
      range.most = Math.max(range.most, weight);
    }
  }

  private conclude(maySlide: boolean): void {
    this.complete = true;
    for (const range of this.ranges) {
      range.alwaysPresent = range.least > 0;
      range.settled = !maySlide;
    }
  }
}
