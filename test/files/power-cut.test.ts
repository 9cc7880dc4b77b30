// A power cut keeps only what was synced: a file's bytes by syncing it, and its name by syncing its folder.
import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeAtomically } from '../../src-main/files/write-atomically';
import { scratchFolder } from '../setup/scratch';
import { tie } from '../workspace/graphs';
import { startSession } from '../workspace/session';
import { watchDisk } from './watched-disk';

const RECOVERY = 'data/recovery';
const JOURNAL = `${RECOVERY}/JOURNAL`;
const JOURNAL_REPLACED = [`sync ${RECOVERY}/TEMPORARY`, `rename to ${JOURNAL}`, `sync ${RECOVERY}`];
const PREFERENCES_REPLACED = ['sync data/TEMPORARY', 'rename to data/preferences.json', 'sync data'];
const PROJECT_REPLACED = ['sync TEMPORARY', 'rename to a.sluice', 'sync .'];

async function watchedSession() {
  const folder = scratchFolder();
  const disk = watchDisk(folder);
  const session = startSession(folder);
  await session.open('a.graph', tie('A') + tie('B'));
  await session.workspace.preferences.written;
  disk.steps.length = 0;
  /** The steps since it was last called, apart from those for the preferences. */
  const steps = async ({ workspace } = session) => {
    await workspace.preferences.written;
    const all = disk.steps.splice(0);
    let at = all.indexOf(PREFERENCES_REPLACED[0]);
    for (const step of at < 0 ? [] : PREFERENCES_REPLACED) all.splice((at = all.indexOf(step, at)), 1);
    return all;
  };
  return { ...session, disk, steps, journals: () => readdirSync(join(folder, RECOVERY)) };
}

it.each(['EPERM', 'EINVAL'])('syncs the renamed file where syncing a folder gives %s', async (code) => {
  const folder = scratchFolder();
  const disk = watchDisk(folder);
  disk.fault = (step) => step === 'sync .' && code;
  await writeAtomically(join(folder, 'out.txt'), 'new');
  expect(disk.steps).toEqual(['sync TEMPORARY', 'rename to out.txt', 'sync out.txt']);
});

it('the journal outwaits a virus scanner, and names a lasting hold', async () => {
  const { disk, constrain, invoke, page, journals } = await watchedSession();
  let refusals = 2;
  disk.fault = (step) => step === `rename to ${JOURNAL}` && refusals-- > 0 && 'EPERM';
  await constrain(0, 'a m d');
  expect([page.notices, journals()]).toEqual([[], [expect.stringMatching(/\.journal$/)]]);
  refusals = Infinity;
  await invoke('changeSettings', { timeout: 3 });
  expect(page.notices).toEqual([expect.stringContaining('is in use by another program')]);
  expect(journals()).toEqual([expect.stringMatching(/\.journal$/)]);
});

describe.skipIf(process.platform === 'win32')('where folders can be synced', () => {
  it('syncs the folder in which an output lands, also through a link', async () => {
    const folder = scratchFolder();
    mkdirSync(join(folder, 'real'));
    symlinkSync('real/out.txt', join(folder, 'link'));
    const { steps } = watchDisk(folder);
    await writeAtomically(join(folder, 'link'), 'new');
    expect(steps).toEqual(['sync real/TEMPORARY', 'rename to real/out.txt', 'sync real']);
  });

  it('each edit is on the disk, and the journal goes only once the project is', async () => {
    const { constrain, saveAs, steps } = await watchedSession();
    await constrain(0, 'a m d');
    expect(await steps()).toEqual(['sync data', ...JOURNAL_REPLACED]);
    await constrain(1, 'a m d');
    expect(await steps()).toEqual([`sync ${JOURNAL}`]);
    await saveAs('a.sluice');
    expect(await steps()).toEqual([...PROJECT_REPLACED, `remove ${JOURNAL}`, `sync ${RECOVERY}`]);
  });

  it('after an edit during a save, the journal is shortened only once the project is on the disk', async () => {
    const { disk, constrain, saveAs, steps, workspace } = await watchedSession();
    await constrain(0, 'a m d');
    await steps();
    disk.fault = (step) => void (step === 'sync TEMPORARY' && workspace.document.markChanged(1));
    await saveAs('a.sluice');
    expect(await steps()).toEqual([`sync ${JOURNAL}`, ...PROJECT_REPLACED, ...JOURNAL_REPLACED]);
  });

  it('a save whose name does not reach the disk has failed, and keeps the journal', async () => {
    const { disk, constrain, saveAs, page, journals } = await watchedSession();
    await constrain(0, 'a m d');
    disk.fault = (step) => step === 'sync .' && 'EIO';
    expect(await saveAs('a.sluice')).toBe('failed');
    expect(page.notices).toEqual([expect.stringContaining('the disk reported a fault')]);
    expect([page.state.document.unsaved, journals().length]).toEqual([true, 1]);
  });

  it('recovery removes the old journal only once the new one is on the disk', async () => {
    const { folder, constrain, steps } = await watchedSession();
    await constrain(0, 'a m d');
    await steps();
    const later = startSession(folder);
    await later.invoke('recover', { accept: true });
    expect(await steps(later)).toEqual([...JOURNAL_REPLACED, `remove ${JOURNAL}`, `sync ${RECOVERY}`]);
  });
});
