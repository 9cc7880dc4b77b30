/**
 * A file's name is part of its folder. Until the folder is forced to disk, a power cut can undo the making,
 * renaming or removal of a file, even of one whose own bytes are safe.
 */
import { closeSync, fsyncSync, openSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';

/** The answers of Windows, of some network drives, and of a folder that may be written but not listed. */
const CANNOT_SYNC = new Set(['EACCES', 'EBADF', 'EBUSY', 'EINVAL', 'EISDIR', 'ENOSYS', 'ENOTSUP', 'EPERM']);

/** Only a disk that has failed to take the change is a fault. */
function throwIfFault(error: unknown): void {
  if (!CANNOT_SYNC.has((error as NodeJS.ErrnoException).code ?? '')) throw error;
}

/** Where the folder cannot be synced, syncing the file under its new name is the nearest thing. */
const waysToSync = (path: string) => [
  { path: dirname(path), flags: 'r' },
  { path, flags: 'r+' },
];

/** Forces the name of a file that was just made or renamed to disk. */
export async function syncName(file: string): Promise<void> {
  for (const { path, flags } of waysToSync(file)) {
    try {
      const handle = await open(path, flags);
      return await handle.sync().finally(() => handle.close());
    } catch (error) {
      throwIfFault(error);
    }
  }
}

/** As `syncName`, for a caller that cannot wait on a promise. */
export function syncNameNow(file: string): void {
  for (const { path, flags } of waysToSync(file)) if (trySyncNow(path, flags)) return;
}

export function syncFolderNow(folder: string): void {
  trySyncNow(folder, 'r');
}

function trySyncNow(path: string, flags: string): boolean {
  let descriptor: number | undefined;
  try {
    fsyncSync((descriptor = openSync(path, flags)));
    return true;
  } catch (error) {
    throwIfFault(error);
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
