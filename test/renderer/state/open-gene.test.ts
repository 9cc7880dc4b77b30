import { describe, expect, test } from 'vitest';
import { DEFAULT_SOLVE_OPTIONS } from '../../../src-core/model/options';
import { solveGene } from '../../../src-core/solve/solve-gene';
import { alternativeOf, stepAlternative } from '../../../src-renderer/state/open-gene/alternatives';
import { changeSummary, rivalOf } from '../../../src-renderer/state/open-gene/comparison';
import { NO_FOCUS, carryFocus, loosen } from '../../../src-renderer/state/open-gene/focus';
import { longerLimit } from '../../../src-renderer/state/open-gene/longer-limit';
import { geneOf, tiedGene } from '../genes';

const gene = tiedGene();
const tie = solveGene(gene, { certainty: true });
const [first] = tie.transcripts;

test('a longer search is always much longer', () => {
  expect([0.5, 10, 60, 600, 3600].map(longerLimit)).toEqual([10, 60, 600, 3600, 14_400]);
});

test('an alternative keeps the labels of shared transcripts, and obeys the filter', () => {
  const wider = geneOf('a/b/5; b/c/5; c/d/5; d/e/5; a/c/5; c/e/5; a/e/40');
  const result = solveGene(wider, { certainty: true });
  const other = alternativeOf(wider, result, 1, DEFAULT_SOLVE_OPTIONS);
  expect(other.transcripts.map(({ certain }) => certain)).toEqual([true, false, false]);
  expect(changeSummary({ gene: wider, ...result }, { gene: wider, ...other })).toBe('2 added, 2 removed');
  expect(alternativeOf(wider, result, 1, { ...DEFAULT_SOLVE_OPTIONS, minCount: 6 }).leftOut).toHaveLength(2);
  expect([stepAlternative(result, 0, -1), stepAlternative(result, 1, 1)]).toEqual([1, 0]);
});

test('a comparison changes one thing', () => {
  expect(rivalOf('method', 'heuristic', false).options).toEqual({ method: 'exact' });
  expect(rivalOf('constraints', 'heuristic', true).options).toEqual({
    method: 'heuristic',
    ignoreConstraints: false,
  });
  expect(
    changeSummary({ gene, transcripts: [first] }, { gene, transcripts: [{ ...first, weight: 1 }] }),
  ).toBe('1 changed');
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
