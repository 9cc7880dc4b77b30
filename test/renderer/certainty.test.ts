import { describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { verdictOf } from '../../src-renderer/certainty/verdict';
import { tiedGene } from './genes';

const tie = solveGene(tiedGene(), { certainty: true });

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
});
