/** Best-first search over a group's choices, which also maps the good ones near the best. See docs/models.md#search. */
import type { Choice, Group } from './group';
import { movesFrom, type Move } from './moves';

/** A choice this far behind the best has under a thousandth of its probability, and is forgotten. */
const NEGLIGIBLE = 8;
/** The search ends once so many choices in a row have led to nothing better. */
const PATIENCE = 6;
/** A smaller gain may only be the weights' rounding. */
const LEAST_GAIN = 0.05;

/** A sweep that has begun may take this many times the usual effort, so that all paths get a confidence. */
export const ALLOWANCES = 3;

export interface Limits {
  mostPaths: number;
  /** Past this count of the effort, it stops as soon as it is settled. */
  workLimit: number;
}

export interface Explored {
  /** Those that matter, best first. */
  choices: Choice[];
  /** Whether every move from the best was tried. If not, its rivals are unknown. */
  isSettled: boolean;
}

/** `start` must meet the group's requirements. */
export function explore(group: Group, start: Move, { mostPaths, workLimit }: Limits): Explored {
  const { effort } = group.context;
  const keyOf = ({ paths }: Move) => String(paths.map(({ id }) => id).sort((a, b) => a - b));
  const seen = new Set([keyOf(start)]);
  let best = group.choose(start.paths, start.weights, -Infinity)!;
  const found = [best];
  const waiting = [best];
  let fruitless = 0;
  while (waiting.length > 0 && fruitless < (effort.work < workLimit ? PATIENCE : 1)) {
    const from = waiting.sort((a, b) => a.score - b.score).pop()!;
    if (from.score < best.score - NEGLIGIBLE) break;
    const before = best.score;
    for (const move of movesFrom(group, from, from.paths.length < mostPaths)) {
      if (effort.isSpent(ALLOWANCES)) break;
      const key = keyOf(move);
      if (seen.has(key)) continue;
      seen.add(key);
      const choice = group.choose(move.paths, move.weights, best.score - NEGLIGIBLE);
      if (!choice) continue;
      found.push(choice);
      waiting.push(choice);
      if (choice.score > best.score) best = choice;
    }
    if (best.score > before + LEAST_GAIN) fruitless = 0;
    else if (!effort.isSpent(ALLOWANCES)) fruitless++;
    if (effort.isSpent(ALLOWANCES)) break;
  }
  const choices = found
    .filter(({ score }) => score >= best.score - NEGLIGIBLE)
    .sort((a, b) => b.score - a.score);
  return { choices, isSettled: fruitless > 0 };
}
