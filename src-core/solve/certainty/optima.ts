/**
 * The minimum decompositions of one component: enumerated if they are few, and else probed by searches that each
 * ask one question of one route. See docs/algorithms.md#certainty.
 */
import { bottleneck, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import type { Instance } from '../instance/instance';
import { Search } from '../search/search';
import { fitsInMemory, startOf, type Start } from '../search/start';

/** Ties multiply, so only this many sets of paths are reported. `settlingChains` has a bit for each, of 32. */
export const MOST_ALTERNATIVES = 32;
/**
 * Once a tie is found, listing gets so many times the work that this took, and some to spare. Tuned: they trade a
 * complete list against time for the questions about each route.
 */
const FURTHER_LISTING_FACTOR = 2;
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
  /** Whether `alternatives` has every set of paths. */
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
      if (pauseAt === Infinity && this.isAmbiguous)
        pauseAt = clock.work + FURTHER_LISTING_FACTOR * (clock.work - began) + SPARE_LISTING_WORK;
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
    for (const range of this.ranges) {
      if (range.settled || !range.alwaysPresent) continue;
      this.findLeast(range);
      this.findMost(range);
      range.settled = true;
    }
  }

  /**
   * The true least lies from `bound` to `range.least`: a "no" raises the one, and a "yes" lowers the other. The first
   * probe asks whether the range can grow at all, since mostly it cannot.
   */
  private findLeast(range: WeightRange): void {
    let bound = 1;
    let probe = range.least - 1;
    while (bound < range.least) {
      if (!this.canWeigh(range, 0, probe)) bound = probe + 1;
      probe = Math.floor((bound + range.least - 1) / 2);
    }
  }

  /** The mirror image of `findLeast`. */
  private findMost(range: WeightRange): void {
    let bound = bottleneck(range.route.arcs, this.instance.network.flow);
    let probe = range.most + 1;
    while (bound > range.most) {
      if (!this.canWeigh(range, probe, Infinity)) bound = probe - 1;
      probe = Math.ceil((bound + range.most + 1) / 2);
    }
  }

  /** Searches with one more requirement, which only this route serves, and notes the minimum that it finds. */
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

  /** Widens the ranges to take in a minimum. One alternative too many is kept, to show that there are more. */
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

  /** All sets of paths have been seen; so have all weights, unless some may slide. */
  private conclude(maySlide: boolean): void {
    this.complete = true;
    for (const range of this.ranges) {
      range.alwaysPresent = range.least > 0;
      range.settled = !maySlide;
    }
  }
}
