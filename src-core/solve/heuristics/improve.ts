import { Contraction } from '../../graph/contract';
import { joinEqualRoutes, totalPerArc, type Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { contractRequirement, isImplied, meetsAll, supportFor, type Instance } from '../instance/instance';
import { peelLikelyPaths } from './peel';
import { Search } from '../search/search';
import { startOf } from '../search/start';

const FEWEST_ROUTES = 3;
const MOST_SEARCHED = 10;
const MOST_PEELED = 40;
const WORK_PER_SEARCH = 20_000;

/**
 * Looks for smaller decompositions where the complete search is too slow: takes some routes that meet, and
 * decomposes their flow again, by that search or by guesswork. It proves nothing.
 */
export class Improver {
  /** A fixed seed, so that results repeat. */
  private random = 1;
  /** How much more work has gone on searching than on guessing. */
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
    const count =
      FEWEST_ROUTES +
      this.below(searches ? MOST_SEARCHED - FEWEST_ROUTES : Math.min(MOST_PEELED, 2 * routes.length));
    const chosen = this.routesThatMeet(routes, Math.min(routes.length, count));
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

  private readonly below = (limit: number): number => {
    this.random = (this.random * 48271) % 2147483647;
    return this.random % limit;
  };

  private routesThatMeet(routes: readonly Route[], count: number): Route[] {
    const { head, size } = this.instance.network;
    const visits = new Uint8Array(size);
    const pool = routes.slice();
    const chosen: Route[] = [];
    const closeness = ({ arcs }: Route) =>
      arcs.reduce((sum, arc) => sum + visits[head[arc]!]!, 0) / arcs.length;
    while (chosen.length < count) {
      // The closest of a few drawn at random: close enough to trade flow, yet different each time.
      let best = this.below(pool.length);
      for (let draws = pool.length >> 3; draws > 0 && chosen.length > 0; draws--) {
        const other = this.below(pool.length);
        if (closeness(pool[other]!) > closeness(pool[best]!)) best = other;
      }
      const route = pool.splice(best, 1)[0]!;
      for (const arc of route.arcs.slice(0, -1)) visits[head[arc]!] = 1;
      chosen.push(route);
      this.clock.spend(pool.length);
    }
    return chosen;
  }

  /** The flow of the `chosen` routes, with what the `others` leave of the requirements. */
  private partFor(chosen: readonly Route[], others: readonly Route[]) {
    const { instance } = this;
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
