// Stepwise selection of the paths whose mixture explains the reads best, for a price on each path.
import type { Chain } from '../../model/constraint';
import { crossovers } from './crossovers';
import type { Component, Likelihood, Mixture } from './mixture';
import type { PatternIndex } from './pattern-index';

/** Under a second of arithmetic, so that a tangled locus does not hold up the rest. */
export const MAX_WORK = 1e8;
const NEWCOMERS = 3;
const PATHS_TRIED = 8;

export interface SelectionModel {
  likelihood: Likelihood;
  index: PatternIndex;
  /** What each node adds to a path's exposure. */
  costOfNode: number[];
  /** The same object for the same path. */
  componentOf: (path: Chain) => Component;
}

const without = <Item>(items: readonly Item[], index: number) => items.filter((_, other) => other !== index);

/** Drops, thinnest first, each path that is not worth its price. */
function prune({ likelihood }: SelectionModel, start: Mixture): Mixture {
  let mixture = start;
  const readsOf = (index: number) => start.abundances[index]! * start.components[index]!.exposure;
  const soleGains = likelihood.soleGains(start);
  const thinnestFirst = start.components.map((_, index) => index).sort((a, b) => readsOf(a) - readsOf(b));
  for (const original of thinnestFirst) {
    const component = start.components[original]!;
    if (mixture.components.length === 1 || likelihood.work > 2 * MAX_WORK) break;
    if (soleGains[original]! > 3 * component.price) continue;
    const index = mixture.components.indexOf(component);
    const trial = likelihood.optimise(
      without(mixture.components, index),
      without(mixture.abundances, index),
      4,
    );
    if (trial.score >= mixture.score) mixture = trial;
  }
  return mixture;
}

/** Adds the paths that the unexplained reads ask for most. */
function grow(
  { likelihood, index, costOfNode, componentOf }: SelectionModel,
  start: Mixture,
  refused: Set<Component>,
): Mixture {
  let mixture = start;
  let tried = 0;
  likelihood.work += 20 * index.size;
  for (const path of index.bestPaths(likelihood.shortfalls(start), costOfNode)) {
    const component = componentOf(path);
    if (mixture.components.includes(component) || refused.has(component)) continue;
    const abundance = likelihood.entryAbundance(mixture, component);
    if (abundance > 0) {
      refused.add(component);
      mixture = likelihood.optimise(
        [...mixture.components, component],
        [...mixture.abundances, abundance],
        2,
      );
    }
    if (++tried === PATHS_TRIED || mixture.components.length === start.components.length + NEWCOMERS) break;
  }
  return mixture === start ? start : likelihood.optimise(mixture.components, mixture.abundances, 8);
}

/** Moves as much abundance as both have from two paths to two others, which leaves every edge's flow as it was. */
function exchange(mixture: Mixture, from: [number, number], to: Component[]): [Component[], number[]] {
  const moved = Math.min(mixture.abundances[from[0]]!, mixture.abundances[from[1]]!);
  const amounts = new Map(
    mixture.components.map((component, index) => [component, mixture.abundances[index]!]),
  );
  for (const index of from) {
    const left = mixture.abundances[index]! - moved;
    if (left > 0) amounts.set(mixture.components[index]!, left);
    else amounts.delete(mixture.components[index]!);
  }
  for (const component of to) amounts.set(component, (amounts.get(component) ?? 0) + moved);
  return [[...amounts.keys()], [...amounts.values()]];
}

/**
 * Choices too far apart for any read to link leave the likelihood flat, so growing cannot correct their pairing.
 * Re-pairing them can save a path, where their abundances match.
 */
function recombine(model: SelectionModel, mixture: Mixture): Mixture {
  const { likelihood, componentOf } = model;
  for (let a = 0; a < mixture.components.length; a++) {
    for (let b = a + 1; b < mixture.components.length && likelihood.work < MAX_WORK; b++) {
      const { price } = mixture.components[a]!;
      for (const paths of crossovers(mixture.components[a]!.path, mixture.components[b]!.path)) {
        const [components, abundances] = exchange(mixture, [a, b], paths.map(componentOf));
        if (likelihood.evaluate(components, abundances).score < mixture.score - 3 * price) continue;
        const trial = prune(model, likelihood.optimise(components, abundances, 2));
        if (trial.score <= mixture.score + 0.2) continue;
        mixture = trial;
        break;
      }
    }
  }
  return mixture;
}

/** `seeds` are paths to try first. */
export function selectPaths(model: SelectionModel, seeds: readonly Chain[]): Mixture {
  const { likelihood } = model;
  const first = [...new Set(seeds.map(model.componentOf))];
  let best = likelihood.optimise(
    first,
    first.map(() => 1),
    8,
  );
  best = first.length > 0 ? prune(model, best) : { ...best, score: -Infinity };
  const refused = new Set<Component>();
  for (let failures = 0; failures < 2 && likelihood.work < MAX_WORK;) {
    const grown = grow(model, best, refused);
    let next = grown === best ? best : prune(model, grown);
    if (next.score <= best.score + 0.2 && failures === 0)
      next = recombine(model, next.score > best.score ? next : best);
    if (next.score > best.score + 0.2) {
      best = next;
      failures = 0;
      refused.clear();
    } else {
      failures++;
    }
  }
  return best;
}
