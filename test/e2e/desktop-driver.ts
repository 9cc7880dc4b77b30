// Drives the main process through `window.sluice`, as the page does, and records what the page is sent.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { chain } from '../workspace/graphs';
import { launchApp, type LaunchOptions } from './harness';

const RECORD = `{
  const seen = (globalThis.seen = { views: [], notices: [] });
  sluice.on('app', (app) => (seen.app = app));
  sluice.on('workspace', (state) => (seen.state = state));
  sluice.on('gene', (view) => seen.views.push((seen.view = { gene: seen.view?.gene, ...view })));
  sluice.on('notice', ({ message }) => seen.notices.push(message));
  sluice.invoke('ready');
}`;

export async function launchDriven(options?: LaunchOptions) {
  const running = await launchApp(options);
  const { app, dialogs, folder } = running;
  // Through the main process, because Playwright's own handle on the page does not outlive a crash.
  const inPage = (source) =>
    app.evaluate(
      ({ BrowserWindow }, source) => BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(source),
      source,
    );
  const record = () => inPage(RECORD);
  const invoke = (...request) => inPage(`sluice.invoke(...${JSON.stringify(request)})`);
  const state = () => inPage('seen.state');
  const view = () => inPage('seen.view');
  const at = async (index) => ({ document: (await state()).document.id, index });
  const write = (name, content) => (writeFileSync(join(folder, name), content), join(folder, name));
  /** Also waits for the page to pick its first gene, so that it does not overrule the test's choice. */
  const opened = async (name) => {
    await expect.poll(state).toMatchObject({ task: null, document: { name } });
    await expect.poll(view).toMatchObject({ document: (await state()).document.id });
  };
  const select = async (index) => {
    await invoke('selectGene', await at(index));
    await expect.poll(view).toMatchObject({ index, solving: null });
    return view();
  };
  await record();
  return {
    ...running,
    ...{ inPage, record, invoke, state, view, at, write, opened, select },
    /** Waits until the user can read it in the window. */
    shows: (text) => expect.poll(() => inPage('document.body.innerText')).toContain(text),
    async open(name, content?) {
      await dialogs.answerOpen(content === undefined ? join(folder, name) : write(name, content));
      if ((await state()).document?.unsaved) await dialogs.answerMessage("Don't Save");
      expect(await invoke('open', { kind: 'file' })).toBe('done');
      await opened(name);
    },
    async constrain(index, names) {
      const { gene, revision } = await select(index);
      await invoke('setConstraints', { ...(await at(index)), revision, constraints: [chain(gene, names)] });
    },
    async saveAs(path) {
      await dialogs.answerSave(path);
      return invoke('save', { as: true });
    },
    async exportAs(path, format = 'gtf') {
      await dialogs.answerSave(path);
      return invoke('exportGenes', {
        document: (await state()).document.id,
        genes: 'all',
        format,
        certainOnly: false,
      });
    },
  };
}
