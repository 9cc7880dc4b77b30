import type { ElectronApplication } from 'playwright-core';

export interface ShownDialog {
  kind: 'open' | 'save' | 'message' | 'error';
  /** What the app passed: `message`, `detail`, `buttons`, `defaultPath`, `filters` and so on. */
  options: Record<string, unknown>;
}

/** Each answer serves the next dialog of its kind. A dialog with no answer waiting is cancelled. */
export interface Dialogs {
  answerOpen(...paths: string[]): Promise<void>;
  answerSave(path: string): Promise<void>;
  /** By the button's label or index. */
  answerMessage(button: string | number): Promise<void>;
  shown(): Promise<ShownDialog[]>;
}

// Source text, because it runs in the app, where helpers that a transpiler adds do not exist.
const INSTALL_STUBS = `({ dialog }) => {
  const state = (globalThis.stubbedDialogs = { open: [], save: [], message: [], shown: [] });
  const next = (kind, args) => {
    state.shown.push({ kind, options: JSON.parse(JSON.stringify(args.at(-1))) });
    return state[kind].shift();
  };
  dialog.showOpenDialogSync = (...args) => next('open', args);
  dialog.showSaveDialogSync = (...args) => next('save', args);
  dialog.showMessageBoxSync = (...args) => {
    const { buttons = [], cancelId = 0 } = args.at(-1);
    const answer = next('message', args) ?? cancelId;
    if (typeof answer === 'number') return answer;
    if (!buttons.includes(answer)) throw new Error('No button "' + answer + '" among: ' + buttons);
    return buttons.indexOf(answer);
  };
  dialog.showOpenDialog = async (...args) => {
    const filePaths = dialog.showOpenDialogSync(...args);
    return { canceled: !filePaths, filePaths: filePaths ?? [] };
  };
  dialog.showSaveDialog = async (...args) => {
    const filePath = dialog.showSaveDialogSync(...args);
    return { canceled: !filePath, filePath: filePath ?? '' };
  };
  dialog.showMessageBox = async (...args) => ({ response: dialog.showMessageBoxSync(...args), checkboxChecked: false });
  dialog.showErrorBox = (message, detail) => state.shown.push({ kind: 'error', options: { message, detail } });
}`;

/** Replaces the native dialogs, which Playwright cannot reach. */
export async function stubDialogs(app: ElectronApplication): Promise<Dialogs> {
  await app.evaluate((electron, source) => (0, eval)(source)(electron), INSTALL_STUBS);
  const answer = (kind, value) =>
    app.evaluate((_, [kind, value]) => void globalThis.stubbedDialogs[kind].push(value), [kind, value]);
  return {
    answerOpen: (...paths) => answer('open', paths),
    answerSave: (path) => answer('save', path),
    answerMessage: (button) => answer('message', button),
    shown: () => app.evaluate(() => globalThis.stubbedDialogs.shown),
  };
}
