import { mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pairFiles } from '../../src-main/workspace/opening/locate-inputs';
import { samText } from '../alignments/made-sam';
import { reads } from '../reads/made-bam';
import { startSession, until } from './session';

const cassette = (at, included, skipped) => [
  ...reads(included, `${at + 1}-${at + 300} ${at + 1001}-${at + 1200} ${at + 2001}-${at + 2300}`),
  ...reads(skipped, `${at + 1}-${at + 300} ${at + 2001}-${at + 2300}`),
];
/** The first gene includes its middle exon in this many of 100 long reads. The second always does in half. */
const sample = (included, more = []) =>
  samText([...cassette(1000, included, 100 - included), ...cassette(11_000, 50, 50), ...more]);
const SKIPPING = [1301, 3000];
const SHEET = 'sample,file,group\nc1,c1.sam,ctrl\nc2,c2.sam,ctrl\nk1,k1.sam,kd\nk2,k2.sam,kd\n';

function experiment(folder?) {
  const session = startSession(folder);
  const { page, invoke, write } = session;
  if (!folder) {
    for (const [name, included] of Object.entries({ c1: 80, c2: 82, k1: 20, k2: 22 }))
      write(`${name}.sam`, sample(included));
  }
  const shown = (field) => page.state.document.samples.map((sample) => sample[field]);
  return {
    ...session,
    shown,
    path: (name) => join(session.folder, name),
    /** `change` is given the samples as edits that would change nothing. */
    edit(change) {
      const { id, samples } = page.state.document;
      const edits = samples.map(({ file, readAs, ...sample }, index) => ({ index, ...sample }));
      change(edits);
      return invoke('editSamples', { document: id, edits });
    },
    switchOf: (index, holds = (found) => found) =>
      until(() => holds(page.rows[index]?.switch) && page.rows[index].switch),
  };
}

async function openSheet() {
  const session = experiment();
  expect(await session.open('samples.csv', SHEET)).toBe('done');
  return session;
}

test('a sheet gives samples, groups and switches, and exports get them', async () => {
  const { page, shown, switchOf, select, exportAs, path } = await openSheet();
  expect(page.state.document).toMatchObject({ name: 'samples.csv', groups: ['ctrl', 'kd'], unsaved: false });
  expect(shown('readAs')).toEqual(Array(4).fill({ readType: 'long', library: 'fr' }));
  expect((await switchOf(0)).q).toBeLessThan(0.05);
  expect((await switchOf(1)).q).toBeGreaterThan(0.5);
  expect((await select(0)).switch.change).toBeCloseTo(0.6, 1);

  await exportAs('a.counts.tsv', { format: 'counts' });
  expect(readFileSync(path('a.counts.tsv'), 'utf8')).toMatch(/^transcript_id\tgene_id\tc1\tc2\tk1\tk2\n/);
  for (const input of ['samples.csv', 'k2.sam']) expect(await exportAs(input)).toBe('failed');
});

test('files that arrive together are samples, and groups need no new reading', async () => {
  const { opener, page, shown, edit, path, switchOf, invoke, exportAs } = experiment();
  expect(await opener.openPaths(['c1.sam', 'k1.sam', 'k2.sam'].map(path))).toBe('done');
  expect(page.state.document).toMatchObject({ name: 'c1.sam and 2 more', groups: null });
  expect([shown('name'), page.notices, page.app.recent]).toEqual([['c1', 'k1', 'k2'], [], []]);

  const { id } = page.state.document;
  await edit((edits) => edits.forEach((sample) => (sample.group = ` ${sample.name}\t`)));
  expect(page.state.document).toMatchObject({ id, groups: null, unsaved: true });
  await invoke('compareGroups', { document: id, groups: ['c1', 'k1'] });
  expect(await switchOf(0)).toMatchObject({ p: null, q: null, change: expect.closeTo(0.6, 1) });

  await invoke('compareGroups', { document: id, groups: ['k2', 'k1'] });
  await switchOf(0, (found) => found?.change < 0.1);
  await edit((edits) => (edits[2].group = 'renamed'));
  expect(page.state.document.groups).toEqual(['renamed', 'k1']);
  await exportAs('a.switches.tsv', { format: 'switches' });
  expect(readFileSync(path('a.switches.tsv'), 'utf8')).toMatch(/\t0\.02\d*\trenamed\tk1\t/);

  await edit((edits) => (edits[2].group = 'K1'));
  expect(shown('group')).toEqual(['c1', 'k1', 'k1']);

  await edit((edits) => edits.forEach((sample) => delete sample.group));
  await until(() => page.rows[0].switch === undefined);
});

