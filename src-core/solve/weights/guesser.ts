/**
 * Small decompositions from guessed weights: once the weights are right, their paths are easy to find. It proves
 * nothing. See docs/algorithms.md#guessing-weights.
 */
import type { Clock } from '../../clock/clock';
import { joinEqualRoutes, type Route } from '../../graph/network';
import { repeatableDraws } from '../heuristics/draws';
import { peelLikelyPaths } from '../heuristics/peel';
import { meetsAll, type Instance } from '../instance/instance';
import { peelGuess } from './peel-guess';
import { Walk, type Guess } from './walk';
import type { WeightSearch } from './weight-search';

/** Tuned: enough for the walk to reach another guess. */
const STEPS_PER_GUESS = 400;
/** Tuned: about twice what routing thirty right weights takes. Most wrong guesses fail at once. */
const WORK_PER_SEARCH = 400_000;
/** So many guesses take a few megabytes. */
const MOST_REMEMBERED = 10_000;
/** A guess within this of the best score may get a split more, or else is peeled. Tuned: about two equations. */
const NEARLY_BEST = 8;

export class Guesser {
  private readonly below = repeatableDraws();
  private readonly walk: Walk;
  /** The walk often comes back to a guess. */
  private readonly tried = new Set<string>();
  private bestScore = -Infinity;

  constructor(
    private readonly instance: Instance,
    private readonly search: WeightSearch,
    private readonly clock: Clock,
  ) {
    this.walk = new Walk(instance.network.flow, search.wholeCut, this.below, clock);
  }

  /** One try. The routes that come back are never more, and no decomposition has fewer than `least`. */
  improve(routes: Route[], least: number): Route[] {
    const guess = this.walk.bestWithin(STEPS_PER_GUESS);
    const key = guess.pieces
      .map(({ arc, weight }) => `${arc} ${weight}`)
      .sort()
      .join();
    if (this.tried.has(key)) return routes;
    if (this.tried.size === MOST_REMEMBERED) this.tried.clear();
    this.tried.add(key);
    this.bestScore = Math.max(this.bestScore, guess.score);
    const isPromising = guess.score >= this.bestScore - NEARLY_BEST;
    // With two splits to add, a wrong guess would no longer fail at once.
    const most = Math.min(routes.length - 1, guess.pieces.length + (isPromising ? 1 : 0));
    const found = this.searchFrom(guess, least, most) ?? (isPromising && this.peel(guess));
    return found && found.length < routes.length ? found : routes;
  }

  private searchFrom({ pieces }: Guess, least: number, most: number): Route[] | undefined {
    const { search, clock } = this;
    for (let paths = Math.max(least, pieces.length); paths <= most; paths++) {
      search.aimAt(paths, pieces);
      const outcome = search.next(clock.work + WORK_PER_SEARCH);
      if (outcome !== 'exhausted') return outcome === 'paused' ? undefined : outcome.routes;
    }
    return undefined;
  }

  private peel({ pieces }: Guess): Route[] | undefined {
    const { instance, below, clock } = this;
    const { routes, left } = peelGuess(instance.network, pieces, clock);
    const rest = peelLikelyPaths(
      { network: { ...instance.network, flow: left }, requirements: [] },
      below,
      clock,
    );
    const joined = joinEqualRoutes([...routes, ...rest]);
    return meetsAll(instance, joined) ? joined : undefined;
  }
}
