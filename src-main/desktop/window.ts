import { BrowserWindow, Menu, nativeTheme, screen } from 'electron';
import type { PreferenceStore, Stored } from '../workspace/state/preference-store';
import { iconPath, preloadPath } from './bundled-files';

const FIRST_SIZE = { width: 1440, height: 900 };
const LEAST_SIZE = { minWidth: 900, minHeight: 560 };
const REMEMBER_AFTER_MS = 400;

/** The remembered place, moved and shrunk to fit a screen that is there now. */
function placeOnScreen(remembered: Stored['window']) {
  const { workArea: area } = remembered ? screen.getDisplayMatching(remembered) : screen.getPrimaryDisplay();
  const width = Math.min((remembered ?? FIRST_SIZE).width, area.width);
  const height = Math.min((remembered ?? FIRST_SIZE).height, area.height);
  if (!remembered) return { width, height };
  const x = Math.max(area.x, Math.min(remembered.x, area.x + area.width - width));
  const y = Math.max(area.y, Math.min(remembered.y, area.y + area.height - height));
  return { x, y, width, height };
}

export function createWindow(preferences: PreferenceStore): BrowserWindow {
  const remembered = preferences.values.window;
  const window = new BrowserWindow({
    ...placeOnScreen(remembered),
    ...LEAST_SIZE,
    title: 'Sluice',
    icon: process.platform === 'linux' ? iconPath() : undefined,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#171b21' : '#ffffff',
    webPreferences: {
      preload: preloadPath(),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (remembered?.maximized) window.maximize();
  window.on('page-title-updated', (event) => event.preventDefault());
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });

  let timer: NodeJS.Timeout | undefined;
  const remember = () => {
    clearTimeout(timer);
    preferences.change({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } });
  };
  const rememberSoon = () => {
    clearTimeout(timer);
    timer = setTimeout(remember, REMEMBER_AFTER_MS);
  };
  window.on('resize', rememberSoon).on('move', rememberSoon).on('close', remember);
  window.on('closed', () => clearTimeout(timer));
  return window;
}
