/** Changes to a private file that are on the disk when the call returns, and so outlast a power cut. */
import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, renameSync, rmSync } from 'node:fs';
import { unlinkSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isRefusal, patientlyNow } from '../../files/file-in-use';
import { syncFolderNow, syncNameNow } from '../../files/sync-folder';

const OWNER_ONLY = 0o600;

export function appendDurably(path: string, text: string): void {
  writeAndSync(path, 'a', [text]);
}

/** Leaves all of the texts or all that was there before. Makes the folder if need be. */
export function replaceDurably(path: string, texts: Iterable<string>): void {
  const temporary = `${path}.partial`;
  makeFolder(dirname(path));
  try {
    writeAndSync(temporary, 'w', texts);
    renameOwnFile(temporary, path);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  syncNameNow(path);
}

/** Throws if there is no such file. */
export function removeDurably(path: string): void {
  patientlyNow(() => unlinkSync(path));
  syncFolderNow(dirname(path));
}

function writeAndSync(path: string, flags: 'a' | 'w', texts: Iterable<string>): void {
  const descriptor = openSync(path, flags, OWNER_ONLY);
  try {
    for (const text of texts) writeFileSync(descriptor, text);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function renameOwnFile(from: string, to: string): void {
  try {
    patientlyNow(() => renameSync(from, to));
  } catch (error) {
    // Both files were made here, so permissions are not the cause.
    throw isRefusal(error) ? new Error(`${to} is in use by another program`, { cause: error }) : error;
  }
}

/** Each new folder's own name lies in the one above it. */
function makeFolder(folder: string): void {
  if (existsSync(folder) || folder === dirname(folder)) return;
  makeFolder(dirname(folder));
  mkdirSync(folder, { recursive: true });
  syncFolderNow(dirname(folder));
}
