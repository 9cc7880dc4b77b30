import { describe, expect, test } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../src-core/model/options';
import { solveGene } from '../../src-core/solve/solve-gene';
import { alternativeOf, stepAlternative } from '../../src-renderer/certainty/alternatives';
import { verdictOf } from '../../src-renderer/certainty/verdict';
import { changeSummary, rivalOf } from '../../src-renderer/gene/comparison';
import { NO_FOCUS, carryFocus, loosen } from '../../src-renderer/gene/focus';
import { longerLimit, progressSentence, statusNote, statusSentence } from '../../src-renderer/gene/status';
import { adjustmentsOf } from '../../src-renderer/inspector/adjustments';
import { geneOf, tiedGene } from './genes';

const gene = tiedGene();
const tie = solveGene(gene, { certainty: true });
const [first, second] = tie.transcripts;

describe('the status', () => {
  test('counts left-out transcripts, since the proof does', () => {
    expect(statusSentence({ ...tie, transcripts: [first], leftOut: [second] })).toBe(
      '2 transcripts, proved minimum',
    );
  });

  test('gives the bound and the reason when there is no proof', () => {
    const stopped = { ...tie, status: 'feasible', lowerBound: 1, stopped: 'timeout' };
    expect(statusSentence(stopped)).toBe('2 transcripts; at least 1 is needed');
    expect(statusNote(stopped, 'exact')).toBe('time limit reached');
    expect(statusNote({ ...tie, stopped: 'timeout' }, 'exact')).toBeNull();
  });

  test('shows the bounds, the size being tried, the states and the time', () => {
    const progress = {
      phase: 'minimum',
      lowerBound: 5,
      upperBound: 8,
      trying: 6,
      states: 1_250_000,
      seconds: 3.21,
    };
    expect(progressSentence(progress)).toBe('trying 6 · between 5 and 8 · 1.3M states · 3.2 s');
    expect(progressSentence({ ...progress, upperBound: null })).toContain('at least 5');
  });

  test('a longer search is always much longer', () => {
    expect([0.5, 10, 60, 600, 3600].map(longerLimit)).toEqual([10, 60, 600, 3600, 14_400]);
  });
});

describe('certainty', () => {
  test('is never claimed without a proof', () => {
    for (const unproved of [{ unique: null }, { unique: undefined }, { status: 'feasible', unique: true }])
      expect(verdictOf({ ...tie, ...unproved }).badge).toBe('Not settled');
    expect(verdictOf({ ...tie, transcripts: [] })).toBeNull();
  });

  test('says when the list of answers is partial, when only counts vary, and when counts were adjusted', () => {
    const withAmbiguity = (change) =>
      verdictOf({ ...tie, ambiguity: { ...tie.ambiguity, ...change } }).sentence;
    expect(withAmbiguity({})).toBe('2 answers with 2 transcripts fit equally well.');
    expect(withAmbiguity({ complete: false })).toMatch(/^At least 2 answers/);
    expect(withAmbiguity({ alternatives: [tie.transcripts] })).toMatch(/fixed, but their counts/);
    expect(verdictOf({ ...tie, unique: true, correction: 3 }).sentence).toContain('adjusted counts');
  });

  test('an alternative keeps the labels of shared transcripts, and obeys the filter', () => {
    const wider = geneOf('a/b/5; b/c/5; c/d/5; d/e/5; a/c/5; c/e/5; a/e/40');
    const result = solveGene(wider, { certainty: true });
    const other = alternativeOf(wider, result, 1, DEFAULT_SOLVE_OPTIONS);
    expect(other.transcripts.map(({ certain }) => certain)).toEqual([true, false, false]);
    expect(changeSummary(result.transcripts, other.transcripts)).toBe('2 added, 2 removed');
    expect(alternativeOf(wider, result, 1, { ...DEFAULT_SOLVE_OPTIONS, minCount: 6 }).leftOut).toHaveLength(
      2,
    );
    expect([stepAlternative(result, 0, -1), stepAlternative(result, 1, 1)]).toEqual([1, 0]);
  });
});

test('a comparison changes one thing', () => {
  expect(rivalOf('method', 'heuristic', false).options).toEqual({ method: 'exact' });
  expect(rivalOf('constraints', 'heuristic', true).options).toEqual({
    method: 'heuristic',
    ignoreConstraints: false,
  });
  expect(changeSummary([first], [{ ...first, weight: 1 }])).toBe('1 changed');
});

describe('the focus', () => {
  const view = { document: 1, index: 0, revision: 0, gene, result: tie, solving: null };
  const focus = { ...NO_FOCUS, chosen: ['0,2,4'], item: { kind: 'exon', node: 2 }, alternative: 1 };
  const after = (change, from = view, held = focus) =>
    carryFocus(held, from, { ...view, ...change }, from.result?.transcripts ?? []);

  test('stays when the same answer comes again', () => {
    expect(after({ result: structuredClone(tie) })).toBe(focus);
  });

  test('is dropped for another gene, and for a gene whose nodes were rebuilt', () => {
    expect(after({ index: 1 })).toBe(NO_FOCUS);
    expect(after({ revision: 1, gene: geneOf('a/b') })).toBe(NO_FOCUS);
  });

  test('remembers the transcripts from before an edit, through a spell without an answer', () => {
    const waiting = { ...view, revision: 1, result: null, solving: 'minimum' };
    const edited = after(waiting);
    expect(edited).toMatchObject({ before: tie.transcripts, alternative: 0, chosen: focus.chosen });
    expect(after({ revision: 1 }, waiting, edited).before).toBe(tie.transcripts);
  });

  test('marks no change when a search betters its own first answer', () => {
    const early = { ...view, result: { ...tie, transcripts: [first] }, solving: 'minimum' };
    expect(after({}, early).before).toBeNull();
  });

  test('ends the editing of a constraint when the list changes under it', () => {
    const drafting = (editing) => after({ revision: 1 }, view, { ...focus, draft: { editing } }).draft;
    expect([drafting(0), drafting(null)]).toEqual([null, { editing: null }]);
  });

  test('is let go one thing at a time', () => {
    expect(loosen(focus)).toMatchObject({ item: null, chosen: focus.chosen });
    expect(loosen(loosen(focus)).chosen).toEqual([]);
  });
});

test('the listed adjustments add up to the correction, for counts on junctions or on exons', () => {
  const onJunctions = geneOf('a/b/9; b/c/7; c/d/9; d/e/14');
  const onExons = geneOf('a/b; b/c', { counts: [null, null], nodeCounts: [6, 9, 6] });
  for (const noisy of [onJunctions, onExons]) {
    const result = solveGene(noisy);
    const changes = adjustmentsOf(noisy, result).map(({ observed, adjusted }) =>
      Math.abs(observed - adjusted),
    );
    expect(changes).toEqual(noisy === onExons ? [3] : [5, 2]);
    expect(changes.reduce((sum, change) => sum + change)).toBe(result.correction);
  }
});
