import { basename } from 'node:path';
import type { SampleFile } from '../../../src-core/model/samples';

/** Samples that are named after their files, without folders and extensions. */
export function samplesOfFiles(files: readonly string[]): SampleFile[] {
  return files.map((file) => ({ name: basename(file).replace(/(?<=.)(\.\w+)?(\.gz)?$/i, ''), file }));
}
