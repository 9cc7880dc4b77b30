import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { verifyResult } from '../../src-core/verify/verify';
import { chain, hard, pathsOf, skip, tie } from '../workspace/graphs';
import { launchDriven } from './desktop-driver';
import { breakDisk, endWorkers, starveWorkers, watchWorkers } from './desktop-sabotage';

const EDITED_PATHS = ['s a m d t', 's b m c t'];
let sluice;

beforeAll(async () => {
  sluice = await launchDriven();
  await watchWorkers(sluice.app);
  await sluice.invoke('changeSettings', { timeout: 600 });
});
afterAll(() => sluice?.close());

async function openEdited(name, rest = '') {
  await sluice.open(name, tie('EDITED') + rest);
  await sluice.constrain(0, 'a m d');
}

async function expectEditKept() {
  expect((await sluice.state()).document.unsaved).toBe(true);
  expect(pathsOf(await sluice.select(0))).toEqual(EDITED_PATHS);
}

test('a worker that dies or runs out of memory costs one search', async () => {
  await openEdited('workers.graph', hard() + skip('STARVED'));
  const run = sluice.invoke('solveAll', { method: 'exact' });
  await expect.poll(async () => (await sluice.state()).run?.searches).toMatchObject([{ index: 1 }]);
  await endWorkers(sluice.app);
  expect(await run).toBe('done');
  await sluice.invoke('selectGene', await sluice.at(1));
  await expect.poll(sluice.view).toMatchObject({ index: 1, solving: 'minimum' });
  await endWorkers(sluice.app);
  await sluice.shows('The solver ended unexpectedly');
  await expectEditKept();

  await endWorkers(sluice.app);
  const repair = await starveWorkers(sluice.app);
  await sluice.invoke('changeSettings', { balance: false });
  await sluice.select(2);
  await sluice.shows('ran out of memory');
  await repair();
  await sluice.clickMenu('solve-gene');
  await expect.poll(sluice.view).toMatchObject({ index: 2, result: { status: 'optimal' } });
  await expectEditKept();
});

test.each([
  ['full', 'the disk is full'],
  ['read-only', 'you may not write there'],
])('a %s disk leaves the earlier files and the edits as they were', async (fault, message) => {
  await openEdited(`${fault}.graph`);
  const earlier = [sluice.write('earlier.sluice', 'project'), sluice.write('earlier.gtf', 'export')];
  const before = readdirSync(sluice.folder);
  const repair = await breakDisk(sluice.app, sluice.folder, fault);
  expect(await sluice.saveAs(earlier[0])).toBe('failed');
  await sluice.shows(`earlier.sluice: ${message}`);
  expect(await sluice.exportAs(earlier[1])).toBe('failed');
  await sluice.shows(`earlier.gtf: ${message}`);
  await repair();
  expect(earlier.map((path) => readFileSync(path, 'utf8'))).toEqual(['project', 'export']);
  expect(readdirSync(sluice.folder)).toEqual(before);
  await expectEditKept();
});

test('the input is never written over', async () => {
  await openEdited('input.graph');
  const input = join(sluice.folder, 'input.graph');
  expect([await sluice.exportAs(input), await sluice.saveAs(input)]).toEqual(['failed', 'failed']);
  await sluice.shows('it is an input, and would be lost');
  expect(readFileSync(input, 'utf8')).toBe(tie('EDITED'));
});

test.each(['changes', 'vanishes'])(
  'an input that %s is reported, and the open genes stay whole',
  async (how) => {
    await openEdited(`${how}.graph`, skip('UNSEEN'));
    if (how === 'changes') sluice.write('changes.graph', 'nonsense');
    else rmSync(join(sluice.folder, 'vanishes.graph'));
    await expect.poll(sluice.state).toMatchObject({ document: { inputChanged: true } });
    await sluice.shows('changed');
    expect(await sluice.invoke('reread', { settings: {} })).toBe(how === 'changes' ? 'failed' : 'cancelled');
    await expectEditKept();
    expect(await sluice.exportAs(join(sluice.folder, 'whole.gtf'))).toBe('done');
    expect(readFileSync(join(sluice.folder, 'whole.gtf'), 'utf8')).toContain('UNSEEN.t2');
  },
);

test('opening another file stops the run, and none of its results reach the new file', async () => {
  await sluice.open('running.graph', tie('FIRST') + hard());
  const run = sluice.invoke('solveAll', { method: 'exact' });
  await expect.poll(async () => (await sluice.state()).run?.searches).toHaveLength(1);
  await sluice.open('other.graph', skip('ONE') + skip('TWO'));
  expect(await run).toBe('cancelled');
  expect((await sluice.state()).run).toBeNull();
  expect(pathsOf(await sluice.select(1))).toEqual(['s a t', 's t']);
});

test('Solve, Cancel and edits in quick turns never show a stale result', async () => {
  await sluice.open('turns.graph', tie('TIED') + hard());
  const { gene } = await sluice.select(0);
  const [tied, long] = [await sluice.at(0), await sluice.at(1)];
  const turns = ['a m c', 'a m d'].flatMap((names) => [
    ['selectGene', long],
    ['solveGene', long],
    ['solveAll', {}],
    ['cancelSolve', { scope: 'all' }],
    ['selectGene', tied],
    ['setConstraints', { ...tied, revision: 0, constraints: [chain(gene, names)] }],
  ]);
  const views = await sluice.inPage(`(async () => {
    seen.views.length = 0;
    const pending = [];
    for (let round = 0; round < 12; round += 3) {
      for (const request of ${JSON.stringify(turns)}) {
        pending.push(sluice.invoke(...request));
        await new Promise((resolve) => setTimeout(resolve, round));
      }
    }
    await Promise.all(pending);
    return seen.views.filter(({ result }) => result);
  })()`);
  const { settings } = await sluice.state();
  expect(views.length).toBeGreaterThan(0);
  expect(views.map(({ gene, result }) => verifyResult(gene, result, settings)).filter(Boolean)).toEqual([]);
  await expectEditKept();
  await expect.poll(sluice.state).toMatchObject({ run: null });
});

test('the page comes back after a crash, at the same gene and with its edits', async () => {
  await openEdited('crash.graph', skip('WATCHED'));
  await sluice.select(1);
  await sluice.app.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0];
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((resolve) => webContents.once('did-finish-load', () => resolve(true)));
  });
  await sluice.shows('No work was lost');
  await sluice.record();
  expect(await sluice.view()).toMatchObject({ gene: { id: 'WATCHED' } });
  await expectEditKept();
});
