import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, sep } from 'node:path';
import { inputPathsOf } from '../../../src-core/project/origin';
import { findIndexes } from '../../alignments/source/index-files';
import type { Document } from '../document/document';
import type { FileType } from '../state/host';
import type { Workspace } from '../state/workspace';

/** The document's name without its extensions. */
export const stemOf = (document: Document): string =>
  basename(document.projectPath ?? document.origin.path).replace(/(?<=.)(\.\w+)?(\.gz)?$/i, '');

/** Asks where to write. `stem` may come from a file, so it is made safe as a name on every system. */
export async function chooseOutputPath(workspace: Workspace, stem: string, type: FileType) {
  const name = `${stem.replace(/[\p{Cc}<>:"/\\|?*]|^\./gu, '_').slice(0, 100)}.${type.extensions[0]}`;
  const { document } = workspace;
  const near = document?.projectPath ?? (document?.origin.example ? undefined : document?.origin.path);
  const path = await workspace.host.chooseOutput(near ? join(dirname(near), name) : name, type);
  if (path === undefined || extname(path) !== '' || existsSync(path)) return path;
  // Linux dialogs add no extension. Nor have they asked about replacing the file that has it.
  const extended = `${path}.${type.extensions[0]}`;
  return existsSync(extended) ? path : extended;
}

/** The files that `output` must not turn out to be. */
export async function inputsOf(document: Document, output: string): Promise<(string | undefined)[]> {
  const { path } = document.origin;
  const inGraphFolder =
    output.startsWith(path + sep) && /[\\/](vertices|edges|read_subpaths|paths)\.tsv$/.test(output);
  const inputs = inputPathsOf(document.origin);
  const indexes = (await Promise.all(inputs.map((input) => findIndexes(input)))).flat();
  return [...inputs, ...indexes.map((index) => index.path), ...(inGraphFolder ? [output] : [])];
}
