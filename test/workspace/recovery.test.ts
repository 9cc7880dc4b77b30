import { appendFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { RecoveryJournal } from '../../src-main/workspace/document/recovery-journal';
import { pathsOf, tie } from './graphs';
import { startSession, until } from './session';

// A second session in the same folder sees what a session would find after the first was killed.

const journalsIn = (folder) =>
  readdirSync(join(folder, 'data', 'recovery')).map((name) => join(folder, 'data', 'recovery', name));

async function editedSession() {
  const session = startSession();
  await session.open('a.graph', tie('A') + tie('B') + tie('C'));
  await session.constrain(1, 'a m c');
  await session.constrain(1, 'a m d');
  return session;
}

async function recovered(folder) {
  const session = startSession(folder);
  expect(await session.invoke('recover', { accept: true })).toBe('done');
  await until(() => session.page.rows.length === session.page.state.document.geneCount);
  return { ...session, edits: session.page.rows.map(({ id, edited }) => [id, edited]) };
}

test('edits and settings come back, even after a torn last line and a second crash', async () => {
  const { folder, invoke } = await editedSession();
  await invoke('changeSettings', { timeout: 3 });
  appendFileSync(journalsIn(folder)[0], '2\t{"gene":{"id');
  expect(startSession(folder).page.state.recovery).toMatchObject({ name: 'a.graph' });
  await recovered(folder);
  const { page, select, edits } = await recovered(folder);
  expect(edits).toEqual([
    ['A', false],
    ['B', true],
    ['C', false],
  ]);
  expect(page.state).toMatchObject({ recovery: null, settings: { timeout: 3 }, document: { unsaved: true } });
  expect(pathsOf(await select(1))).toEqual(['s a m d t', 's b m c t']);
  expect(journalsIn(folder)).toHaveLength(1);
});

test('changes since the last save come back on top of the project', async () => {
  const { folder, saveAs, constrain, invoke, at } = await editedSession();
  await constrain(0, 'a m d');
  await saveAs('a.sluice');
  expect(journalsIn(folder)).toEqual([]);
  await constrain(2, 'a m d');
  await invoke('resetGene', at(1));
  rmSync(join(folder, 'a.graph'));
  const { page, edits } = await recovered(folder);
  expect(edits).toEqual([
    ['A', true],
    ['B', false],
    ['C', true],
  ]);
  expect(page.state.document.projectPath).toBe(join(folder, 'a.sluice'));
});

test('edited genes come back even if the input has gone', async () => {
  const { folder } = await editedSession();
  rmSync(join(folder, 'a.graph'));
  const { page, edits } = await recovered(folder);
  expect(edits).toEqual([['B', true]]);
  expect(page.notices.at(-1)).toMatch(/Only part of the file was recovered.*a\.graph/);
});

test('an offer stands until it is answered, and work that was given up is not offered', async () => {
  const { folder } = await editedSession();
  const next = startSession(folder);
  await next.open('b.graph', tie('D'));
  await next.constrain(0, 'a m d');
  await next.workspace.close();
  const last = startSession(folder);
  expect(last.page.state.recovery.name).toBe('a.graph');
  await last.invoke('recover', { accept: false });
  expect(last.page.state.recovery).toBeNull();
  expect(journalsIn(folder)).toEqual([]);
});

test('a long search is unsaved work, and comes back without being repeated', async () => {
  const { open, select, workspace, page, folder } = startSession();
  await open('a.graph', tie('A'));
  const solve = workspace.pool.solve.bind(workspace.pool);
  workspace.pool.solve = (gene, options, events) => (
    events.onProgress({ seconds: 60 }),
    solve(gene, options, events)
  );
  await select(0);
  expect(page.state.document.unsaved).toBe(true);
  expect((await recovered(folder)).page.rows).toMatchObject([{ status: 'optimal', unique: false }]);
});

test('a journal that cannot be written is reported once, and catches up when it can be', async () => {
  const { open, constrain, write, page, folder, workspace } = startSession();
  await open('a.graph', tie('A') + tie('B'));
  await workspace.preferences.written;
  const obstacle = write('data/recovery', '');
  await constrain(0, 'a m c');
  await constrain(0, 'a m d');
  expect(page.notices).toEqual([expect.stringContaining('Save the project soon')]);
  rmSync(obstacle);
  await constrain(1, 'a m d');
  expect((await recovered(folder)).edits).toEqual([
    ['A', true],
    ['B', true],
  ]);
});

test.each([
  ['the new one is written', ({ constrain }) => constrain(0, 'a m d'), 1],
  ['the project is saved', ({ saveAs }) => saveAs('a.sluice'), 0],
  ['the work is given up', ({ workspace }) => workspace.close(), 0],
])('if a new reading cannot write its journal, the old one stays until %s', async (_, act, left) => {
  const session = await editedSession();
  const [old] = journalsIn(session.folder);
  const rewrite = vi.spyOn(RecoveryJournal.prototype, 'rewrite').mockImplementation(() => {
    throw new Error('The disk is full.');
  });
  try {
    for (let turn = 0; turn < 2; turn++)
      expect(await session.invoke('reread', { settings: {} })).toBe('done');
  } finally {
    rewrite.mockRestore();
  }
  expect(journalsIn(session.folder)).toEqual([old]);
  await act(session);
  expect(journalsIn(session.folder)).not.toContain(old);
  expect(journalsIn(session.folder)).toHaveLength(left);
});
