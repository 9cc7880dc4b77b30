import { open, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { InputError } from '../../../src-core/model/input-error';
import { PROJECT_EXTENSION, PROJECT_SIGNATURE } from '../../../src-core/project/records';
import { findBamIndex } from '../../alignments/bam/bam-index';

export interface FileIdentity {
  kind: 'project' | 'reads' | 'graphs';
  indexed: boolean;
  size: number;
}

/** The start of a gzip file's content, or nothing. Whatever is wrong with a file is for its reader to say. */
async function unzippedStart(path: string): Promise<string> {
  const file = await open(path).catch(() => undefined);
  if (!file) return '';
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(1024), 0, 1024, 0);
    return gunzipSync(buffer.subarray(0, bytesRead), { finishFlush: constants.Z_SYNC_FLUSH }).toString(
      'latin1',
    );
  } catch {
    return '';
  } finally {
    await file.close();
  }
}

export async function identifyFile(path: string): Promise<FileIdentity> {
  const stats = await stat(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    const reason = code === 'ENOENT' ? 'this file is not there. It may have been moved or deleted.' : message;
    throw new InputError(reason, { file: path });
  });
  const { size } = stats;
  const start = stats.isFile() ? await unzippedStart(path) : '';
  if (start.startsWith('BAM\x01'))
    return { kind: 'reads', indexed: (await findBamIndex(path)) !== undefined, size };
  const named = stats.isFile() && extname(path).toLowerCase() === `.${PROJECT_EXTENSION}`;
  return { kind: named || start.startsWith(PROJECT_SIGNATURE) ? 'project' : 'graphs', indexed: false, size };
}
