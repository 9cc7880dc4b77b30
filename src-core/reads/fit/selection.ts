// Stepwise selection of the paths whose mixture explains the reads best, for a price on each path. New paths are
// found by column generation: the best path for the reads that are explained worst. See docs/reads.md#fit.
import type { Chain } from '../../model/constraint';
import { crossovers } from './crossovers';
import type { Likelihood, Mixture } from './mixture';
import type { Candidate } from './candidate';
import type { PathCosts, PatternIndex } from './pattern-index';
import { TriedPairs } from './tried-pairs';

/** One round of growth looks at this many paths and takes in a few, since each one changes what the next would gain. */
const PATHS_TRIED = 6;
const NEWCOMERS = 2;
/**
 * Paths are sought as if for a major transcript, then for a rare one; these are shares of the gene's level. The plain
 * slope of the likelihood would only find paths that string stray reads together.
 */
const STEPS = [0.1, 0.002];
/** Rounds of optimisation: few where a change is only being tried, more where its result is built on. */
export const ROUNDS = { glance: 2, trial: 4, grown: 8, first: 20 };
/** A smaller gain may only be the optimiser's progress, and taking it could go on for ever. */
const LEAST_GAIN = 0.2;
/** A change that starts out this much log-likelihood behind does not catch up, and is not optimised. */
const HOPELESS = 9;
/** Growth can fail once on the paths that it likes best, and succeed with the next. */
const MOST_FAILURES = 2;
/** Pruning may run on past the limit on effort, so that a fit that is cut short is still tidy. */
const PRUNING_ALLOWANCES = 2;
/** The cost of finding the best paths, per state of the index, in terms of the likelihood. */
const WORK_PER_STATE = 20;

export interface SelectionModel {
  likelihood: Likelihood;
  index: PatternIndex;
  /** About the summed abundance of the gene's transcripts. */
  level: number;
  /** Whether to try other pairings of distant choices. Long reads link most, and the search is costly. */
  mayBeUnlinked: boolean;
  /** What a path's exposure is made of, under a mixture's efficiencies. */
  pathCosts: (mixture: Mixture) => PathCosts;
  /** Whether these paths contain all that the answer must. */
  isAllowed: (candidates: readonly { path: Chain }[]) => boolean;
  /** The same object for the same path. */
  candidateOf: (path: Chain) => Candidate;
}

const without = <Item>(items: readonly Item[], index: number) => items.filter((_, other) => other !== index);

const isBetter = (next: Mixture, best: Mixture) => next.score > best.score + LEAST_GAIN;

/** Drops, thinnest first, each path that is not worth its price. Given `suspects`, only those are tried. */
function prune(
  { likelihood, isAllowed }: SelectionModel,
  start: Mixture,
  suspects?: readonly Candidate[],
): Mixture {
  let mixture = start;
  const readsOf = (index: number) => start.abundances[index]! * start.candidates[index]!.exposure;
  const claims = likelihood.soleClaims(start);
  const thinnestFirst = [...start.candidates.keys()].sort((a, b) => readsOf(a) - readsOf(b));
  for (const original of thinnestFirst) {
    const candidate = start.candidates[original]!;
    if (mixture.candidates.length === 1 || likelihood.effort.isSpent(PRUNING_ALLOWANCES)) break;
    if (suspects && !suspects.includes(candidate)) continue;
    if (claims[original]!.gain > candidate.price + HOPELESS) continue;
    const index = mixture.candidates.indexOf(candidate);
    const rest = without(mixture.candidates, index);
    if (!isAllowed(rest)) continue;
    const trial = likelihood.optimise(rest, without(mixture.abundances, index), ROUNDS.trial, {
      goal: mixture.score,
    });
    if (trial.score >= mixture.score) mixture = trial;
  }
  return mixture;
}

/** The paths that would gain most as newcomers of this abundance, best first. */
function* proposals(model: SelectionModel, mixture: Mixture, step: number): Generator<Candidate> {
  const { likelihood, index } = model;
  likelihood.effort.work += WORK_PER_STATE * index.size;
  for (const path of index.bestPaths(likelihood.gainsPerUnit(mixture, step), model.pathCosts(mixture)))
    yield model.candidateOf(path);
}

/** Adds the paths that the reads ask for most, other than those `tried` since the last success. */
function grow(model: SelectionModel, start: Mixture, tried: Set<Candidate>): Mixture {
  const { likelihood } = model;
  let mixture = start;
  for (const step of STEPS) {
    const full = mixture.candidates.length + NEWCOMERS;
    let looks = 0;
    for (const candidate of proposals(model, mixture, step * model.level)) {
      if (mixture.candidates.includes(candidate) || tried.has(candidate)) continue;
      const abundance = likelihood.entryAbundance(mixture, candidate);
      if (abundance > 0) {
        tried.add(candidate);
        mixture = likelihood.optimise(
          [...mixture.candidates, candidate],
          [...mixture.abundances, abundance],
          ROUNDS.glance,
        );
      }
      if (++looks === PATHS_TRIED || mixture.candidates.length === full) break;
    }
  }
  return mixture === start
    ? start
    : likelihood.optimise(mixture.candidates, mixture.abundances, ROUNDS.grown);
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
export function recombine(
  model: SelectionModel,
  mixture: Mixture,
  tried: TriedPairs,
  isTaken = isBetter,
): Mixture {
  const { likelihood, candidateOf, isAllowed } = model;
  for (let a = 0; a < mixture.candidates.length; a++) {
    for (let b = a + 1; b < mixture.candidates.length && !likelihood.effort.isSpent(); b++) {
      const parents = [mixture.candidates[a]!, mixture.candidates[b]!] as const;
      if (!tried.isWorthTrying(...parents, mixture.abundances[a]! / mixture.abundances[b]!)) continue;
      for (const paths of crossovers(parents[0].path, parents[1].path)) {
        const children = paths.map(candidateOf);
        const [candidates, abundances] = exchange(mixture, [a, b], children);
        if (
          !isAllowed(candidates) ||
          likelihood.evaluate(candidates, abundances).score < mixture.score - HOPELESS
        )
          continue;
        const trial = prune(model, likelihood.optimise(candidates, abundances, ROUNDS.glance), [
          ...parents,
          ...children,
        ]);
        if (!isTaken(trial, mixture)) continue;
        mixture = trial;
        break;
      }
    }
  }
  return mixture;
}

function startFrom(model: SelectionModel, seeds: readonly Chain[]): Mixture {
  const candidates = [...new Set(seeds.map(model.candidateOf))];
  if (candidates.length === 0) return { candidates, abundances: [], score: -Infinity };
  const evenly = candidates.map(() => model.level / candidates.length);
  return prune(model, model.likelihood.optimise(candidates, evenly, ROUNDS.first));
}

/** Grows, prunes and recombines until none of them helps. `seeds` are the paths to start from. */
export function selectPaths(model: SelectionModel, seeds: readonly Chain[]): Mixture {
  const { effort } = model.likelihood;
  let best = startFrom(model, seeds);
  const tried = new Set<Candidate>();
  const triedPairs = new TriedPairs();
  for (let failures = 0; failures < MOST_FAILURES && !effort.isSpent();) {
    const grown = grow(model, best, tried);
    let next = grown === best ? best : prune(model, grown);
    if (!isBetter(next, best) && failures === 0 && model.mayBeUnlinked)
      next = recombine(model, next.score > best.score ? next : best, triedPairs);
    if (isBetter(next, best)) {
      best = next;
      effort.transcripts = best.candidates.length;
      failures = 0;
      tried.clear();
    } else {
      failures++;
    }
  }
  return best;
}
