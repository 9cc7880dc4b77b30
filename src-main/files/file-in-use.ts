/**
 * Windows will not replace or remove a file that a program holds open, and nor will its drives when they are
 * shared or mounted elsewhere. The refusal has the same codes as a lack of permission.
 */
import { constants } from 'node:fs';
import { open, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** Five seconds in all: a virus scanner or an indexer lets go by then, and a spreadsheet never does. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];
/** A third of a second in all, since the app answers nothing meanwhile. */
const BLOCKING_WAITS_MS = WAITS_MS.slice(0, 5);
/** In a folder with this mode, such as /tmp, only its owner may replace a file. */
const STICKY = 0o1000;

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';
const isDenial = (error: unknown) => ['EPERM', 'EACCES'].includes(codeOf(error));

export const isRefusal = (error: unknown): error is NodeJS.ErrnoException =>
  isDenial(error) || codeOf(error) === 'EBUSY';

/** Tries again for as long as the file may be only briefly in use. */
export async function patiently(step: () => Promise<void>, signal?: AbortSignal): Promise<void> {
  for (const wait of WAITS_MS) {
    try {
      return await step();
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    await setTimeout(wait, undefined, { signal });
  }
  return step();
}

/** As `patiently`, for a caller that cannot wait on a promise. */
export function patientlyNow(step: () => void): void {
  const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
  for (const wait of BLOCKING_WAITS_MS) {
    try {
      return step();
    } catch (error) {
      if (!isRefusal(error)) throw error;
    }
    Atomics.wait(neverSignalled, 0, 0, wait);
  }
  step();
}

/** Whether permissions explain a refusal to replace the file. Opening one that is in use succeeds, or gives EBUSY. */
export async function isForbidden(path: string): Promise<boolean> {
  try {
    await (await open(path, constants.O_WRONLY)).close();
    const [file, folder] = await Promise.all([stat(path), stat(dirname(path))]);
    return (folder.mode & STICKY) !== 0 && file.uid !== process.getuid?.();
  } catch (error) {
    return isDenial(error);
  }
}
