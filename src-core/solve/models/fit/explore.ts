/** Best-first search over a group's choices, which also maps the good ones near the best. See docs/models.md#search. */
import type { Choice, Group } from './group';
import { movesFrom, type Move } from './moves';

/** A choice this far behind the best has under a thousandth of its probability, and is forgotten. */
const NEGLIGIBLE = 8;
/** The search ends once so many choices in a row have led to nothing better. */
const PATIENCE = 6;
/** A smaller gain may only be the weights' rounding. */
const LEAST_GAIN = 0.05;

/** In multiples of the usual effort: when the search ends, and when the rating of what it has not settled does. */
export const ALLOWANCES = { search: 2, rating: 4 };
/** A group may grow to this many paths. */
export const MOST_PATHS = 14;

export interface Explored {
  best: Choice;
  /** The choices that matter beside it, and itself. Absent unless every move from it was tried. */
  choices?: Choice[];
}

/** Looks for better choices than `start`, which must meet the requirements. Past `workLimit`, only while it finds some. */
export function explore(group: Group, start: Move, workLimit: number): Explored {
  const { effort } = group.context;
  const visits = new Visits(group, start, ALLOWANCES.search);
  const expanded = new Set<Choice>();
  let fruitless = 0;
  while (fruitless < (effort.work < workLimit ? PATIENCE : 1)) {
    const from = visits.leading().find((choice) => !expanded.has(choice));
    if (!from) break;
    const before = visits.best.score;
    const isWhole = visits.tryMovesFrom(from);
    expanded.add(from);
    if (visits.best.score > before + LEAST_GAIN) fruitless = 0;
    else if (isWhole) fruitless++;
    if (!isWhole) break;
  }
  return { best: visits.best, choices: fruitless > 0 ? visits.leading() : undefined };
}

/** Keeps `start`, and only finds its rivals, which may be better. */
export function rivalsOf(group: Group, start: Move): Explored {
  const visits = new Visits(group, start, ALLOWANCES.rating);
  const { best } = visits;
  return { best, choices: visits.tryMovesFrom(best) ? visits.leading() : undefined };
}

/** The choices that have been tried. */
class Visits {
  best: Choice;
  private readonly seen: Set<string>;
  private found: Choice[];

  constructor(
    private readonly group: Group,
    start: Move,
    private readonly allowances: number,
  ) {
    this.best = group.choose(start.paths, start.weights, -Infinity)!;
    this.seen = new Set([keyOf(start)]);
    this.found = [this.best];
  }

  /** Those that matter, best first. */
  leading(): Choice[] {
    const least = this.best.score - NEGLIGIBLE;
    return (this.found = this.found.filter(({ score }) => score >= least).sort((a, b) => b.score - a.score));
  }

  /** Tells whether the effort sufficed for all. */
  tryMovesFrom(from: Choice): boolean {
    const { group, seen } = this;
    for (const move of movesFrom(group, from, from.paths.length < MOST_PATHS)) {
      if (group.context.effort.isSpent(this.allowances)) return false;
      const key = keyOf(move);
      if (seen.has(key)) continue;
      seen.add(key);
      const choice = group.choose(move.paths, move.weights, this.best.score - NEGLIGIBLE);
      if (choice) this.found.push(choice);
      if (choice && choice.score > this.best.score) this.best = choice;
    }
    return true;
  }
}

const keyOf = ({ paths }: Move) => String(paths.map(({ id }) => id).sort((a, b) => a - b));
