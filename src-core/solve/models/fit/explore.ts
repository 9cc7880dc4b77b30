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
  /** The effort's count at which to stop. */
  workLimit: number;
}

/** The choices that matter, best first. `start` must meet the group's requirements. */
export function explore(group: Group, start: Move, { mostPaths, workLimit }: Limits): Choice[] {
  const { effort } = group.context;
  const keyOf = ({ paths }: Move) => String(paths.map(({ id }) => id).sort((a, b) => a - b));
  const seen = new Set([keyOf(start)]);
  let best = group.choose(start.paths, start.weights, -Infinity)!;
  const found = [best];
  const waiting = [best];
  for (
    let fruitless = 0;
    fruitless < PATIENCE && waiting.length > 0 && effort.work < workLimit && !effort.cancelled;
    fruitless++
  ) {
    const from = waiting.sort((a, b) => a.score - b.score).pop()!;
    if (from.score < best.score - NEGLIGIBLE) break;
    for (const move of movesFrom(group, from, from.paths.length < mostPaths)) {
      if (effort.isSpent(ALLOWANCES)) break;
      if (seen.size === seen.add(keyOf(move)).size) continue;
      const choice = group.choose(move.paths, move.weights, best.score - NEGLIGIBLE);
      if (!choice) continue;
      found.push(choice);
      waiting.push(choice);
      if (choice.score > best.score + LEAST_GAIN) fruitless = -1;
      if (choice.score > best.score) best = choice;
    }
  }
  return found.filter(({ score }) => score >= best.score - NEGLIGIBLE).sort((a, b) => b.score - a.score);
}
