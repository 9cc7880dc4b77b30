import { Contraction } from '../graph/contract';
import { joinEqualRoutes, totalPerArc, type Route } from '../graph/network';
import type { Clock } from './clock';
import { contractRequirement, isImplied, supportFor, type Instance } from './instance';
import { Search } from './search/search';
import { startOf } from './search/start';

const FEWEST_ROUTES = 3;
const MOST_ROUTES = 14;
const WORK_PER_TRY = 30_000;

/**
 * Looks for smaller decompositions where the complete search is too slow: takes a few routes that meet, and
 * asks that search whether their flow can do with fewer. It proves nothing.
 */
export class Improver {
  /** A fixed seed, so that results repeat. */
  private random = 1;
  private tries = 0;

  constructor(
    private readonly instance: Instance,
    private readonly clock: Clock,
  ) {}

  /** One try. The routes that come back are never more, and may be others of the same number. */
  improve(routes: Route[]): Route[] {
    const span = MOST_ROUTES - FEWEST_ROUTES + 1;
    const count = Math.min(routes.length, FEWEST_ROUTES + (this.tries++ % span));
    const chosen = this.routesThatMeet(routes, count);
    const others = routes.filter((route) => !chosen.includes(route));
    const replacement = this.clock.attempt(WORK_PER_TRY, () => this.decomposeAgain(chosen, others));
    return replacement ? joinEqualRoutes(others.concat(replacement)) : routes;
  }

  private below(limit: number): number {
    this.random = (this.random * 48271) % 2147483647;
    return this.random % limit;
  }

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
      for (let draws = 1 + (pool.length >> 3); draws > 0 && chosen.length > 0; draws--) {
        const other = this.below(pool.length);
        if (closeness(pool[other]!) > closeness(pool[best]!)) best = other;
      }
      const route = pool.splice(best, 1)[0]!;
      for (const arc of route.arcs.slice(0, -1)) visits[head[arc]!] = 1;
      chosen.push(route);
    }
    this.clock.work += routes.length * count;
    return chosen;
  }

  private decomposeAgain(chosen: readonly Route[], others: readonly Route[]): Route[] | undefined {
    const { instance, clock } = this;
    clock.spend(500 + instance.network.flow.length * (1 + instance.requirements.length));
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
    const search = new Search({ network, requirements }, startOf(network, clock), clock);
    // Another solution of the same size is taken too: it opens new ways down.
    for (const paths of [chosen.length - 1, chosen.length]) {
      search.aimAt(paths);
      const found = search.next();
      if (typeof found !== 'object') continue;
      return found.routes.map(({ weight, arcs }) => ({ weight, arcs: contraction.expand(arcs) }));
    }
    return undefined;
  }
}
