import { describe, expect, test } from 'vitest';
import {
  USUAL_FILTER,
  filterRows,
  sortBy,
  sortRows,
  stepFrom,
} from '../../../src-renderer/state/gene-list/query';
import { summarise } from '../../../src-renderer/state/gene-list/summary';
import { rowsOf } from '../genes';

const at = (sequence, start) => ({ sequence, start, end: start + 999, strand: '+' });
const rows = rowsOf(
  { name: 'Hox10', locus: at('chr10', 1000), reads: 5, status: 'optimal', transcripts: 2, unique: true },
  { name: 'HOX2', locus: at('chr2', 20_000), reads: 50, status: 'optimal', transcripts: 4, unique: false },
  { id: 'abl', locus: at('chr2', 3000), reads: 50, status: 'feasible', transcripts: 9, adjusted: true },
  { id: 'zeta', reads: 7, status: 'infeasible', constraints: 2, edited: true },
  { id: 'pax', locus: at('2', 3500), reads: 0 },
);
const matching = (filter) => filterRows(rows, [0, 1, 2, 3, 4], { ...USUAL_FILTER, ...filter });

describe('searching', () => {
  test.each([
    [' hox ', [0, 1]],
    ['g1', [1]],
    ['chr2', [1, 2, 4]],
    ['chr2:', [1, 2, 4]],
    ['2:3,999', [2, 4]],
    ['chr2:4000', [4]],
    ['chr2:4,000–20,000', [1, 4]],
    ['chr2:4500..19999', []],
    ['chr2:5000-', [1]],
    ['chr1', []],
    ['.*', []],
  ])('for %j', (search, found) => expect(matching({ search })).toEqual(found));
});

describe('filtering', () => {
  test.each([
    ['optimal', [0, 1]],
    ['unique', [0]],
    ['ambiguous', [1]],
    ['feasible', [2]],
    ['unsolved', [4]],
    ['adjusted', [2]],
    ['constrained', [3]],
    ['edited', [3]],
  ])('by %s', (status, found) => expect(matching({ status })).toEqual(found));

  test('by limits, which are inclusive, and which a gene without an answer cannot meet', () => {
    expect(matching({ transcripts: [null, 4] })).toEqual([0, 1]);
    expect(matching({ transcripts: [4, null], reads: [50, 50] })).toEqual([1, 2]);
    expect(matching({ reads: [null, 0] })).toEqual([4]);
  });
});

describe('sorting', () => {
  test.each([
    ['name', [2, 1, 0, 4, 3]],
    ['locus', [4, 2, 1, 0, 3]],
    ['reads', [1, 2, 3, 0, 4]],
    ['transcripts', [2, 1, 0, 3, 4]],
    ['status', [3, 2, 1, 0, 4]],
  ])('by %s', (by, order) => expect(sortRows(rows, sortBy(by))).toEqual(order));

  test('keeps genes without the value last when reversed', () => {
    expect(sortRows(rows, { by: 'transcripts', descending: false })).toEqual([0, 1, 2, 3, 4]);
  });
});

test('stepping stops at the ends, and starts from the top when the open gene is not listed', () => {
  const shown = [7, 3, 9];
  expect([1, -1, 20, -Infinity].map((steps) => stepFrom(shown, 3, steps))).toEqual([9, 7, 9, 7]);
  expect([1, -1, Infinity].map((steps) => stepFrom(shown, 4, steps))).toEqual([7, 7, 9]);
  expect(stepFrom([], null, 1)).toBeUndefined();
});

test('the summary counts a tied gene as proved', () => {
  expect(summarise(rows)).toMatchObject({
    genes: 5,
    transcripts: 15,
    proved: 2,
    standings: { ambiguous: 1, unique: 1, feasible: 1, infeasible: 1, unsolved: 1, invalid: 0 },
  });
});
