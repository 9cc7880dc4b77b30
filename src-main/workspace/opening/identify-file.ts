import { stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { InputError } from '../../../src-core/model/input-error';
import type { SampleFile } from '../../../src-core/model/samples';
import { PROJECT_EXTENSION, PROJECT_SIGNATURE } from '../../../src-core/project/records';
import { recogniseAlignments } from '../../alignments/recognise-alignments';
import { findIndexes } from '../../alignments/source/index-files';
import { headOf } from '../../files/byte-source';
import { gunzipHead, HEAD_BYTES } from '../../files/gzip';
import { openBytes } from '../../files/open-bytes';

export interface FileIdentity {
  kind: 'project' | 'reads' | 'graphs';
  indexed: boolean;
  size: number;
}

/** Whatever is wrong with a file is for its reader to say. */
async function kindByContent(path: string): Promise<Omit<FileIdentity, 'size'> | undefined> {
  const source = await openBytes(path).catch(() => undefined);
  if (!source) return undefined;
  try {
    const alignments = await recogniseAlignments(source);
    if (alignments) {
      // An index does not serve a file that was gzipped since.
      const indexes = alignments.bytes === source ? await findIndexes(path, alignments.format) : [];
      return { kind: 'reads', indexed: indexes.length > 0 };
    }
    const start = await gunzipHead(await headOf(source, HEAD_BYTES));
    return start.toString('latin1').startsWith(PROJECT_SIGNATURE)
      ? { kind: 'project', indexed: false }
      : undefined;
  } catch {
    return undefined;
  } finally {
    await source.close();
  }
}

export async function identifyFile(path: string): Promise<FileIdentity> {
  const stats = await stat(path).catch(({ code, message }: NodeJS.ErrnoException) => {
    const reason = code === 'ENOENT' ? 'this file is not there. It may have been moved or deleted.' : message;
    throw new InputError(reason, { file: path });
  });
  const { size } = stats;
  if (!stats.isFile()) return { kind: 'graphs', indexed: false, size };
  const isNamedProject = extname(path).toLowerCase() === `.${PROJECT_EXTENSION}`;
  return {
    kind: isNamedProject ? 'project' : 'graphs',
    indexed: false,
    size,
    ...(await kindByContent(path)),
  };
}

/** Samples count as one input, which is indexed if all of them are. */
export async function identifySamples(samples: readonly SampleFile[]): Promise<FileIdentity> {
  const whole: FileIdentity = { kind: 'reads', indexed: true, size: 0 };
  for (const { file } of samples) {
    const { indexed, size } = await identifyFile(file);
    whole.indexed &&= indexed;
    whole.size += size;
  }
  return whole;
}
