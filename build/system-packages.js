import { execFileSync, spawnSync } from 'node:child_process';

/** Debian 12 names. With their dependencies, they cover all that Electron links to. */
const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'libdrm2', 'libx11-xcb1'];

const exists = (command) => spawnSync('sh', ['-c', 'command -v "$0"', command]).status === 0;

/** Installs as root on Debian and its kin, as in a container. Anyone else is told what to install. */
function install(packages, problem) {
  if (process.getuid?.() !== 0 || !exists('apt-get')) {
    throw new Error(`${problem} On Debian, run: sudo apt-get install ${packages.join(' ')}`);
  }
  console.error(`${problem} Installing ${packages.join(', ')}...`);
  const options = {
    stdio: ['ignore', 'ignore', 2],
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], options);
}

export function requireElectronLibraries(executable) {
  if (process.platform !== 'linux') return;
  const linked = spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '';
  if (linked.includes('not found')) {
    install([...ELECTRON_LIBRARIES, 'fonts-dejavu-core'], 'Electron lacks system libraries.');
  }
}

export function requireXvfb() {
  if (!exists('Xvfb'))
    install(['xvfb', 'fonts-dejavu-core'], 'There is no display, and no Xvfb to make one.');
}
