// Chooses the Electron that a checkout runs on: the official one, else the fallback.
// SLUICE_ELECTRON=official or SLUICE_ELECTRON=fallback allows only that one.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { proxyVariables } from './proxy.js';
import { requireElectronLibraries } from './system-packages.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PACKAGE = join(ROOT, 'node_modules/electron');
const DOWNLOAD_LIMIT_MS = 5 * 60_000;

function installedOfficial() {
  const pathFile = join(PACKAGE, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const executable = join(PACKAGE, 'dist', readFileSync(pathFile, 'utf8'));
  return existsSync(executable) ? { official: true, dist: join(PACKAGE, 'dist'), executable } : undefined;
}

function downloadedOfficial() {
  console.error('Downloading Electron...');
  const { ELECTRON_OVERRIDE_DIST_PATH, ...env } = process.env;
  const { stderr, error } = spawnSync(process.execPath, [join(PACKAGE, 'install.js')], {
    // Electron's installer ignores every proxy unless it is told to look for one.
    env: { ELECTRON_GET_USE_PROXY: '1', ...env, ...proxyVariables(env) },
    encoding: 'utf8',
    timeout: DOWNLOAD_LIMIT_MS,
  });
  const runtime = installedOfficial();
  if (!runtime) console.error(`The download failed: ${error?.message ?? stderr.trim().split('\n')[0]}`);
  return runtime;
}

function fallback(...flags) {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { status, stdout } = spawnSync('bash', [join(ROOT, 'build/fallback-electron/prepare.sh'), ...flags], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) return undefined;
  return { official: false, dist: stdout.trim(), executable: join(stdout.trim(), 'electron') };
}

const CHOICES = {
  official: () => installedOfficial() ?? downloadedOfficial(),
  fallback: () => fallback(),
  // A cached fallback shows that the download has failed here before, so it is not waited for again.
  any: () => installedOfficial() ?? fallback('--if-cached') ?? downloadedOfficial() ?? fallback(),
};

/** @returns {{ official: boolean, dist: string, executable: string, version: string }} */
export function findElectron(choice = process.env.SLUICE_ELECTRON || 'any') {
  if (!Object.hasOwn(CHOICES, choice)) throw new Error('SLUICE_ELECTRON must be "official" or "fallback".');
  const runtime = CHOICES[choice]();
  if (!runtime) {
    throw new Error(
      `No ${choice === 'any' ? '' : `${choice} `}Electron could be had. The official one comes from GitHub, ` +
        'or from the mirror that ELECTRON_MIRROR names. The command line works without it.',
    );
  }
  requireElectronLibraries(runtime.executable);
  return {
    ...runtime,
    version: readFileSync(join(runtime.dist, 'version'), 'utf8').trim().replace(/^v/, ''),
  };
}

export function announceFallback(runtime) {
  if (runtime.official) return;
  console.error(
    `Using the fallback runtime, Electron ${runtime.version}, which is old and gets no security fixes.\n` +
      'Where GitHub can be reached, "SLUICE_ELECTRON=official npm start" fetches the official one.',
  );
}

/** The environment in which the `electron` package, and so Playwright, finds this runtime. */
export function electronEnvironment(runtime) {
  const { ELECTRON_RUN_AS_NODE, ELECTRON_OVERRIDE_DIST_PATH, ...env } = process.env;
  return runtime.official ? env : { ...env, ELECTRON_OVERRIDE_DIST_PATH: runtime.dist };
}

/** Chromium refuses to start its sandbox as root. */
export const sandboxSwitches = () => (process.getuid?.() === 0 ? ['--no-sandbox'] : []);

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
