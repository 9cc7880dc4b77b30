import { describe, expect, test } from 'vitest';
import { groupsByName, likelyLibrary, rowsOf, shortPaths } from '../../src-renderer/samples/sample-form';
import { switchSentence } from '../../src-renderer/samples/switch-sentence';
import { filterRows, sortBy, sortRows, USUAL_FILTER } from '../../src-renderer/state/gene-list/query';
import { summarise } from '../../src-renderer/state/gene-list/summary';
import { rowsOf as geneRowsOf } from './genes';

test.each([
  ['HBR_Rep1 HBR_Rep2 UHR_Rep1 UHR_Rep2', 'HBR HBR UHR UHR'],
  ['liver1 liver2 d7-r1 d7-r12', 'liver liver d7 d7'],
  ['SRR1039508 SRR1039509 SRR1039612 SRR1039613', undefined],
  ['a1 a2 b1', undefined],
  ['s1 s2 s3', undefined],
])('%s are grouped as %s', (names, groups) => expect(groupsByName(names.split(' '))?.join(' ')).toBe(groups));

test('files of one name are shown with their folders', () => {
  expect(shortPaths(['/run/a.bam', '/b.bam'])).toEqual(['a.bam', 'b.bam']);
  expect(shortPaths(['C:\\run\\a\\out.bam', '/run/b/out.bam'])).toEqual(['a/out.bam', 'b/out.bam']);
});

test('a library is suggested for short reads only, and only if the others agree', () => {
  const suggested = (...libraries) => {
    const samples = libraries.map((library) => ({ name: '', readAs: { readType: 'short', library } }));
    samples.push({ name: '', readAs: { readType: 'long' } });
    return likelyLibrary(rowsOf(samples), samples);
  };
  expect(suggested('rf', undefined, 'rf')).toMatchObject({ library: 'rf', rows: [{ index: 1 }] });
  expect([suggested('rf', undefined, 'fr'), suggested('rf', 'rf')]).toEqual([undefined, undefined]);
});

test('the list puts tested genes first, by their evidence, and the others by their change', () => {
  const rows = geneRowsOf(
    {},
    { switch: { p: null, q: null, change: 0.9 } },
    { switch: { p: 0.9, q: 0.9, change: 0.01 } },
    { switch: { p: 1e-20, q: 1e-19, change: 0.1 } },
    { switch: { p: 1e-30, q: 1e-29, change: 0.3 } },
  );
  const order = sortRows(rows, sortBy('switch'));
  expect(order).toEqual([4, 3, 2, 1, 0]);
  expect(filterRows(rows, order, { ...USUAL_FILTER, status: 'switching' })).toEqual([4, 3]);
  expect(filterRows(rows, order, { ...USUAL_FILTER, status: 'large-change' })).toEqual([4, 1]);
  expect(summarise(rows)).toMatchObject({ compared: 4, tested: 3, switching: 2 });
});

describe('the open gene', () => {
  const moves = {
    rising: { transcript: 1, before: 0.12, after: 0.61 },
    falling: { transcript: 0, before: 0.8, after: 0.3 },
  };
  const sentence = (found, groups = 'aabb', transcripts = 2) =>
    switchSentence(
      found,
      transcripts,
      [...groups].map((group) => ({ name: '', group })),
      ['a', 'b'],
    );

  test.each([
    [0.0000123, 'aabb', 'Switches', 'q = 1e-5'],
    [0, 'aabb', 'Switches', 'q < 1e-99'],
    [0.05, 'aabb', 'Switches', 'q = 0.05'],
    [0.314, 'aabb', 'No clear switch', 'q = 0.31'],
    [null, 'aab', 'Not tested', 'no replicates'],
    [null, 'aabb', 'Not tested', 'too few samples have reads'],
  ])('with q %s in groups %s', (q, groups, verdict, basis) =>
    expect(sentence({ q, ...moves }, groups)).toEqual({
      verdict,
      basis,
      moves: [
        { transcript: 1, words: 'rises from 12% to 61%' },
        { transcript: 0, words: 'falls from 80% to 30%' },
      ],
    }),
  );

  test('says why it was not compared', () => {
    expect(sentence(null).basis).toBe('too few reads');
    expect(sentence(null, 'aabb', 1).basis).toBe('a switch takes two transcripts');
  });
});
