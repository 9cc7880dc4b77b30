import { once } from 'node:events';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../setup/scratch';
import { pathsOf, skip, tie } from '../workspace/graphs';
import { launchDriven } from './desktop-driver';
import { breakDisk } from './desktop-sabotage';

async function launch(options) {
  const sluice = await launchDriven(options);
  onTestFinished(sluice.close);
  return sluice;
}

const windowOf = ({ app }) => app.firstWindow().then((page) => app.browserWindow(page));

test('a kill during a save and an export spoils neither file, and the edits are offered back', async () => {
  const [folder, userDataDir] = [scratchFolder(), scratchFolder()];
  const [input, project, gtf] = ['a.graph', 'a.sluice', 'a.gtf'].map((name) => join(folder, name));
  writeFileSync(input, tie('SAVED') + tie('UNSAVED'));
  const first = await launch({ userDataDir, args: [input] });
  await first.opened('a.graph');
  await first.constrain(0, 'a m d');
  expect([await first.saveAs(project), await first.exportAs(gtf)]).toEqual(['done', 'done']);
  const before = [readFileSync(project), readFileSync(gtf)];

  await first.constrain(1, 'a m d');
  await breakDisk(first.app, folder, 'stuck');
  await first.clickMenu('save');
  first.exportAs(gtf).catch(() => {});
  const halfWritten = () => readdirSync(folder).filter((name) => statSync(join(folder, name)).size === 5);
  await expect.poll(halfWritten).toHaveLength(2);
  await first.kill();
  expect([readFileSync(project), readFileSync(gtf)]).toEqual(before);

  const second = await launch({ userDataDir });
  await second.page.getByRole('button', { name: /^(recover|restore)/i }).click();
  await second.opened('a.sluice');
  for (const index of [0, 1]) expect(pathsOf(await second.select(index))).toEqual(['s a m d t', 's b m c t']);
  expect((await second.state()).document.unsaved).toBe(true);
});

test('files arrive by drop and second launch, closing asks, and the next start remembers', async () => {
  const [folder, userDataDir] = [scratchFolder(), scratchFolder()];
  const first = await launch({ userDataDir });
  const data = { items: [], files: [first.write('dropped.graph', skip('DROPPED'))], dragOperationsMask: 1 };
  const devTools = await first.page.context().newCDPSession(first.page);
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await devTools.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  }
  await first.opened('dropped.graph');

  first.write('handed over.graph', tie('HANDED'));
  expect(await first.launchAgain(['handed over.graph'])).toBe(0);
  await first.opened('handed over.graph');
  await first.constrain(0, 'a m d');
  await first.clickMenu('theme-dark');
  await first.invoke('changePreferences', { view: { pane: 321 } });
  await first.resize(1010, 640);
  const window = await windowOf(first);
  const size = await window.evaluate((window) => window.getSize());
  expect(await window.evaluate((window) => window.getTitle())).toBe('• handed over.graph – Sluice');

  await first.dialogs.answerMessage('Cancel');
  await window.evaluate((window) => window.close());
  await expect
    .poll(first.dialogs.shown)
    .toMatchObject([{ options: { message: 'Save your work on handed over.graph?' } }]);
  await first.dialogs.answerMessage('Save');
  await first.dialogs.answerSave(join(folder, 'kept.sluice'));
  const exited = once(first.app.process(), 'exit');
  await first.app.evaluate(({ app }) => app.quit());
  expect(await exited).toEqual([0, null]);

  const second = await launch({ userDataDir });
  expect(await (await windowOf(second)).evaluate((window) => window.getSize())).toEqual(size);
  expect(await second.inPage(`matchMedia('(prefers-color-scheme: dark)').matches`)).toBe(true);
  const { preferences, recent } = await second.inPage('seen.app');
  expect(preferences.view.pane).toBe(321);
  expect(recent.map(({ name }) => name)).toEqual(['kept.sluice', 'handed over.graph', 'dropped.graph']);
  expect((await second.state()).recovery).toBeNull();
  await second.clickMenu('recent-0');
  await second.opened('kept.sluice');
  expect(await second.select(0)).toMatchObject({ edited: true });

  // Playwright's own key presses never reach the menu.
  await second.app.evaluate(({ BrowserWindow }) => {
    const modifiers = [process.platform === 'darwin' ? 'meta' : 'control'];
    BrowserWindow.getAllWindows()[0].webContents.sendInputEvent({ type: 'keyDown', keyCode: 'W', modifiers });
  });
  await expect.poll(second.state).toMatchObject({ document: null });
});
