import { describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { progressSentence, statusNote, statusSentence } from '../../src-renderer/gene/status';
import { tiedGene } from './genes';

const tie = solveGene(tiedGene(), { certainty: true });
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
});
