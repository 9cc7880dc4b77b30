import { app, nativeTheme, type BrowserWindow } from 'electron';
import type { DocumentState } from '../../src-core/ipc/state';
import { Opener } from '../workspace/opening/opener';
import { createHandlers } from '../workspace/request-handlers';
import { mayDiscard } from '../workspace/saving/save';
import { Workspace } from '../workspace/state/workspace';
import { examplesFolder, iconPath } from './bundled-files';
import { nativeDialogs } from './dialogs';
import { servePage } from './ipc';
import { createMenu } from './menu';
import { PageLink } from './page-link';
import { sandboxWarning } from './security';
import { createWindow } from './window';

function showTitle(window: BrowserWindow, document: DocumentState | null): void {
  const title = document ? `${document.unsaved ? '• ' : ''}${document.name} – Sluice` : 'Sluice';
  if (window.getTitle() === title) return;
  window.setTitle(title);
  window.setDocumentEdited(document?.unsaved ?? false);
}

/** Holds the window open until unsaved work is settled and files are written. */
function closeInOrder(window: BrowserWindow, workspace: Workspace): void {
  let closing = false;
  window.on('close', async (event) => {
    event.preventDefault();
    if (closing) return;
    closing = true;
    try {
      if (!(await mayDiscard(workspace))) return;
      await workspace.close();
      window.destroy();
    } finally {
      closing = false;
    }
  });
}

/** Joins a workspace to a window and a menu. Returns a function that opens files in it and brings it forward. */
export function startDesktop(): (paths: string[]) => void {
  const workspace: Workspace = new Workspace({
    version: app.getVersion(),
    dataFolder: app.getPath('userData'),
    examplesFolder: examplesFolder(),
    ...nativeDialogs(() => window),
    send(name, event) {
      if (window.isDestroyed()) return;
      if (name === 'app' || name === 'workspace') reflectState();
      page.send(name, event);
    },
  });
  const reflectState = () => {
    const { theme } = workspace.preferences.values;
    if (nativeTheme.themeSource !== theme) nativeTheme.themeSource = theme;
    showTitle(window, workspace.state.document);
    updateMenu();
  };
  const opener = new Opener(workspace);
  const handlers = createHandlers(workspace, opener);
  const updateMenu = createMenu(workspace, handlers);
  const open = (paths: string[]) => void opener.openPaths(paths);

  nativeTheme.themeSource = workspace.preferences.values.theme;
  app.setAboutPanelOptions({
    applicationName: app.name,
    applicationVersion: app.getVersion(),
    iconPath: iconPath(),
  });
  updateMenu();
  const window = createWindow(workspace.preferences);
  const page = new PageLink(window, workspace);
  servePage(window.webContents, { ...handlers, ready: () => page.onReady() }, open);
  closeInOrder(window, workspace);
  const unconfined = sandboxWarning();
  if (unconfined) workspace.notify('warning', unconfined);

  // Electron's own handler would stop everything behind a stack trace.
  process.on('uncaughtException', (error) => {
    console.error(error);
    workspace.notify('error', `Something went wrong inside Sluice: ${error.message}`);
  });

  return (paths) => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    open(paths);
  };
}
