// Stands between the code and the real file system, to note the order of its steps or to make one fail.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { relative } from 'node:path';
import timers from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';

export const systemError = (code) => Object.assign(new Error(code), { code });

function intercept(owner, name, replacement) {
  const real = owner[name];
  const spy = vi.spyOn(owner, name).mockImplementation((...given) => replacement(real, ...given));
  syncBuiltinESMExports();
  onTestFinished(() => {
    spy.mockRestore();
    syncBuiltinESMExports();
  });
}

/**
 * `steps` lists what succeeded under `folder`, such as `sync out.txt`, `rename to out.txt` or `sync .`.
 * `fault(step)` may return the code with which that step fails instead. Waits are noted, and take no time.
 */
export function watchDisk(folder) {
  const disk = { steps: [], waits: [], fault: (_step): string | false | undefined => undefined };
  const nameOf = (path) =>
    (relative(folder, String(path)) || '.')
      .replaceAll('\\', '/')
      .replace(/[^/]*\.partial$/, 'TEMPORARY')
      .replace(/[^/]*\.journal$/, 'JOURNAL');
  const attempt = (step, action) => {
    const code = disk.fault(step);
    if (code) throw systemError(code);
    const note = (result) => (step.startsWith('open') || disk.steps.push(step), result);
    const result = action();
    return result instanceof Promise ? result.then(note) : note(result);
  };

  const opened = new Map();
  intercept(fs, 'openSync', (open, path, ...rest) => {
    const descriptor = open(path, ...rest);
    opened.set(descriptor, path);
    return descriptor;
  });
  intercept(fs, 'fsyncSync', (sync, file) => attempt(`sync ${nameOf(opened.get(file))}`, () => sync(file)));
  intercept(fs, 'renameSync', (rename, from, to) =>
    attempt(`rename to ${nameOf(to)}`, () => rename(from, to)),
  );
  intercept(fs, 'unlinkSync', (unlink, path) => attempt(`remove ${nameOf(path)}`, () => unlink(path)));
  intercept(fs.promises, 'rename', async (rename, from, to) =>
    attempt(`rename to ${nameOf(to)}`, () => rename(from, to)),
  );
  intercept(fs.promises, 'open', async (open, path, ...rest) => {
    const file = await attempt(`open ${nameOf(path)}`, () => open(path, ...rest));
    const sync = file.sync.bind(file);
    file.sync = async () => attempt(`sync ${nameOf(path)}`, sync);
    return file;
  });
  intercept(timers, 'setTimeout', (wait, delay, ...rest) => (disk.waits.push(delay), wait(0, ...rest)));
  return disk;
}
