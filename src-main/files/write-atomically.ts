import { constants, rmSync, type BigIntStats } from 'node:fs';
import { access, lstat, open, readlink, realpath, rename, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { isForbidden, isRefusal, patiently } from './file-in-use';
import { OutputError } from './output-error';
import { syncName } from './sync-folder';

type Chunk = string | Uint8Array;
export type Content = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

export interface WriteOptions {
  /** Files that must not be replaced, under whatever name or link. */
  inputs?: readonly (string | undefined)[];
  signal?: AbortSignal;
}

const BLOCK_LENGTH = 1 << 16;

/**
 * Leaves `path` with either all of the content or what it held before, whatever fails and whenever.
 * Once it has resolved, the content outlasts a power cut.
 * Iterables are streamed. Faults of the file system become an OutputError; the content's own pass through.
 */
export async function writeAtomically(
  path: string,
  content: Content,
  options: WriteOptions = {},
): Promise<void> {
  const explained = <T>(step: Promise<T>): Promise<T> =>
    step.catch((error: NodeJS.ErrnoException) => Promise.reject(new OutputError(path, error)));
  const fill = async (file: FileHandle): Promise<void> => {
    for await (const block of blocks(content)) {
      options.signal?.throwIfAborted();
      await explained(file.writeFile(block));
    }
    options.signal?.throwIfAborted();
  };

  const existing = await statIfPresent(path);
  if (existing && !existing.isFile()) {
    // A device or a named pipe, such as /dev/null, must be written to and never replaced.
    const device = await explained(open(path, 'w'));
    return fill(device).finally(() => device.close());
  }
  if (existing) {
    await refuseInputs(path, existing, options.inputs ?? []);
    // Renaming would replace even a file that its owner has made read-only.
    await explained(access(path, constants.W_OK));
  }

  const target = await followLinks(path);
  const unique = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.partial`);
  const file = await explained(open(temporary, 'wx'));
  const discard = (): void => {
    try {
      rmSync(temporary, { force: true });
    } catch {
      // The fault that led here is the one to report.
    }
  };
  // At once, because the process may exit straight after aborting.
  options.signal?.addEventListener('abort', discard);
  let refusal: NodeJS.ErrnoException | undefined;
  try {
    try {
      // Some file systems have no modes, which is no reason to fail.
      if (existing) await file.chmod(Number(existing.mode) & 0o777).catch(() => {});
      await fill(file);
      await explained(file.sync());
    } finally {
      await explained(file.close());
    }
    refusal = await explained(replace(temporary, target, options.signal));
  } catch (error) {
    discard();
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    options.signal?.removeEventListener('abort', discard);
  }
  if (refusal) throw new OutputError(path, refusal, await keepBeside(temporary, target));
  await explained(syncName(target));
}

/** Resolves with the reason if `target` will not give way. */
async function replace(temporary: string, target: string, signal?: AbortSignal) {
  try {
    await patiently(() => rename(temporary, target), signal);
    return undefined;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return (await isForbidden(target)) ? error : Object.assign(error, { code: 'EBUSY' });
  }
}

/** The content may have taken hours, so it gets a free name with the same extensions. Returns where it is. */
async function keepBeside(temporary: string, target: string): Promise<string> {
  for (let copy = 1; ; copy++) {
    const kept = join(dirname(target), `new${copy > 1 ? copy : ''}-${basename(target)}`);
    if (await lstat(kept).catch(() => undefined)) continue;
    try {
      await rename(temporary, kept);
    } catch {
      return temporary;
    }
    // The refusal is the fault to report.
    await syncName(kept).catch(() => {});
    return kept;
  }
}

const statIfPresent = (path: string): Promise<BigIntStats | undefined> =>
  stat(path, { bigint: true }).catch(() => undefined);

async function refuseInputs(path: string, output: BigIntStats, inputs: readonly (string | undefined)[]) {
  for (const input of inputs) {
    const stats = input === undefined ? undefined : await statIfPresent(input);
    if (stats?.dev === output.dev && stats.ino === output.ino) {
      throw new OutputError(path, 'it is an input, and would be lost. Choose another name');
    }
  }
}

/** Where a write to `path` would land, even if nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  let target = path;
  for (let hops = 0; hops < 40; hops++) {
    const link = await readlink(target).catch(() => undefined);
    if (link === undefined) return target;
    target = resolve(await realpath(dirname(target)), link);
  }
  throw new OutputError(path, 'it is a link that leads back to itself');
}

/** Joins short texts, so that a writer may yield a line at a time without a system call for each. */
async function* blocks(content: Content): AsyncIterable<Chunk> {
  if (typeof content === 'string' || content instanceof Uint8Array) return yield content;
  let text = '';
  for await (const chunk of content) {
    if (typeof chunk === 'string') text += chunk;
    if (typeof chunk === 'string' && text.length < BLOCK_LENGTH) continue;
    if (text) yield text;
    text = '';
    if (typeof chunk !== 'string') yield chunk;
  }
  if (text) yield text;
}
