import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { groupFiles } from '../../src-main/workspace/opening/group-files';
import { many, pathsOf, skip, tie } from './graphs';
import { startSession, until } from './session';

const cutShort = () => {
  const zipped = gzipSync(many(20_000));
  return zipped.subarray(0, zipped.length - 100);
};

test('sends every row once the file is read, and remembers the file', async () => {
  const { open, page, folder, workspace } = startSession();
  expect(await open('a.graph', many(4000))).toBe('done');
  await until(() => page.rows[3999]);
  expect(page.rows.map(({ id }) => id)).toEqual(Array.from({ length: 4000 }, (_, i) => `G${i}`));
  expect(page.rows[1]).toMatchObject({ reads: 6, junctions: 8, status: 'unsolved', transcripts: null });
  expect(page.state).toMatchObject({ task: null, document: { reading: 'complete', unsaved: false } });
  await workspace.preferences.written;
  expect(startSession(folder).page.app.recent).toEqual([{ name: 'a.graph', path: join(folder, 'a.graph') }]);
});

test.each([
  ['missing', undefined],
  ['empty', ''],
  ['cut short after its first genes', cutShort()],
])('keeps what was open, with its edits, when a file is %s', async (_, content) => {
  const { open, page, answers, constrain, select } = startSession();
  await open('a.graph', tie('A'));
  await constrain(0, 'a m d');
  answers.unsaved.push('discard');
  expect(await open('bad.graph', content)).toBe('failed');
  expect(page.notices.at(-1)).toContain('bad.graph');
  expect(page.state.document).toMatchObject({ name: 'a.graph', geneCount: 1, unsaved: true });
  expect(pathsOf(await select(0))).toEqual(['s a m d t', 's b m c t']);
});

test('cancelling goes back, or keeps the genes read so far', async () => {
  const { open, page, invoke, write } = startSession();
  await open('a.graph', tie('A'));
  write('big.graph', many(60_000));
  for (const keep of [false, true]) {
    const outcome = open('big.graph');
    await until(() => page.state.document.name === 'big.graph');
    await invoke('cancelTask', { keep });
    expect(await outcome).toBe('cancelled');
    expect(page.state.document).toMatchObject(
      keep ? { name: 'big.graph', reading: 'partial' } : { name: 'a.graph' },
    );
  }
});

test('the last of several files opened at once wins', async () => {
  const { open, page } = startSession();
  const outcomes = await Promise.all([
    open('a.graph', many(9000)),
    open('b.graph', tie('B')),
    open('c.graph', tie('C')),
  ]);
  expect(outcomes).toEqual(['cancelled', 'cancelled', 'done']);
  expect(page.state.document.name).toBe('c.graph');
});

test('asks before unsaved work is replaced, and goes on only if it is saved or given up', async () => {
  const { open, page, answers, constrain, folder } = startSession();
  await open('a.graph', tie('A'));
  await constrain(0, 'a m d');
  answers.unsaved.push('cancel', 'save', 'save', 'save');
  answers.output.push(undefined, join(folder, 'missing', 'a.sluice'), join(folder, 'a'));
  for (let refused = 0; refused < 3; refused++) expect(await open('b.graph', tie('B'))).toBe('cancelled');
  expect(await open('b.graph')).toBe('done');
  expect(await open('a.sluice')).toBe('done');
  expect(await until(() => page.rows[0])).toMatchObject({ id: 'A', edited: true, constraints: 1 });
});

test('reading again keeps the edits and results of unchanged genes, and edited genes that changed', async () => {
  const { open, page, write, constrain, select, invoke } = startSession();
  await open('a.graph', tie('SAME') + tie('CHANGED') + skip('SOLVED') + skip('GONE'));
  await constrain(0, 'a m d');
  await constrain(1, 'a m d');
  await select(2);
  write('a.graph', skip('SOLVED') + tie('CHANGED', 7) + tie('SAME') + 'subpaths\nb m c 1\n');
  await until(() => page.state.document.inputChanged);
  const outcome = invoke('reread', { settings: {} });
  await until(() => page.state.task);
  await expect(invoke('resetGene', { document: 1, index: 0 })).rejects.toThrow('being opened');
  expect(await outcome).toBe('done');
  await until(() => page.rows[3]);
  expect(page.rows.map(({ id, edited, constraints, status }) => [id, edited, constraints, status])).toEqual([
    ['SOLVED', false, 0, 'optimal'],
    ['CHANGED', false, 0, 'unsolved'],
    ['SAME', true, 2, 'unsolved'],
    ['CHANGED_edited', true, 1, 'optimal'],
  ]);
  expect(page.state.document).toMatchObject({ unsaved: true, inputChanged: false });
  expect(page.state.document.warnings.at(-1)).toContain('CHANGED_edited');
});

test('unsaved work counts as unsaved while its input is being read again', async () => {
  const { open, page, constrain, invoke } = startSession();
  await open('a.graph', many(20_000));
  await constrain(19_999, 'a m d');
  const outcome = invoke('reread', { settings: {} });
  await until(() => page.state.document.id === 2);
  expect(page.state.document).toMatchObject({ reading: 'reading', unsaved: true });
  await outcome;
});

test('a path that only a project names is not read until the user points to it', async () => {
  const first = startSession();
  await first.open('a.graph', tie('A'));
  await first.saveAs('a.sluice');
  const { open, invoke, asked, answers, write, page } = startSession();
  await open(join(first.folder, 'a.sluice'));
  expect(await invoke('reread', { settings: {} })).toBe('cancelled');
  expect(asked).toEqual([['input', 'a.graph']]);

  answers.input.push(write('moved.graph', readFileSync(join(first.folder, 'a.graph'))));
  rmSync(join(first.folder, 'a.graph'));
  expect(await invoke('reread', { settings: {} })).toBe('done');
  expect(page.state.document).toMatchObject({
    name: 'a.sluice',
    input: { name: 'moved.graph' },
    unsaved: true,
  });
});

test('files that arrive together are sorted into an input and its companions', async () => {
  expect(await groupFiles(['r.bam.bai', 'g.GTF.gz', 'r.bam', 'g.fa', 'other.graph'])).toMatchObject({
    path: 'r.bam',
    options: { annotationFile: 'g.GTF.gz', genomeFile: 'g.fa' },
    ignored: ['other.graph'],
  });
  expect(await groupFiles(['g.fa', 'a.gtf', 'b.gtf'])).toMatchObject({
    path: 'a.gtf',
    options: { annotationFile: undefined, genomeFile: 'g.fa' },
    ignored: ['b.gtf'],
  });
  expect((await groupFiles(['r.bam.bai'])).path).toBe('r.bam.bai');
});
