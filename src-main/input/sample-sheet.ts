import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { isSampleSheet as looksLikeSheet, readSheetRows } from '../../src-core/formats/read/sample-sheet';
import type { Warnings } from '../../src-core/formats/text/warnings';
import { InputError } from '../../src-core/model/input-error';
import type { SampleFile } from '../../src-core/model/samples';
import type { ReadEvents } from '../files/read-events';
import { openInput, readTextFile } from './open-input';

/** Far above a sheet of ten thousand samples. A larger input is spared a second look at its start. */
const MOST_SHEET_BYTES = 1 << 22;

/** By its content. False for a pipe, which cannot be read twice, and for a file that cannot be read. */
export async function isSampleSheet(path: string): Promise<boolean> {
  try {
    const stats = await stat(path);
    if (!stats.isFile() || stats.size > MOST_SHEET_BYTES) return false;
    const { text, close } = await openInput(path, {});
    await close();
    return text !== undefined && looksLikeSheet(text.head);
  } catch {
    return false; // Whoever reads it next explains why.
  }
}

/** A sheet that was made on Windows may have backslashes, and names in any letter case. */
async function locate(
  { name, file }: SampleFile,
  line: number,
  folder: string,
  warnings: Warnings,
): Promise<string> {
  const resolved = (path: string) => (isAbsolute(path) ? path : join(folder, path));
  const [asWritten, withSlashes] = [resolved(file), resolved(file.replaceAll('\\', '/'))];
  const found = [asWritten, withSlashes].find((path) => existsSync(path));
  if (found) return found;
  const siblings = await readdir(dirname(withSlashes)).catch(() => []);
  const [alike, another] = siblings.filter(
    (other) => other.toLowerCase() === basename(withSlashes).toLowerCase(),
  );
  if (alike === undefined || another !== undefined)
    throw new InputError(
      `the sample "${name}" has the file ${asWritten}, but there is no such file. Paths are relative to the sheet.`,
      { line },
    );
  warnings.addOneOf('files were found in another letter case', `${file} was found as ${alike}.`, line);
  return join(dirname(withSlashes), alike);
}

/** The samples of a CSV or TSV, with paths that do not depend on where the sheet is. Throws `InputError`. */
export function readSampleSheet(path: string, { onWarning, signal }: ReadEvents = {}): Promise<SampleFile[]> {
  return readTextFile(path, { onWarning, signal }, async (source) => {
    const samples: SampleFile[] = [];
    for (const { line, ...sample } of await readSheetRows(source))
      samples.push({ ...sample, file: await locate(sample, line, dirname(path), source.warnings) });
    return samples;
  });
}
