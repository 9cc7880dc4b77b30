import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { SWITCHED_GENE } from '../../examples/make-example-samples';
import { sluice } from '../setup/command';
import { scratchFolder } from '../setup/scratch';

const example = (name) => resolve('examples/switch', name);
const NAMES = ['control-1', 'control-2', 'treated-1', 'treated-2'];
const BAMS = NAMES.map((name) => example(`${name}.bam`));

function tableOf(text) {
  const [columns, ...rows] = text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(columns.map((name, at) => [name, row[at]])));
}

function sheetOf(groups) {
  const sheet = join(scratchFolder(), 'sheet.csv');
  writeFileSync(
    sheet,
    ['sample,file,group', ...groups.map((group, at) => `${NAMES[at]},${BAMS[at]},${group}`)].join('\n'),
  );
  return sheet;
}

test('one run writes transcripts, counts and switches that agree', () => {
  const cwd = scratchFolder();
  const outputs = ['-o', 'x.gtf', '--also', 'x.counts.tsv', '--also', 'x.switches.tsv'];
  const run = sluice(
    ['decompose', '--samples', example('samples.csv'), '--annotation', example('annotation.gtf'), ...outputs],
    { cwd },
  );
  expect(run.status, run.stderr).toBe(0);
  const [gtf, counts, switches] = ['gtf', 'counts.tsv', 'switches.tsv'].map((name) =>
    readFileSync(join(cwd, `x.${name}`), 'utf8'),
  );

  const transcripts = [
    ...gtf.matchAll(/\ttranscript\t.*gene_id "(.*?)"; transcript_id "(.*?)";.* reads "(.*?)"/g),
  ];
  expect(Object.keys(tableOf(counts)[0])).toEqual(['transcript_id', 'gene_id', ...NAMES]);
  expect(
    tableOf(counts).map((row) => [
      row.gene_id,
      row.transcript_id,
      NAMES.reduce((sum, name) => sum + Number(row[name]), 0),
    ]),
  ).toEqual(transcripts.map(([, gene, id, reads]) => [gene, id, expect.closeTo(Number(reads), 1)]));
  const [switched, ...others] = tableOf(switches).filter(({ q }) => Number(q) <= 0.05);
  expect(others).toEqual([]);
  expect(switched).toMatchObject({
    gene_name: SWITCHED_GENE,
    group_before: 'control',
    group_after: 'treated',
  });
  expect(switched.rising_share_after - switched.rising_share_before).toBeGreaterThan(0.5);
  expect(gtf).toContain(`transcript_id "${switched.rising_transcript}"`);
});

test('files are samples named after them, and so is a lone one', () => {
  const columnsOf = (...files) =>
    sluice(['decompose', ...files, '--format', 'counts'])
      .stdout.split('\n')[0]
      .split('\t')
      .slice(2);
  expect(columnsOf(BAMS[0], BAMS[2])).toEqual(['control-1', 'treated-1']);
  expect(columnsOf(BAMS[1])).toEqual(['control-2']);
});

test('with three groups the user picks two, and without replicates there is no p-value', () => {
  const args = ['decompose', sheetOf(['a', 'b', 'c']), '--format', 'switches'];
  expect(sluice(args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('Choose two of "a", "b", "c"'),
  });
  const [largest] = tableOf(sluice([...args, '--compare', 'c,a']).stdout).sort((a, b) => b.change - a.change);
  expect(largest).toMatchObject({ p: '', q: '', group_before: 'c', group_after: 'a' });
  expect(Number(largest.change)).toBeGreaterThan(0.5);
});

test.each([
  [['--also', 'x.txt'], 'its extension must name a format'],
  [['--also', './x.gtf'], 'given as an output twice'],
  [['--also', 'x.switches.tsv'], 'switches need two groups'],
  [['--also', 'no-folder/x.counts.tsv'], 'no-folder/x.counts.tsv'],
  [['--also', 'x.counts.tsv', 'gone.bam'], 'gone.bam: there is no such file'],
  [['--samples', 'sheet.csv'], '--samples takes the place of the input'],
])('%j is refused, and no file is changed', (flags, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'x.gtf'), 'earlier');
  expect(sluice(['decompose', BAMS[0], BAMS[1], '-o', 'x.gtf', ...flags], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'x.gtf'), 'utf8')]).toEqual([['x.gtf'], 'earlier']);
});

test('parts that are not of one whole are refused', () => {
  const cwd = scratchFolder();
  const part = (name, region, ...flags) =>
    expect(sluice(['part', BAMS[0], BAMS[1], '--region', region, '-o', name, ...flags], { cwd }).status).toBe(
      0,
    );
  part('whole', 'sim1');
  part('piece', 'sim1:1-30000');
  part('strict', 'sim1:1-30000', '--min-mapq', '9');
  writeFileSync(join(cwd, 'cut'), readFileSync(join(cwd, 'whole'), 'utf8').replace(/\d+\n$/, ''));
  for (const [parts, message] of [
    [['whole', 'whole'], 'Give each part once'],
    [['whole', 'piece'], 'whole has genes of sim1 too'],
    [['whole', 'strict'], 'strict: it differs from whole in its minMappingQuality'],
    [['cut'], 'cut: the part is incomplete'],
    [[example('samples.csv')], 'this is no part'],
  ]) {
    expect(sluice(['gather', ...parts, '-o', 'x.gtf'], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  }
  expect(existsSync(join(cwd, 'x.gtf'))).toBe(false);
});

test('counts.tsv holds the counts with --also, and with -o the transcripts as ever, with a warning', () => {
  const cwd = scratchFolder();
  const flags = ['-o', 'events.tsv', '--also', 'counts.tsv', '--also', 'switches.tsv', '--compare', 'B,a'];
  const { stderr } = sluice(['decompose', sheetOf(['a', 'a', 'b', 'b']), ...flags], { cwd });
  const firstRow = (name) => tableOf(readFileSync(join(cwd, name), 'utf8'))[0];
  expect(Object.keys(firstRow('counts.tsv'))).toEqual(['transcript_id', 'gene_id', ...NAMES]);
  expect(firstRow('switches.tsv')).toMatchObject({ group_before: 'b', group_after: 'a' });
  expect(firstRow('events.tsv')).toHaveProperty('tpm');
  expect(stderr).toContain('For "Splicing events", add --format events.');
});

test('sequences refuses a region, which a workflow would lose', () => {
  const { status, stderr } = sluice(['sequences', BAMS[0], '--region', 'sim1']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('--region cannot be used')]);
});
