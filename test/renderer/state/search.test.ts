import { describe, expect, test } from 'vitest';
import { firstGene } from '../../../src-renderer/state/gene-list/first-gene';
import { Search } from '../../../src-renderer/state/gene-list/search';
import { rowsOf } from '../genes';

const at = (start, end) => ({ sequence: 'chr17', start, end, strand: '-' });
const rows = rowsOf(
  { id: 'STRG.12', locus: at(1000, 9000), reads: 5, transcriptNames: ['ENST00000269305.9'] },
  {
    ...{ id: 'ENSG00000141510.18', name: 'TP53', locus: at(2000, 5000), reads: 90 },
    transcriptNames: ['ENST00000269305.9', 'TP53-201', 'NM_000546'],
    geneNames: ['ENSG00000141510.18', 'TP53', 'WRAP53'],
  },
  { id: 'chr17:20000-21000:-', locus: at(20_000, 21_000) },
  { id: 'STRG.1' },
  { id: 'my gene' },
);

test.each([
  ['ensg00000141510', [1], { index: 1 }],
  ['ENSG00000141510.12', [1], { index: 1 }],
  ['WRAP53', [1], { index: 1 }],
  ['STRG.1', [0, 3], { index: 3 }],
  ['STRG.2', [], undefined],
  ['ENS', [1], { index: 1 }],
  ['ENST00000269305.4', [0, 1], { index: 1, transcript: 'ENST00000269305.9' }],
  ['NM_000546.6', [1], { index: 1, transcript: 'NM_000546' }],
  ['tp53-201', [1], { index: 1, transcript: 'TP53-201' }],
  ['my_gene.t2', [4], { index: 4, transcript: 'my_gene.t2' }],
  ['chr17:20000-21000:-.t1', [2], { index: 2, transcript: 'chr17:20000-21000:-.t1' }],
  ['chr17:20000-21000:-', [2], { index: 2 }],
  ['chr17', [0, 1, 2], { index: 0 }],
  ['chr17:3,000-3,200', [0, 1], { index: 1, region: [3000, 3200] }],
  ['17:4900-6000', [0, 1], { index: 0, region: [4900, 6000] }],
  ['chr17:20500', [2], { index: 2, region: [20_500, 20_500] }],
  ['chr17:20500-', [2], { index: 2, region: [20_500, 21_000] }],
])('%s lists %j and opens %j', (typed, indices, found) => {
  const search = new Search(typed);
  const listed = rows.filter((row) => search.matches(row));
  expect(listed.map(({ index }) => index)).toEqual(indices);
  expect(search.find(listed)).toEqual(found);
});

test('of two genes with one name, the deeper opens', () => {
  const namesakes = rowsOf(
    { id: 'stray', name: 'MTOR', reads: 56 },
    { id: 'whole', name: 'MTOR', reads: 17_000 },
  );
  expect(new Search('mtor').find(namesakes)).toEqual({ index: 1 });
});

describe('the first gene', () => {
  const whole = { reading: 'complete', geneCount: rows.length };

  test('is the one at which the project was saved, once its row has come', () => {
    expect(firstGene({ ...whole, savedGene: 3 }, rows.slice(0, 2), 0, rows[1])).toBeUndefined();
    expect(firstGene({ ...whole, savedGene: 3 }, rows, 0, rows[1])).toBe(3);
    expect(firstGene({ ...whole, savedGene: 9 }, rows, 0)).toBe(0);
  });

  test('is the former one after a new reading, by its ID or else by its place', () => {
    const moved = { id: 'chr17:20100-21000:-', locus: at(20_100, 21_000) };
    expect(firstGene(whole, rows, 0, { id: 'STRG.1' })).toBe(3);
    expect(firstGene({ ...whole, reading: 'reading' }, rows, 0, moved)).toBeUndefined();
    expect(firstGene(whole, rows, 0, moved)).toBe(2);
  });
});
