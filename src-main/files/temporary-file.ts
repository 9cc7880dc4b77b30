import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../../src-core/model/input-error';

function refuse({ message }: Error): never {
  throw new InputError(
    `reading it needs a temporary file in ${tmpdir()}, which cannot be written (${message}). Make room, or set TMPDIR to another folder.`,
  );
}

/** It loses its name at once, so the system frees it however the process ends. */
export async function openTemporaryFile(): Promise<FileHandle> {
  const path = join(tmpdir(), `sluice-${randomUUID()}`);
  const handle = await open(path, 'ax+', 0o600).catch(refuse);
  await unlink(path).catch(refuse);
  return handle;
}

export function appendTo(temporary: FileHandle, bytes: Uint8Array): Promise<void> {
  return temporary.appendFile(bytes).catch(refuse);
}
