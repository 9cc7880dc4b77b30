import { spawn, spawnSync, type SpawnOptions, type SpawnSyncOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../../build/electron-runtime.js';
import { bin } from '../../package.json';

export const COMMAND = join(ROOT, bin.sluice);
export const EXAMPLE = join(ROOT, 'examples/example.graph');

/** Runs the built command to its end. */
export function sluice(args: string[], options: SpawnSyncOptions = {}) {
  const run = spawnSync(process.execPath, [COMMAND, ...args], {
    maxBuffer: 2 ** 28,
    ...options,
    encoding: 'utf8',
  });
  if (run.error) throw run.error;
  return { status: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** Starts the built command, for a test that interferes with it. */
export function startSluice(args: string[], options: SpawnOptions = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], options);
  let stderr = '';
  child.stderr?.on('data', (text) => (stderr += text));
  return { child, ended: once(child, 'close').then(([status]) => ({ status, stderr })) };
}

export const parseJsonLines = (text: string) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