test('bad input is named, and what was open stays open', async () => {
  const { opener, page, shown, edit, path, open, write, invoke, answers } = await openSheet();
  const { id } = page.state.document;
  write('other.sam', samText(cassette(1000, 5, 5), { chr1: 4_000_000 }));
  for (const bad of ['missing.bam', 'c1.sam', 'other.sam']) {
    expect(await opener.openPaths([path('c1.sam'), path(bad)])).toBe('failed');
    expect(page.notices.pop()).toContain(bad);
    answers.input.push(path(bad));
    const told = invoke('addSamples').then(() => page.notices.pop());
    expect(await told.catch(({ message }) => message)).toContain(bad);
  }
  expect(await open('twice.csv', 'sample,file\nsame,c1.sam\nsame,c2.sam\n')).toBe('failed');
  expect(page.notices.pop()).toMatch(/twice\.csv.*same/);

  await expect(edit((edits) => (edits[1].name = 'c1 '))).rejects.toThrow('Two samples are named "c1".');
  await expect(edit((edits) => (edits[1].name = ' '))).rejects.toThrow('A sample has no name.');
  await expect(edit((edits) => (edits[3].index = 4))).rejects.toThrow('not open');
  await expect(edit((edits) => (edits[0].file = path('other.sam')))).rejects.toThrow('malformed');
  await expect(invoke('compareGroups', { document: id, groups: ['kd', 'kd'] })).rejects.toThrow('different');
  expect(page.state.document).toMatchObject({ id, unsaved: false });
  expect(shown('name')).toEqual(['c1', 'c2', 'k1', 'k2']);
});

test('adding and removing samples makes the edits again, on the genes of all the reads', async () => {
  const { open, write, path, page, invoke, answers, at, select, shown, edit } = experiment();
  await open('c1.sam');
  await invoke('reread', { settings: { library: 'fr' } });
  expect(page.state.document.samples).toEqual([]);
  await invoke('setVerdict', { ...at(0), intron: SKIPPING, verdict: 'struck' });

  mkdirSync(path('more'));
  answers.input.push(write('more/c1.sam', sample(50, cassette(21_000, 20, 20))));
  expect(await invoke('addSamples')).toBe('done');
  expect([shown('name'), shown('library')]).toEqual([
    ['c1', 'c1_2'],
    ['fr', undefined],
  ]);
  expect(page.state.document).toMatchObject({ geneCount: 3, unsaved: true });
  const { gene, edited, result } = await select(0);
  expect([edited, result.transcripts.length]).toEqual([true, 1]);
  expect(gene.evidence.junctions.find(({ verdict }) => verdict)).toMatchObject({ sampleReads: [20, 50] });

  await invoke('setVerdict', { ...at(2), intron: [21_301, 23_000], verdict: 'struck' });
  expect(await edit((edits) => edits.pop())).toBe('done');
  expect(page.state.document).toMatchObject({ samples: [], geneCount: 3, readSettings: { library: 'fr' } });
  expect(page.state.document.warnings.at(-1)).toContain('kept at the end');
  expect((await select(0)).edited).toBe(true);
  const kept = await select(2);
  expect(kept.result.transcripts).toHaveLength(1);
  expect(JSON.stringify(kept.gene)).not.toContain('sample');
});

test('a new read type reads that sample again', async () => {
  const { edit, shown } = await openSheet();
  expect(await edit((edits) => (edits[1].readType = 'short'))).toBe('done');
  expect(shown('readAs').map(({ readType }) => readType)).toEqual(['long', 'short', 'long', 'long']);
});

