// Launches the built app in a real window. Vitest builds it first; other scripts need `npm run build`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { ROOT, electronEnvironment, findElectron, sandboxSwitches } from '../../build/electron-runtime.js';
import { stubDialogs, type Dialogs } from './harness-dialogs';
import { openDisplay } from './harness-display';

export interface LaunchOptions {
  /** Arguments for the app, such as a file to open. */
  args?: string[];
  /** Chromium's switches, such as `--disable-webgl2`. */
  switches?: string[];
  env?: Record<string, string>;
  /** Settings to share between launches; the caller removes the folder. Fresh by default. */
  userDataDir?: string;
  /** A packaged app to launch in place of the checkout. */
  executable?: string;
}

export interface RunningApp {
  app: ElectronApplication;
  page: Page;
  dialogs: Dialogs;
  /** An empty folder for the test's files, removed on closing. It is the app's working folder. */
  folder: string;
  userDataDir: string;
  /** Uncaught exceptions and console errors of the page. */
  errors: string[];
  /** Clicks the application menu's item that has this ID or label. */
  clickMenu(idOrLabel: string): Promise<void>;
  /** Sets the size of the page. */
  resize(width: number, height: number): Promise<void>;
  /** Starts the app a second time with the same settings, and resolves with that process's exit status. */
  launchAgain(args: string[]): Promise<number | null>;
  /** Ends the app as a crash would, and keeps `folder` until `close`. */
  kill(): Promise<void>;
  /** Ends the app without asking about unsaved work, and cleans up. */
  close(): Promise<void>;
}

const WAIT_MS = 60_000;

export async function launchApp(options: LaunchOptions = {}): Promise<RunningApp> {
  const runtime = findElectron();
  // Playwright asks the electron package in this process where the executable is.
  if (!runtime.official) process.env.ELECTRON_OVERRIDE_DIST_PATH = runtime.dist;
  const display = await openDisplay();
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'sluice-e2e-')));
  const folder = mkdtempSync(join(temporary, 'files-'));
  const userDataDir = options.userDataDir ?? join(temporary, 'user-data');
  const env = { ...electronEnvironment(runtime), ...display.env, ...options.env };
  const commonArgs = [
    ...sandboxSwitches(),
    ...display.switches,
    '--disable-background-networking',
    `--user-data-dir=${userDataDir}`,
    ...(options.switches ?? []),
    ...(options.executable ? [] : [ROOT]),
  ];

  let app: ElectronApplication | undefined;
  let exited: Promise<unknown> = Promise.resolve();
  let kill = async () => {};
  const close = async () => {
    const stuck = setTimeout(kill, 5000);
    app?.evaluate(({ app }) => app.exit(0)).catch(() => {}); // The app is gone before it can answer.
    await exited;
    clearTimeout(stuck);
    display.close();
    rmSync(temporary, { recursive: true, force: true, maxRetries: 10 });
  };

  try {
    const launched = await _electron.launch({
      executablePath: options.executable,
      args: [...commonArgs, ...(options.args ?? [])],
      cwd: folder,
      env,
      // Playwright would otherwise force the light theme.
      colorScheme: null,
      timeout: WAIT_MS,
    });
    app = launched;
    const child = launched.process();
    exited = once(child, 'exit');
    kill = async () => {
      child.kill('SIGKILL');
      await exited;
    };
    const dialogs = await stubDialogs(launched);
    const page = await launched.firstWindow({ timeout: WAIT_MS });
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.setDefaultTimeout(WAIT_MS);
    await page.waitForLoadState();
    return {
      app: launched,
      page,
      dialogs,
      folder,
      userDataDir,
      errors,
      clickMenu: (idOrLabel) => clickMenu(launched, idOrLabel),
      resize: (width, height) => resize(launched, page, width, height),
      launchAgain: async (args) => {
        const executable = options.executable ?? runtime.executable;
        const second = spawn(executable, [...commonArgs, ...args], { cwd: folder, env, stdio: 'ignore' });
        return (await once(second, 'exit'))[0];
      },
      kill,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function clickMenu(app: ElectronApplication, idOrLabel: string) {
  return app.evaluate(({ Menu, BrowserWindow }, wanted) => {
    const items = [...(Menu.getApplicationMenu()?.items ?? [])];
    for (const item of items) items.push(...(item.submenu?.items ?? []));
    const item = items.find(({ id, label }) => id === wanted || label.replace('&', '') === wanted);
    if (!item?.enabled) throw new Error(`The menu item "${wanted}" is ${item ? 'disabled' : 'missing'}`);
    const [window] = BrowserWindow.getAllWindows();
    item.click(undefined, window, window?.webContents);
  }, idOrLabel);
}

async function resize(app: ElectronApplication, page: Page, width: number, height: number) {
  await app.evaluate(
    ({ BrowserWindow }, [width, height]) => BrowserWindow.getAllWindows()[0].setContentSize(width, height),
    [width, height],
  );
  await page.waitForFunction((width) => innerWidth === width, width);
}
