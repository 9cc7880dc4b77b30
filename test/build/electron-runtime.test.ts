// The scripts run in a copy of build/, beside stand-ins for both downloads.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../build/electron-runtime.js';
import { bin } from '../../package.json';
import { scratchFolder } from '../setup/scratch';

function checkout({ reachable = false, fallbackCached = false }) {
  const root = scratchFolder();
  cpSync(join(ROOT, 'build'), join(root, 'build'), { recursive: true });
  const write = (path, text) => {
    mkdirSync(join(root, path, '..'), { recursive: true });
    writeFileSync(join(root, path), text, { mode: 0o755 });
  };
  write('package.json', '{ "type": "module" }');
  for (const [folder, name] of [
    ['node_modules/electron/dist', 'official'],
    ['fallback', 'fallback'],
  ]) {
    write(`${folder}/electron`, `#!/bin/sh\necho "${name} $*"`);
    write(`${folder}/version`, '1.2.3');
  }
  write(
    'node_modules/electron/install.js',
    `require('fs').writeFileSync(__dirname + '/attempted', '');
    if (${reachable}) require('fs').writeFileSync(__dirname + '/path.txt', 'electron');
    else console.error('no route');`,
  );
  write('build/fallback-electron/prepare.sh', `${fallbackCached} || [ $# = 0 ] && echo "${root}/fallback"`);
  return {
    run: (script, env = {}, ...args) =>
      spawnSync(process.execPath, [join(root, 'build', script), ...args], {
        env: { PATH: process.env.PATH, DISPLAY: 'stand-in', ...env },
        encoding: 'utf8',
      }),
    triedDownload: () => existsSync(join(root, 'node_modules/electron/attempted')),
  };
}

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('where there is a fallback', () => {
  it('npm start prefers the official Electron, and passes its arguments on', () => {
    const { stdout, stderr } = checkout({ reachable: true }).run('start.js', {}, 'my file.graph');
    expect(stdout).toMatch(/^official .* my file.graph\n$/);
    expect(stderr).not.toContain('fallback');
  });

  it('npm start falls back, and says why, when the download fails', () => {
    const { stdout, stderr } = checkout({}).run('start.js');
    expect(stdout).toMatch(/^fallback /);
    expect(stderr).toMatch(/download failed: no route[^]*fallback runtime, Electron 1.2.3/);
  });

  it('npm start does not wait again for a download that has failed before', () => {
    const { run, triedDownload } = checkout({ fallbackCached: true });
    expect(run('start.js').stderr).toContain('fallback runtime');
    expect(triedDownload()).toBe(false);
  });

  it('npm start without a display prints a command that works', () => {
    const { run, triedDownload } = checkout({});
    const { status, stderr } = run('start.js', { DISPLAY: '' });
    expect([status, triedDownload()]).toEqual([1, false]);
    const [, command, input] = /no display[^]*node (\S+) decompose (\S+)/.exec(stderr);
    expect([command, existsSync(join(ROOT, input))]).toEqual([bin.sluice, true]);
  });

  it.each([{}, { SLUICE_ELECTRON: 'fallback' }])(
    'npm run package refuses a release on the fallback, given %j',
    (env) => {
      const { status, stderr } = checkout({ fallbackCached: true }).run('package.js', env);
      expect([status, stderr]).toEqual([1, expect.stringContaining('Refusing to make a release')]);
    },
  );
});
