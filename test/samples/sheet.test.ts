import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isSampleSheet, readSampleSheet } from '../../src-main/input/sample-sheet';
import { scratchFolder } from '../setup/scratch';

async function read(content) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'bams'));
  for (const name of ['a.bam', 'b é.bam']) writeFileSync(join(folder, 'bams', name), '');
  const sheet = join(folder, 'sheet.csv');
  writeFileSync(sheet, content);
  const warnings = [];
  const samples = await readSampleSheet(sheet, { onWarning: (text) => warnings.push(text) });
  return {
    sheet,
    warnings,
    samples: samples.map((sample) => ({
      ...sample,
      file: sample.file.slice(folder.length + 1).replace('\\', '/'),
    })),
  };
}

const CLEAN = 'sample,file,group\nA,bams/a.bam,none\nB,bams/b é.bam,treated\n';

test.each([
  ['as it is', CLEAN],
  ['with tabs and Windows line ends', CLEAN.replaceAll(',', '\t').replaceAll('\n', '\r\n')],
  ['with semicolons, a mark and empty rows', `\uFEFF${CLEAN.replaceAll(',', ';')};;\n;;\n`],
  ['in UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le')],
  ['in a code page', Buffer.from(CLEAN, 'latin1')],
  [
    'quoted, with other columns',
    '"Notes","GROUP","Sample Name","File"\n"x, y","none","A","bams/a.bam"\n"","treated"," B ","bams/b é.bam"',
  ],
  ['with paths from Windows', CLEAN.replace('bams/a.bam', 'bams\\A.BAM')],
])('a sheet reads the same %s', async (_, content) => {
  const { samples, sheet } = await read(content);
  expect(samples).toEqual([
    { name: 'A', file: 'bams/a.bam', group: 'none' },
    { name: 'B', file: 'bams/b é.bam', group: 'treated' },
  ]);
  expect(await isSampleSheet(sheet)).toBe(true);
});

test('groups that differ only in letter case are one, with a warning', async () => {
  const { samples, warnings } = await read(CLEAN.replace('none', 'Treated'));
  expect(samples.map(({ group }) => group)).toEqual(['Treated', 'Treated']);
  expect(warnings).toEqual([expect.stringContaining('"treated" was taken for "Treated"')]);
});

test('a sample may state its read type and library, and have no group', async () => {
  const { samples } = await read(
    'sample,file,read_type,library\nA,bams/a.bam,Long,\nB,bams/b é.bam,,reverse\n',
  );
  expect(samples).toEqual([
    { name: 'A', file: 'bams/a.bam', readType: 'long' },
    { name: 'B', file: 'bams/b é.bam', library: 'rf' },
  ]);
});

test('a column that only names the libraries is passed over', async () => {
  const { samples } = await read('sample,file,library\nA,bams/a.bam,lib-7\n');
  expect(samples).toEqual([{ name: 'A', file: 'bams/a.bam' }]);
});

test.each([
  [CLEAN.replace('B,', 'A,'), 'line 3: two samples are named "A"'],
  [CLEAN.replace('B,', ','), 'line 3: a sample has no name'],
  [CLEAN.replace('A,', 'gene_id,'), 'line 2: "gene_id" names a column of the counts'],
  [
    CLEAN.replace('a.bam', 'c.bam'),
    /line 2: the sample "A" has the file .*c\.bam, but there is no such file/,
  ],
  [CLEAN.replace('bams/a.bam', ''), 'line 2: the sample "A" has no file'],
  ['sample,file,library\nA,bams/a.bam,rf\nB,bams/b é.bam,rff', 'line 3: "rff" is no library type'],
  ['sample,file\n', 'the sheet lists no samples'],
  ['sample,group\nA,x\n', 'A sample sheet has the columns sample, file'],
])('a faulty sheet is refused with its place', async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('other inputs are not taken for sheets', async () => {
  for (const path of [
    'examples/example.graph',
    'examples/example.bam',
    'examples',
    'gone.csv',
    'test/workspace/fixtures/version-3-samples.sluice',
  ])
    expect(await isSampleSheet(path)).toBe(false);
});
