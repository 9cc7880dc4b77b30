/** The choices of paths that lie one change from another. See docs/models.md#search. */
import { crossovers } from '../../../reads/fit/crossovers';
import { BestPaths } from '../graph/best-paths';
import type { Choice, Group, Path } from './group';

/** Paths, with weights to start from. */
export type Move = Pick<Choice, 'paths' | 'weights'>;

/** How many routes are tried for a path that is moved, and for a new one of each weight. */
const [OTHER_ROUTES, NEW_ROUTES] = [6, 3];
/** Routes are ranked with the other weights held. One that is this far behind seldom catches up when they are not. */
const ROUTE_WINDOW = 60;
/** A new path is sought at these shares of the gene's level. */
const NEW_SHARES = [0.1, 0.02, 0.002];
/** Outweighs any likelihood, so that a path keeps the arcs that a constraint needs of it. */
const REQUIRED = 1e9;
/** The cost of an arc's gain and of ranking the routes, in terms of a product. */
const WORK_PER_ARC = 30;

export function* movesFrom(group: Group, choice: Choice, mayGrow: boolean): Generator<Move> {
  for (const index of choice.paths.keys()) {
    const rest = without(choice, index);
    yield rest;
    yield* additions(group, rest, choice.weights[index]!, OTHER_ROUTES + 1);
  }
  yield* swaps(group, choice);
  if (!mayGrow) return;
  const { level } = group.context.likelihood;
  for (const weight of new Set(NEW_SHARES.map((share) => Math.max(1, share * level))))
    yield* additions(group, choice, weight, NEW_ROUTES);
}

function without({ paths, weights }: Move, ...indices: number[]): Move {
  const isKept = (_: unknown, index: number) => !indices.includes(index);
  return { paths: paths.filter(isKept), weights: weights.filter(isKept) };
}

/** A path that is there already takes the weight. */
function withPath({ paths, weights }: Move, path: Path, weight: number): Move {
  return paths.includes(path)
    ? { paths, weights: weights.map((own, index) => (paths[index] === path ? own + weight : own)) }
    : { paths: [...paths, path], weights: [...weights, weight] };
}

/** With each of the paths that gain most at this weight. */
function additions(group: Group, rest: Move, weight: number, most: number): Move[] {
  const { graph, likelihood, effort } = group.context;
  const loads = group.background.slice();
  rest.paths.forEach(({ arcs }, index) => arcs.forEach((arc) => (loads[arc]! += rest.weights[index]!)));
  const gains = group.prior.scoresAfter(rest.paths.map(({ arcs }) => arcs));
  loads.forEach(
    (load, arc) => (gains[arc]! += likelihood.scoreAt(arc, load + weight) - likelihood.scoreAt(arc, load)),
  );
  for (const requirement of group.requirements) {
    if (rest.paths.some(({ served }) => served.has(requirement))) continue;
    for (const arc of requirement.arcs) gains[arc]! += REQUIRED;
  }
  effort.work += WORK_PER_ARC * loads.length;
  return new BestPaths(graph, gains)
    .leading(most, ROUTE_WINDOW)
    .map((arcs) => withPath(rest, group.pathOf(arcs), weight));
}

/** Two paths that meet swap their tails, or only the part up to where they meet next. */
function* swaps(group: Group, choice: Choice): Generator<Move> {
  const { paths, weights } = choice;
  for (let a = 0; a < paths.length; a++) {
    for (let b = a + 1; b < paths.length; b++) {
      for (const swapped of crossovers(paths[a]!.arcs, paths[b]!.arcs)) {
        const rest = without(choice, a, b);
        const moveTo = ([first, second]: number[][]) =>
          withPath(withPath(rest, group.pathOf(first!), weights[a]!), group.pathOf(second!), weights[b]!);
        yield moveTo(swapped);
        const place = swapped[0].findIndex((arc, step) => arc !== paths[a]!.arcs[step]);
        for (const back of crossovers(...swapped)) {
          if (back[0].findIndex((arc, step) => arc !== swapped[0][step]) <= place) continue;
          yield moveTo(back);
          break;
        }
      }
    }
  }
}
