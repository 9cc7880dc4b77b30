import { fstatSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { isMainThread } from 'node:worker_threads';
import { type ByteSource, chunksOf } from './byte-source';
import { Pipe } from './pipe';
import { STANDARD_INPUT } from './standard-input';
import { StoredFile } from './stored-file';

/** What a pipe holds on Linux. */
const PIPE_BYTES = 1 << 16;

/** Standard input cannot be opened by name if it is a socket, as under Node's `spawn`, nor on Windows. */
function needsStandardStream(path: string): boolean {
  if (!isMainThread || ![STANDARD_INPUT, '/dev/fd/0', '/proc/self/fd/0'].includes(path)) return false;
  return process.platform === 'win32' || !fstatSync(0).isFile();
}

export async function openBytes(path: string): Promise<ByteSource> {
  if (needsStandardStream(path))
    return new Pipe(path, process.stdin[Symbol.asyncIterator](), () => process.stdin.destroy());
  const handle = await open(path);
  const stats = await handle.stat();
  if (stats.isFile()) return new StoredFile(path, handle, stats.size);
  return new Pipe(path, chunksOf(handle, null, PIPE_BYTES), () => handle.close());
}