test('large samples can be grouped before a region is chosen, and still wait after a crash', async () => {
  const first = experiment();
  first.workspace.largeBamBytes = 1000;
  const names = ['control-1', 'control-2', 'treated-1', 'treated-2'];
  await first.opener.openPaths(names.map((name) => resolve('examples/switch', `${name}.bam`)));
  await first.edit((edits) => edits.forEach((sample) => (sample.group = sample.name.slice(0, -2))));

  const { workspace, invoke, page } = startSession(first.folder);
  workspace.largeBamBytes = 1000;
  await invoke('recover', { accept: true });
  expect(page.state.document).toMatchObject({ reading: 'waiting', groups: ['control', 'treated'] });
  expect(await invoke('reread', { settings: { region: 'sim1:6839-6934' } })).toBe('done');
  expect(page.state.document).toMatchObject({ geneCount: 1, unsaved: true });
  expect((await until(() => page.rows[0]?.switch)).p).not.toBeNull();
});

test('a project holds the samples, the comparison and its gene, and asks once for files that have moved', async () => {
  const first = await openSheet();
  await first.edit((edits) => (edits[0].name = 'first'));
  await first.invoke('compareGroups', { document: first.page.state.document.id, groups: ['kd', 'ctrl'] });
  await first.select(1);
  await first.saveAs('a.sluice');
  const { samples } = first.page.state.document;
  const found = await first.switchOf(0);

  const { open, page, invoke, asked, answers, path, shown, switchOf } = experiment();
  for (const { file } of samples) renameSync(file, path(basename(file)));
  expect(await open(first.path('a.sluice'))).toBe('done');
  expect(page.state.document).toMatchObject({ groups: ['kd', 'ctrl'], savedGene: 1, unsaved: false });
  expect(page.state.document.samples).toEqual(samples);
  expect((await switchOf(0)).q).toBeCloseTo(found.q);

  answers.input.push(['k2.sam', 'k1.sam', 'c2.sam', 'c1.sam'].map(path));
  expect(await invoke('reread', { settings: {} })).toBe('done');
  expect(asked).toEqual([['input', 'c1.sam of sample first, with 3 more (or their sheet)']]);
  expect(shown('file')).toEqual(['c1.sam', 'c2.sam', 'k1.sam', 'k2.sam'].map(path));
  expect(page.state.document.groups).toEqual(['kd', 'ctrl']);
});

test('samples that only a project names are not read, but those chosen in an earlier session are', async () => {
  const first = await openSheet();
  await first.saveAs('a.sluice');
  await first.workspace.close();
  for (const [folder, outcome] of [
    [undefined, 'cancelled'],
    [first.folder, 'done'],
  ]) {
    const { open, invoke } = startSession(folder);
    await open(first.path('a.sluice'));
    expect(await invoke('reread', { settings: {} })).toBe(outcome);
  }
});

test.each(['the files', 'a project'])('names and groups come back after a crash, over %s', async (source) => {
  const first = await openSheet();
  if (source === 'a project') await first.saveAs('a.sluice');
  rmSync(first.path(source === 'a project' ? 'k1.sam' : 'samples.csv'));
  await first.edit((edits) => Object.assign(edits[0], { name: 'first', group: 'third' }));
  await first.invoke('compareGroups', { document: first.page.state.document.id, groups: ['kd', 'third'] });
  const { invoke, page, shown } = experiment(first.folder);
  expect(await invoke('recover', { accept: true })).toBe('done');
  expect(page.state.document).toMatchObject({ geneCount: 2, groups: ['kd', 'third'], unsaved: true });
  expect([shown('name')[0], page.notices]).toEqual(['first', []]);
});

describe('files that the user points to', () => {
  const pairs = (lost, picked) => Object.fromEntries(pairFiles(lost, picked));
  const lost = ['C:\\run\\a\\out.bam', 'C:\\run\\b\\out.bam'];

  test('are told apart by their folders where their names are alike', () =>
    expect(pairs(lost, ['/new/b/out.bam', '/new/a/out.bam'])).toEqual({
      [lost[0]]: '/new/a/out.bam',
      [lost[1]]: '/new/b/out.bam',
    }));

  test('are not guessed at, unless one was picked for the one that was asked for', () => {
    expect(pairs(lost, ['/x/out.bam', '/y/out.bam'])).toEqual({});
    expect(pairs(lost, ['/x/renamed.bam'])).toEqual({ [lost[0]]: '/x/renamed.bam' });
  });
});
