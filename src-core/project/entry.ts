/**
 * A gene with its edits and results. Each result is filed with the gene and options that it answers, and is
 * looked up by them, so a result that arrives late or outlives a change can never be taken for the current one.
 */
import type { Gene } from '../model/gene';
import { refilter } from '../solve/abundance-filter';
import type { SolveOptions } from '../model/options';
import type { GeneResult } from '../model/result';
import { haveEqualData, poseSameProblem } from './same-gene';
import { costOf, holdsUnder } from './same-model';
import { holdsUnknownFields, inheritUnknownFields, type MayHaveUnknownFields } from './unknown-fields';

export interface Answer extends MayHaveUnknownFields {
  gene: Gene;
  options: SolveOptions;
  result: GeneResult;
  /** The search time that it cost. */
  seconds: number;
  /** The search was cut short by neither the user nor their time limit, so an export searches again. */
  provisional?: boolean;
}

export interface Entry extends MayHaveUnknownFields {
  /** As it was read. */
  original: Gene;
  /** With the user's edits; `original` itself if there are none. Replaced on edit, never changed. */
  gene: Gene;
  /** Newest first. */
  answers: Answer[];
  /** The unknown fields of each constraint that had any when the project was opened. */
  constraintFields?: string[];
}

/** A search this long is kept when superseded, so that undoing a change does not repeat it. */
const COSTLY_SECONDS = 0.5;
const MOST_ANSWERS = 8;

export const createEntry = (gene: Gene): Entry => ({ original: gene, gene, answers: [] });

export const isEdited = (entry: Entry): boolean => entry.gene !== entry.original;

export const isCostly = (answer: Answer): boolean => answer.seconds >= COSTLY_SECONDS;

/** Method, time limit and certainty decide how far an answer gets, not what it answers. */
function applies(answer: Answer, gene: Gene, options: SolveOptions): boolean {
  const asked = answer.options;
  return (
    asked.balance === options.balance &&
    asked.minCount === options.minCount &&
    asked.minShare === options.minShare &&
    (asked.minConfidence ?? null) === (options.minConfidence ?? null) &&
    (asked.method === 'exact' || asked.reweight === options.reweight) &&
    (gene.constraints.length === 0 ||
      (asked.ignoreConstraints === options.ignoreConstraints && asked.demand === options.demand)) &&
    holdsUnder(gene, answer.result, asked, options) &&
    poseSameProblem(answer.gene, gene)
  );
}

/** The result to show and export. */
export function currentAnswer(entry: Entry, settings: SolveOptions): Answer | undefined {
  return entry.answers.find((answer) => applies(answer, entry.gene, settings));
}

export const hasDecomposition = ({ status }: GeneResult): boolean =>
  status === 'optimal' || status === 'feasible';

export const lacksCertainty = (result: GeneResult): boolean =>
  hasDecomposition(result) && result.unique === undefined;

/** An answer that solving with `options` would not better. */
export function sufficientAnswer(entry: Entry, options: SolveOptions): Answer | undefined {
  return entry.answers.find((answer) => {
    if (answer.options.method !== options.method || !applies(answer, entry.gene, options)) return false;
    const { result } = answer;
    if (options.certainty && lacksCertainty(result)) return false;
    if (result.status === 'undecided' && !result.stopped) return false;
    if (!result.stopped || (result.status === 'optimal' && !options.certainty)) return true;
    return (result.stopped === 'timeout' ? answer.options.timeout : answer.seconds) >= options.timeout;
  });
}

/** Compared item by item, greater is better. */
function merit(result: GeneResult): number[] {
  const standing = { undecided: 0, feasible: 1, optimal: 2, infeasible: 2, invalid: 2 }[result.status];
  const certainty = result.unique === undefined ? 0 : result.unique === null ? 1 : 2;
  const settled = result.transcripts.filter(({ certain }) => typeof certain === 'boolean').length;
  return [standing, -costOf(result), result.model?.objectiveBound ?? result.lowerBound, certainty, settled];
}

/** Merely looking at a gene can solve it again, for its certainty. That must not cost it what a later release saved. */
function withUnknownFieldsOf(earlier: Answer, later: Answer): Answer {
  if (!holdsUnknownFields(earlier)) return later;
  const pathsOf = ({ result }: Answer) => result.transcripts.map(({ path, weight }) => [path, weight]);
  if (!haveEqualData(pathsOf(earlier), pathsOf(later))) return later;
  const heirsIn = (list: 'transcripts' | 'leftOut') =>
    later.result[list]!.map((transcript) => {
      const namesake = earlier.result[list]?.find(({ path }) => haveEqualData(path, transcript.path));
      return inheritUnknownFields(transcript, namesake);
    });
  const result = { ...later.result, transcripts: heirsIn('transcripts') };
  if (result.leftOut) result.leftOut = heirsIn('leftOut');
  return { ...inheritUnknownFields({ ...later, result }, earlier), gene: later.gene };
}

/** A search that was cut short must not undo what a longer one found. */
function betterOf(earlier: Answer, later: Answer): Answer {
  const [before, after] = [merit(earlier.result), merit(later.result)];
  const lost = before.map((value, i) => value - after[i]!).find((difference) => difference !== 0) ?? 0;
  let best = lost > 0 ? earlier : withUnknownFieldsOf(earlier, later);
  const { safePaths } = later.result;
  // Safe paths lie in every decomposition, so they hold for the earlier one too.
  if (safePaths && lacksCertainty(best.result)) {
    best = { ...best, result: { ...best.result, unique: null, safePaths } };
  }
  const timedOut = [earlier, later].filter(({ result }) => result.stopped === 'timeout');
  const timeout = Math.max(best.options.timeout, ...timedOut.map(({ options }) => options.timeout));
  return {
    ...best,
    options: { ...best.options, timeout },
    seconds: Math.max(earlier.seconds, later.seconds),
    provisional: earlier.provisional && later.provisional,
  };
}

/**
 * Makes `answer` the current one if it still applies. One that was `superseded` by a later request does not
 * displace that request's answer.
 */
export function fileAnswer(entry: Entry, answer: Answer, settings: SolveOptions, superseded = false): void {
  const { gene, options } = answer;
  const rival = entry.answers.find(
    (old) => old.options.method === options.method && applies(old, gene, options),
  );
  const best = rival && rival !== answer ? betterOf(rival, answer) : answer;
  const current = currentAnswer(entry, settings);
  const leads = applies(answer, entry.gene, settings) && !(superseded && current && current !== rival);
  const first = leads ? best : current;
  const others = [best, ...entry.answers.filter((old) => old !== rival)];
  const kept = others.filter((old) => old !== first && isCostly(old));
  entry.answers = (first ? [first, ...kept] : kept).slice(0, MOST_ANSWERS);
}

/** The abundance filter comes after the search, so a new limit needs no new search. */
export function withFilter(answer: Answer, { minCount, minShare, minConfidence }: SolveOptions): Answer {
  const options = { ...answer.options, minCount, minShare, minConfidence };
  return { ...answer, options, result: refilter(answer.gene, answer.result, options) };
}
