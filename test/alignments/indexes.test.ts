import { copyFileSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { bamOf, open, reads } from '../reads/made-bam';
import { fileOf, fixture } from './made-sam';

const FIRST = reads(3, '1001-1200 1701-1900');
const SECOND = reads(3, '50001-50200 50701-50900');
const region = 'chr1:50001-52000';
const BLAMES_INDEX = expect.stringMatching(/index .* is out of date.*samtools index/);

test.each([
  ['fewer reads', FIRST, [...FIRST, ...SECOND]],
  ['more reads', [...FIRST, ...reads(9000, '2001-2100'), ...SECOND], SECOND],
  ['as many reads elsewhere', reads(3, '90001-90200 90701-90900'), SECOND],
])('an index of a BAM that had %s is blamed and not used, however new it looks', async (_, before, now) => {
  const path = bamOf(now);
  const { genes } = await open(path, { region });
  expect(genes).toHaveLength(1);
  copyFileSync(`${bamOf(before)}.bai`, `${path}.bai`);
  expect(await open(path, { region })).toEqual({ genes, warnings: [BLAMES_INDEX] });
});

test('an index that fits is found behind a newer one that does not', async () => {
  const path = bamOf([...FIRST, ...SECOND]);
  const expected = await open(path, { region });
  copyFileSync(`${path}.bai`, path.replace(/bam$/, 'bai'));
  copyFileSync(`${bamOf(FIRST)}.bai`, `${path}.bai`);
  utimesSync(`${path}.bai`, new Date(), new Date(Date.now() + 9000));
  expect(await open(path, { region })).toEqual(expected);
});

test("a CRAM's index is checked too", async () => {
  const path = fileOf(readFileSync(fixture('reads.cram')), 'reads.cram');
  const { genes } = await open(path);
  writeFileSync(`${path}.crai`, gzipSync('0\t2001\t100\t400\t200\t300\n'));
  expect(await open(path, { region: 'chr1:1-500' })).toEqual({ genes, warnings: [BLAMES_INDEX] });
});
