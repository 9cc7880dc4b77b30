/**
 * What all minimum decompositions of a gene share. Components are independent, so the gene's minima are all the
 * combinations of theirs. See docs/algorithms.md#certainty.
 */
import type { Gene } from '../../model/gene';
import type { Route } from '../../graph/network';
import type { Clock } from '../../clock/clock';
import { componentsOf, routesInWhole, routesWithin, type Component } from '../instance/components';
import type { Problem } from '../prepare/problem';
import { heaviestFirst, type Ambiguity, type GeneResult, type Transcript } from '../../model/result';
import { MOST_ALTERNATIVES, Optima, type WeightRange } from './optima';
import { settlingChains } from './settling-chains';

type Certainty = Pick<GeneResult, 'transcripts' | 'unique' | 'ambiguity'>;

interface PartOptima {
  component: Component;
  optima: Optima;
}

/** Labels a proved minimum decomposition. What the clock leaves unproved is `null`. */
export function certaintyOf(gene: Gene, problem: Problem, minimum: Route[], clock: Clock): Certainty {
  clock.progress.phase = 'certainty';
  clock.progress.lowerBound = clock.progress.upperBound = clock.progress.trying = minimum.length;
  const parts = componentsOf(problem).map((component) => ({
    component,
    optima: new Optima(component, routesWithin(component, minimum), clock),
  }));
  // Every component gets the cheaper questions before any gets the dearer, in case time runs out.
  clock.attempt(Infinity, () => {
    for (const { optima } of parts) optima.list();
    for (const { optima } of parts) optima.settlePresence();
    for (const { optima } of parts) optima.settleWeights();
  });

  const transcripts = parts.flatMap(({ component, optima }) =>
    optima.ranges.map((range) =>
      labelled(problem.pathOf(routesInWhole(component, [range.route])[0]!), range, problem.scale),
    ),
  );
  transcripts.sort(heaviestFirst);
  if (parts.some(({ optima }) => optima.isAmbiguous))
    return { transcripts, unique: false, ambiguity: ambiguityOf(gene, problem, parts, clock) };
  const isSettled = parts.every(({ optima }) => optima.ranges.every(({ settled }) => settled));
  return { transcripts, unique: isSettled || null };
}

function ambiguityOf(gene: Gene, problem: Problem, parts: readonly PartOptima[], clock: Clock): Ambiguity {
  const choices = parts.map(({ component, optima }) =>
    [...optima.alternatives.values()].map((routes) => routesInWhole(component, routes)),
  );
  const fewEnough = choices.reduce((product, { length }) => product * length, 1) <= MOST_ALTERNATIVES;
  const alternatives = (fewEnough ? everyCombination(choices) : oneChangeEach(choices)).map((routes) =>
    routes.map((route) => problem.pathOf(route)).sort(heaviestFirst),
  );
  const complete = fewEnough && parts.every(({ optima }) => optima.complete);
  return { alternatives, complete, ...settlingChains(gene, alternatives, clock) };
}

function labelled(
  transcript: Transcript,
  { least, most, alwaysPresent, settled }: WeightRange,
  scale: number,
): Transcript {
  transcript.certain = least === 0 ? false : alwaysPresent || null;
  if (alwaysPresent && settled) transcript.weightRange = [least / scale, most / scale];
  return transcript;
}

/** `choices` holds the decompositions of each component. */
function everyCombination(choices: readonly Route[][][]): Route[][] {
  return choices.reduce<Route[][]>(
    (combined, options) => options.flatMap((option) => combined.map((routes) => routes.concat(option))),
    [[]],
  );
}

/** Takes the components in turn, so that each one's doubt shows before any one's fills the list. */
function oneChangeEach(choices: readonly Route[][][]): Route[][] {
  const changes = choices
    .flatMap((options, part) => options.map((_, option) => ({ part, option })).slice(1))
    .sort((a, b) => a.option - b.option);
  return [{ part: 0, option: 0 }, ...changes]
    .slice(0, MOST_ALTERNATIVES)
    .map((change) => choices.flatMap((options, part) => options[part === change.part ? change.option : 0]!));
}
