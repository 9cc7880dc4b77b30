import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinIntervals } from '../../src-core/model/intervals';
import { classify } from '../../src-core/transcripts/compare/category';
import { differencesBetween } from '../../src-core/transcripts/compare/differences';
import { uniqueParts } from '../../src-core/transcripts/compare/unique-parts';
import { tableOf, write } from '../formats/reading';
import { exonsOn, placedOn, readMade, rowsOn, STRANDS } from './made-genes';

const BASE = '101-200 301-400 501-600 701-800';

describe.each(STRANDS)('on strand %s', (strand) => {
  it.each([
    [BASE, []],
    ['101-200 501-600 701-800', ['skips exon 2']],
    ['101-200 701-800', ['skips exons 2 and 3']],
    ['101-200 304-400 501-600 701-800', ['acceptor of exon 2 is 3 bases later']],
    ['101-199 301-400 501-600 701-800', ['donor of exon 1 is 1 base earlier']],
    ['101-200 301-600 701-800', ['retains the intron after exon 2']],
    ['101-200 301-320 381-400 501-600 701-800', ['splices 60 bases out of exon 2']],
    ['101-200 241-260 301-400 501-600 701-800', ['adds an exon of 20 bases after exon 1']],
    ['101-200 401-420 501-600 701-800', ['has an exon of 20 bases in place of exon 2']],
    ['11-50 301-400 501-600 701-800', ['starts with an exon of 40 bases in place of exon 1']],
    ['91-200 301-400 501-600 701-790', ['starts 10 bases earlier', 'ends 10 bases earlier']],
    ['551-600 701-800', ['starts later, without exons 1 and 2', 'starts within exon 3']],
    [
      '101-200 301-400 501-650',
      ['ends in the intron, 50 bases after exon 3', 'ends earlier, without exon 4'],
    ],
    [
      '101-200 301-400 501-600 701-750 901-950',
      ['is spliced within exon 4', 'ends further out, with an exon of 50 bases'],
    ],
    ['221-280', ['shares no exon']],
  ])('says how %s differs', (own, words) => {
    const differences = differencesBetween(placedOn(strand, own), placedOn(strand, BASE));
    expect(differences.map(({ text }) => text)).toEqual(words);
  });

  const annotation =
    rowsOn(strand, 'long', BASE) +
    rowsOn(strand, 'short', '101-200 501-600') +
    rowsOn(strand, 'next', '1001-1100 1201-1300', { gene: 'H' }) +
    rowsOn(strand, 'single', '1401-1450', { gene: 'I' }) +
    rowsOn(strand === '+' ? '-' : '+', 'opposite', '201-300 351-400', { gene: 'J' });

  it.each([
    ['151-200 301-400 501-600 701-900', 'full-splice_match', 'long'],
    ['1440-1500', 'full-splice_match', 'single'],
    ['351-400 501-600 701-800', 'incomplete-splice_match', 'long'],
    ['311-390', 'incomplete-splice_match', 'long'],
    ['101-200 301-400 701-800', 'novel_in_catalog', 'long'],
    ['101-200 301-600 701-800', 'novel_in_catalog', 'long'],
    ['351-550', 'novel_in_catalog', 'long'],
    ['101-200 504-600', 'novel_not_in_catalog', 'short'],
    ['301-400 501-600 701-800 1201-1300', 'fusion', 'long'],
    ['351-450', 'genic', 'long'],
    ['1610-1640 1710-1790', 'antisense', undefined],
    ['621-680', 'genic_intron', undefined],
    ['1901-1950', 'intergenic', undefined],
  ])('classes %s as %s', async (own, category, nearest) => {
    const { gene } = await readMade(rowsOn(strand, 'own', own), { annotation });
    const found = classify(gene, placedOn(strand, own))!;
    expect([found.category, found.nearest?.id]).toEqual([category, nearest]);
  });
});

it('explains a piece against its whole, unless another transcript is only a few bases away', async () => {
  const nearestBeside = async (other) => {
    const own = '351-400 501-550';
    const annotation = rowsOn('+', 'whole', BASE) + rowsOn('+', 'other', other);
    return classify((await readMade(rowsOn('+', 'own', own), { annotation })).gene, placedOn('+', own))
      .nearest.id;
  };
  expect([await nearestBeside('11-50 501-550'), await nearestBeside('351-400 504-550')]).toEqual([
    'whole',
    'other',
  ]);
});

it('exports the category and the difference, and neither without an annotation', async () => {
  const input = rowsOn('+', 'own', '101-200 304-400 701-800');
  const { genes } = await readMade(input, { annotation: rowsOn('+', 'base', BASE) });
  const differences = 'acceptor of exon 2 is 3 bases later | skips exon 3';
  expect(tableOf(write('tsv', genes))).toMatchObject([
    { structural_category: 'novel_not_in_catalog', nearest_reference: 'base', differences },
  ]);
  expect(write('gtf', genes)).toContain('structural_category "novel_not_in_catalog";');
  expect(write('gtf', (await readMade(input)).genes)).not.toContain('structural_category');
});

it('accounts for every base that only one of two overlapping transcripts has', () => {
  const chain = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 60 }), fc.nat(6)), { minLength: 1, maxLength: 8 })
    .map((exons) => joinIntervals(exons.map(([start, length]) => [start, start + length])));
  const has = (intervals, base) => intervals.some(([start, end]) => start <= base && base <= end);
  const everyBase = Array.from({ length: 70 }, (_, base) => base);
  fc.assert(
    fc.property(chain, chain, fc.constantFrom(...STRANDS), (a, b, strand) => {
      fc.pre(everyBase.some((base) => has(a, base) && has(b, base)));
      const stretches = differencesBetween({ exons: a, strand }, { exons: b, strand }).map(
        ({ stretch }) => stretch,
      );
      expect(everyBase.filter((base) => has(a, base) !== has(b, base) && !has(stretches, base))).toEqual([]);
      expect(everyBase.filter((base) => has(a, base) && has(b, base) && has(stretches, base))).toEqual([]);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('finds the junctions and the bases that only one transcript has', () => {
  const others = ['101-200 301-400 501-600', '101-200 501-600 701-800'].map((text) => exonsOn('+', text));
  expect(uniqueParts(exonsOn('+', '101-200 291-400 501-600'), others)).toEqual([
    { kind: 'junction', stretch: [201, 290] },
    { kind: 'exon', stretch: [291, 300] },
  ]);
  expect(uniqueParts(exonsOn('+', BASE), others)).toEqual([]);
});
