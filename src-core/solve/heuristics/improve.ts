/**
 * Large neighbourhood search for smaller decompositions: takes some routes that meet, and decomposes their flow
 * again, by the exact search or by guesswork. It proves nothing. See docs/algorithms.md#upper-bounds.
 */
import { Contraction } from '../../graph/contract';
import { joinEqualRoutes, totalPerArc, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { contractRequirement, isImplied, meetsAll, supportFor, type Instance } from '../instance/instance';
import { repeatableDraws } from './draws';
import { peelLikelyPaths } from './peel';
import { Search } from '../search/search';
import { startOf } from '../search/start';

/** Two different routes can never become one. */
const FEWEST_ROUTES = 3;
/**
 * A try takes a random number of routes more, below these. Tuned: more routes offer more to gain, but make a try
 * slower, and a search much slower than a guess.
 */
const EXTRA_ROUTES_SEARCHED = 7;
const EXTRA_ROUTES_PEELED = 40;
/** Tuned: trades finishing a hard neighbourhood against trying more of them. */
const WORK_PER_SEARCH = 20_000;
/** One in so many routes is drawn for a tournament. Tuned: trades closeness against variety. */
const ROUTES_PER_DRAW = 8;

export class Improver {
  private readonly below = repeatableDraws();
  /** How much more work has gone on searching than on guessing. The one that is behind goes next. */
  private searchLead = 0;

  constructor(
    private readonly instance: Instance,
    private readonly clock: Clock,
  ) {}

  /** One try. The routes that come back are never more; others of the same number open new ways down. */
  improve(routes: Route[]): Route[] {
    const { clock } = this;
    const began = clock.work;
    const searches = this.searchLead < 0;
    const chosen = this.routesThatMeet(routes, this.neighbourhoodSize(routes.length, searches));
    const others = routes.filter((route) => !chosen.includes(route));
    const { part, contraction } = this.partFor(chosen, others);
    const found = searches
      ? clock.attempt(WORK_PER_SEARCH, () => searchWithin(part, chosen.length, clock))
      : peelLikelyPaths(part, this.below, clock);
    this.searchLead += (searches ? 1 : -1) * (clock.work - began);
    if (!found || found.length > chosen.length || !meetsAll(part, found)) return routes;
    return joinEqualRoutes(
      others.concat(found.map(({ weight, arcs }) => ({ weight, arcs: contraction.expand(arcs) }))),
    );
  }

  /** Drawing up to twice the routes makes about half of the guesses redo a small decomposition whole. */
  private neighbourhoodSize(routes: number, searches: boolean): number {
    const extra = this.below(searches ? EXTRA_ROUTES_SEARCHED : Math.min(EXTRA_ROUTES_PEELED, 2 * routes));
    return Math.min(routes, FEWEST_ROUTES + extra);
  }

  /** By tournament selection: each is the closest of a few drawn, so they can trade flow, yet differ each time. */
  private routesThatMeet(routes: readonly Route[], count: number): Route[] {
    const { head, size } = this.instance.network;
    const isVisited = new Uint8Array(size);
    const pool = routes.slice();
    const chosen: Route[] = [];
    const closeness = ({ arcs }: Route) =>
      arcs.reduce((sum, arc) => sum + isVisited[head[arc]!]!, 0) / arcs.length;
    while (chosen.length < count) {
      let best = this.below(pool.length);
      const rivals = chosen.length === 0 ? 0 : Math.floor(pool.length / ROUTES_PER_DRAW);
      for (let draw = 0; draw < rivals; draw++) {
        const other = this.below(pool.length);
        if (closeness(pool[other]!) > closeness(pool[best]!)) best = other;
      }
      const route = pool.splice(best, 1)[0]!;
      // All routes meet at the sink, so that does not count.
      for (const arc of route.arcs.slice(0, -1)) isVisited[head[arc]!] = 1;
      chosen.push(route);
      this.clock.spend(pool.length);
    }
    return chosen;
  }

  /** The flow of the `chosen` routes, with what the `others` leave of the requirements. */
  private partFor(chosen: readonly Route[], others: readonly Route[]) {
    const { instance } = this;
    // A rough cost (docs/algorithms.md#work): a fixed part, and a pass for the flow and for each requirement.
    this.clock.spend(200 + instance.network.flow.length * (1 + instance.requirements.length));
    const flow = totalPerArc(instance.network, chosen, ({ weight }) => weight);
    const contraction = new Contraction({ ...instance.network, flow });
    const { network } = contraction;
    const requirements = instance.requirements.flatMap((requirement) => {
      const lacking = requirement.least - supportFor(requirement, others);
      if (lacking <= 0) return [];
      const rest = contractRequirement(
        contraction,
        requirement.single ? requirement : { ...requirement, least: lacking },
      );
      return isImplied(network, rest) ? [] : [rest];
    });
    return { part: { network, requirements }, contraction };
  }
}

/** One path fewer than `paths` if it can be, and else as many. */
function searchWithin(part: Instance, paths: number, clock: Clock): Route[] | undefined {
  const search = new Search(part, startOf(part.network, clock), clock);
  for (const limit of [paths - 1, paths]) {
    search.aimAt(limit);
    const outcome = search.next();
    if (typeof outcome === 'object') return outcome.routes;
  }
  return undefined;
}
