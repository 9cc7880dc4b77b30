// Stepwise selection of the paths whose mixture explains the reads best, for a price on each path.
import type { Chain } from '../../model/constraint';
import { crossovers } from './crossovers';
import type { Candidate, Likelihood, Mixture } from './mixture';
import type { PatternIndex } from './pattern-index';

const NEWCOMERS = 3;
const PATHS_TRIED = 8;

export interface SelectionModel {
  likelihood: Likelihood;
  index: PatternIndex;
  /** What each node adds to a path's exposure. */
  costOfNode: number[];
  /** The same object for the same path. */
  candidateOf: (path: Chain) => Candidate;
}

const without = <Item>(items: readonly Item[], index: number) => items.filter((_, other) => other !== index);

/** Drops, thinnest first, each path that is not worth its price. */
function prune({ likelihood }: SelectionModel, start: Mixture): Mixture {
  let mixture = start;
  const readsOf = (index: number) => start.abundances[index]! * start.candidates[index]!.exposure;
  const soleGains = likelihood.soleGains(start);
  const thinnestFirst = start.candidates.map((_, index) => index).sort((a, b) => readsOf(a) - readsOf(b));
  for (const original of thinnestFirst) {
    const candidate = start.candidates[original]!;
    if (mixture.candidates.length === 1 || likelihood.effort.isSpent(2)) break;
    if (soleGains[original]! > 3 * candidate.price) continue;
    const index = mixture.candidates.indexOf(candidate);
    const trial = likelihood.optimise(
      without(mixture.candidates, index),
      without(mixture.abundances, index),
      4,
    );
    if (trial.score >= mixture.score) mixture = trial;
  }
  return mixture;
}

/** Adds the paths that the unexplained reads ask for most. */
function grow(
  { likelihood, index, costOfNode, candidateOf }: SelectionModel,
  start: Mixture,
  refused: Set<Candidate>,
): Mixture {
  let mixture = start;
  let tried = 0;
  likelihood.effort.work += 20 * index.size;
  for (const path of index.bestPaths(likelihood.shortfalls(start), costOfNode)) {
    const candidate = candidateOf(path);
    if (mixture.candidates.includes(candidate) || refused.has(candidate)) continue;
    const abundance = likelihood.entryAbundance(mixture, candidate);
    if (abundance > 0) {
      refused.add(candidate);
      mixture = likelihood.optimise(
        [...mixture.candidates, candidate],
        [...mixture.abundances, abundance],
        2,
      );
    }
    if (++tried === PATHS_TRIED || mixture.candidates.length === start.candidates.length + NEWCOMERS) break;
  }
  return mixture === start ? start : likelihood.optimise(mixture.candidates, mixture.abundances, 8);
}

/** Moves as much abundance as both have from two paths to two others, which leaves every edge's flow as it was. */
function exchange(mixture: Mixture, from: [number, number], to: Candidate[]): [Candidate[], number[]] {
  const moved = Math.min(mixture.abundances[from[0]]!, mixture.abundances[from[1]]!);
  const amounts = new Map(
    mixture.candidates.map((candidate, index) => [candidate, mixture.abundances[index]!]),
  );
  for (const index of from) {
    const left = mixture.abundances[index]! - moved;
    if (left > 0) amounts.set(mixture.candidates[index]!, left);
    else amounts.delete(mixture.candidates[index]!);
  }
  for (const candidate of to) amounts.set(candidate, (amounts.get(candidate) ?? 0) + moved);
  return [[...amounts.keys()], [...amounts.values()]];
}

/**
 * Choices too far apart for any read to link leave the likelihood flat, so growing cannot correct their pairing.
 * Re-pairing them can save a path, where their abundances match.
 */
function recombine(model: SelectionModel, mixture: Mixture): Mixture {
  const { likelihood, candidateOf } = model;
  for (let a = 0; a < mixture.candidates.length; a++) {
    for (let b = a + 1; b < mixture.candidates.length && !likelihood.effort.isSpent(); b++) {
      const { price } = mixture.candidates[a]!;
      for (const paths of crossovers(mixture.candidates[a]!.path, mixture.candidates[b]!.path)) {
        const [candidates, abundances] = exchange(mixture, [a, b], paths.map(candidateOf));
        if (likelihood.evaluate(candidates, abundances).score < mixture.score - 3 * price) continue;
        const trial = prune(model, likelihood.optimise(candidates, abundances, 2));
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
  const first = [...new Set(seeds.map(model.candidateOf))];
  let best = likelihood.optimise(
    first,
    first.map(() => 1),
    8,
  );
  best = first.length > 0 ? prune(model, best) : { ...best, score: -Infinity };
  const refused = new Set<Candidate>();
  for (let failures = 0; failures < 2 && !likelihood.effort.isSpent();) {
    const grown = grow(model, best, refused);
    let next = grown === best ? best : prune(model, grown);
    if (next.score <= best.score + 0.2 && failures === 0)
      next = recombine(model, next.score > best.score ? next : best);
    if (next.score > best.score + 0.2) {
      best = next;
      likelihood.effort.transcripts = best.candidates.length;
      failures = 0;
      refused.clear();
    } else {
      failures++;
    }
  }
  return best;
}
