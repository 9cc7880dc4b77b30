import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src-core/model/input-error';
import { bamOf, open, reads } from '../reads/made-bam';
import { alignmentsOf, fileOf, fixture, samOf, samText } from './made-sam';

const [SAM, BAM, CRAM] = ['sam', 'bam', 'cram'].map((format) => readFileSync(fixture(`reads.${format}`)));
const TEXT = SAM.toString();

test.each([
  ['BAM', BAM],
  ['SAM', SAM],
  ['CRAM without its genome', CRAM],
  ['gzipped BAM', gzipSync(BAM)],
  ['unzipped BAM', gunzipSync(BAM)],
  ['unzipped BAM that was gzipped again', gzipSync(gunzipSync(BAM))],
  ['gzipped SAM', gzipSync(SAM)],
  ['gzipped CRAM', gzipSync(CRAM)],
  ['SAM from Windows', `\ufeff${TEXT.replaceAll('\n', '\r\n')}\r\n`],
  ['SAM from PowerShell', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['SAM without its last line end', TEXT.trimEnd()],
])('a %s gives the same alignments, under any name', async (_, content) => {
  const plain = { sample: 0, sequence: 0, flags: 0, mateStart: 0, indels: 0, ambiguous: false };
  expect(await alignmentsOf(fileOf(content))).toEqual([
    {
      ...plain,
      name: 'pair',
      flags: 99,
      mateStart: 341,
      blocks: [101, 130, 331, 360],
      strand: '+',
      errors: 1.75 / 60,
    },
    {
      ...plain,
      name: 'edits',
      flags: 16,
      blocks: [101, 130, 331, 360],
      strand: '+',
      indels: 7,
      errors: 9 / 60,
    },
    { ...plain, name: 'repeat', blocks: [106, 130, 331, 370], strand: '+', ambiguous: true, errors: 0 },
    { ...plain, name: 'star', blocks: [111, 130, 331, 370], strand: '.', errors: 3 / 60 },
    { ...plain, name: 'pair', flags: 147, mateStart: 101, blocks: [341, 400], strand: '.', errors: 0 },
  ]);
});

test('records that span the pieces in which a file is read are whole', async () => {
  const rows = Array.from({ length: 30_000 }, (_, at) => reads(1, `${at + 1}-${at + 50} 90001-90050`)[0]);
  const bam = bamOf(rows);
  const expected = await alignmentsOf(bam);
  expect(expected.map(({ blocks }) => blocks[0])).toEqual(rows.map(({ start }) => start));
  for (const path of [samOf(rows), fileOf(gunzipSync(readFileSync(bam)))])
    expect(JSON.stringify(await alignmentsOf(path)) === JSON.stringify(expected)).toBe(true);
});

test('a region of a CRAM is read by its index', async () => {
  const { genes } = await open(fixture('reads.bam'));
  expect(genes).toHaveLength(1);
  expect(await open(fixture('reads.cram'), { region: 'chr1:350-360' })).toEqual({ genes, warnings: [] });
});

describe('a file that cannot be read', () => {
  const line = (cigar: string, more = {}) => samText([{ start: 1, cigar, ...more }]);
  test.each([
    [
      'unaligned reads',
      '@HD\tVN:1.6\tSO:queryname\nu\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\t*\n',
      /reads are not aligned/,
    ],
    ['only unmapped reads', line('*', { flags: 4 }), /reads are not aligned/],
    ['a FASTQ', gzipSync('@r1 x\nACGT\n+\nIIII\n'), /FASTQ.*not aligned/],
    ['no header', TEXT.replace(/^@.*\n/gm, ''), /no header.*samtools view -h/],
    ['no order', TEXT + TEXT.split('\n')[2], /SAM is not sorted.*chr1:101 comes after chr1:341/],
    ['a second header', TEXT + TEXT, /line 10: .*two files are joined/],
    ['a short line', `${TEXT}r\t0\tchr1`, /line 10: .*11 fields/],
    ['cut qualities', `${TEXT}r\t0\tchr1\t500\t9\t4M\t*\t0\t0\tACGT\tII`, /line 10: .*SEQ and QUAL/],
    ['a wrong CIGAR', line('50M20'), /line 2: .*"50M20" is no CIGAR/],
    ['a wrong position', line('50M', { start: '1e3' }), /line 2: .*POS is "1e3"/],
    ['an unlisted sequence', line('50M', { on: 'chr2' }), /line 2: .*"chr2"/],
    ['a sequence without a length', '@SQ\tSN:chr1\n', /line 1: .*LN/],
    ['a cut CRAM', CRAM.subarray(0, -38), /CRAM is truncated.*end-of-file/],
    ['a later CRAM', Buffer.from(CRAM).fill(4, 4, 5), /CRAM version 4/],
    ['a cut BAM in a whole gzip', gzipSync(BAM.subarray(0, -28)), /BAM is truncated.*end-of-file/],
    ['a cut gzip', gzipSync(SAM).subarray(0, -9), /cut short/],
  ])('has %s', async (_, content, cause) => {
    const path = fileOf(content);
    await expect(open(path)).rejects.toMatchObject({
      name: 'InputError',
      where: { file: path },
      message: expect.stringMatching(cause),
    });
  });

  test.each([
    ['SAM', SAM],
    ['CRAM', CRAM],
  ])(
    'is a %s with a damaged byte, which gives genes or an input error but never a crash',
    async (_, sound) => {
      let refused = 0;
      const property = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), async (at, value) => {
        await open(fileOf(Buffer.from(sound).fill(value, at, at + 1))).catch(
          (error) => (expect(error).toBeInstanceOf(InputError), refused++),
        );
      });
      await fc.assert(property, { seed: 1, numRuns: 150 });
      expect(refused).toBeGreaterThan(10);
    },
  );
});
