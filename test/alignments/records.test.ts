import { describe, expect, test } from 'vitest';
import { open, reads, tiled, transcriptsOf } from '../reads/made-bam';
import { alignmentsOf, samOf } from './made-sam';

const GENE = '1001-1200 1701-1900 2401-2600';
const transcripts = ({ genes }) => genes.flatMap(transcriptsOf);

test.each([
  ['200M200N5D295N200M', [1001, 1200, 1701, 1900]],
  ['200M200N5I300N200M', [1001, 1200, 1701, 1900]],
  ['200M200N0M300N200M', [1001, 1200, 1701, 1900]],
  ['200M500D200M', [1001, 1200, 1701, 1900]],
  ['200M100D400N200M', [1001, 1200, 1701, 1900]],
  ['5S100=1X99=2P500N200M7H', [1001, 1200, 1701, 1900]],
  ['100M49D51M', [1001, 1200]],
  ['200M5D', [1001, 1200]],
  ['200M500N5D', [1001, 1200]],
  ['5D495N200M', [1501, 1700]],
  ['200M1700N200M', [1001, 1200, 2901, 3000]],
  ['200M1800N200M', [1001, 1200]],
  ['5D', undefined],
  ['*', undefined],
])('the CIGAR %s covers %j of a sequence of 3,000 bases', async (cigar, blocks) => {
  expect((await alignmentsOf(samOf([{ start: 1001, cigar }], { chr1: 3000 })))[0]?.blocks).toEqual(blocks);
});

test.each([
  [['TS:A:-'], 0, '-'],
  [['TS:A:-'], 16, '-'],
  [['XS:A:-'], 16, '-'],
  [['ts:A:-'], 16, '+'],
  [['XS:i:40', 'XS:A:?', 'ts:i:3', 'ts:A:+'], 0, '+'],
  [['CO:Z:XS:A:+'], 0, '.'],
])('the tags %j with the flags %i give the strand %s', async (more, flags, strand) => {
  expect(await alignmentsOf(samOf(reads(1, GENE, { flags, more })))).toMatchObject([{ strand }]);
});

describe('odd alignments', () => {
  test('that write introns as deletions give the spliced transcript, and a warning', async () => {
    const rows = reads(5, GENE).map((row) => ({ ...row, cigar: row.cigar.replaceAll('N', 'D') }));
    const result = await open(samOf(rows));
    expect(transcripts(result)).toEqual([GENE]);
    expect(result.warnings).toEqual([expect.stringMatching(/read as introns.*read0x at chr1:1001/)]);
  });

  test('with shorter deletions and no intron get a warning', async () => {
    const rows = Array(9).fill({ start: 1001, cigar: '200M30D200M' });
    expect((await open(samOf(rows))).warnings).toEqual([expect.stringContaining('wrote no introns')]);
    expect((await open(samOf([...rows, ...reads(9, GENE)]))).warnings).toEqual([]);
  });

  test('that pass the end of their sequence give no exon beyond it', async () => {
    const result = await open(samOf(reads(5, GENE), { chr1: 2500 }));
    expect(transcripts(result)).toEqual(['1001-1200 1701-1900 2401-2500']);
    expect(result.warnings).toEqual([expect.stringContaining('past the end of their sequence')]);
  });

  test('that open with a gap do not cut the gene in which they are listed', async () => {
    const rows = tiled(GENE, 5);
    const odd = { start: 1100, cigar: '90000N100M' };
    expect((await open(samOf([...rows, odd]))).genes).toEqual((await open(samOf(rows))).genes);
  });
});

describe('filters', () => {
  const LENGTHS = { MT: 16_569, chr1: 9000 };
  const GOOD = reads(5, GENE, { quality: 10, tags: { XS: '+' } });
  const OTHER = '1001-1200 2401-2600';

  test.each([
    [{ ignoreDuplicates: true }, { flags: 0x400 }],
    [{ minMappingQuality: 10 }, { quality: 9 }],
    [{ ignoreSequences: ['chrM'] }, { on: 'MT' }],
  ])('%j gives what a file without those alignments does', async (options, more) => {
    const path = samOf([...GOOD, ...reads(5, OTHER, { tags: { XS: '+' }, ...more })], LENGTHS);
    expect(transcripts(await open(path)).sort()).toEqual([GENE, OTHER]);
    expect(await open(path, options)).toEqual(await open(samOf(GOOD, LENGTHS)));
  });

  test.each([
    [{ ignoreDuplicates: true }, /No alignment is flagged/],
    [{ minMappingQuality: 11 }, /left out every alignment/],
    [{ ignoreSequences: ['chrC'] }, /no sequence "chrC".*MT, chr1/],
  ])('%j, which does nothing or too much, gets a warning', async (options, warning) => {
    expect((await open(samOf(GOOD, LENGTHS), options)).warnings[0]).toMatch(warning);
  });
});

test('thresholds replace the defaults that they name', async () => {
  const path = samOf([...reads(50, GENE), ...reads(20, '1001-1200 2401-2600')]);
  const usual = await open(path);
  const strict = await open(path, { thresholds: { minJunctionReads: 21, minEndShare: undefined } });
  expect(transcripts(usual)).toHaveLength(2);
  expect(transcripts(strict)).toEqual([GENE]);
  expect(strict.genes[0].evidence.thresholds).toEqual({
    ...usual.genes[0].evidence.thresholds,
    minJunctionReads: 21,
  });
});
