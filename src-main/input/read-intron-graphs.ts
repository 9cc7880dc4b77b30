import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { InputError } from '../../src-core/model/input-error';
import { DEFAULT_MIN_PATH_READS, geneOfIntronGraph } from '../../src-core/formats/read/isoquant/intron-graph';
import { readLinks, readReadPaths, readVertices } from '../../src-core/formats/read/isoquant/tables';
import type { ReadOptions } from '../../src-core/model/read-options';
import { Warnings } from '../../src-core/formats/text/warnings';
import type { Gene } from '../../src-core/model/gene';
import { readTextFile } from './open-input';
import type { ReadEvents } from '../files/read-events';

const GENES_PER_BATCH = 50;

/** A table of an IsoQuant folder, gzipped or not. */
function tableIn(folder: string, name: string): string | undefined {
  return [`${name}.tsv`, `${name}.tsv.gz`].map((file) => join(folder, file)).find((path) => existsSync(path));
}

export function isIntronGraphFolder(folder: string): boolean {
  return tableIn(folder, 'vertices') !== undefined;
}

/** Reads one gene's folder, or every such folder in a parent. */
export async function* readIntronGraphs(
  path: string,
  options: ReadOptions,
  events: ReadEvents,
): AsyncGenerator<Gene[]> {
  const warnings = new Warnings(path, events.onWarning);
  const read = (folder: string) =>
    readFolder(folder, options, { ...events, onProgress: undefined }, warnings);
  if (isIntronGraphFolder(path)) {
    yield [await read(path)];
    return warnings.summarise();
  }

  const folders = await geneFolders(path, warnings);
  const batch: Gene[] = [];
  for (const [index, folder] of folders.entries()) {
    batch.push(await read(folder).catch((error: unknown) => unreadableGene(folder, error)));
    events.onProgress?.((index + 1) / folders.length);
    if (batch.length === GENES_PER_BATCH) yield batch.splice(0);
  }
  yield batch;
  warnings.summarise();
}

async function geneFolders(parent: string, warnings: Warnings): Promise<string[]> {
  const entries = await readdir(parent, { withFileTypes: true });
  const names = entries
    .filter((entry) => !entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => name);
  // Padding the digits puts gene 2 before gene 10, on every system and in every locale.
  const key = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(12, '0'));
  const sorted = names
    .map((name) => ({ name, key: `${key(name)}\0${name}` }))
    .sort((a, b) => (a.key < b.key ? -1 : 1));
  const folders = new Set(sorted.map(({ name }) => join(parent, name)).filter(isIntronGraphFolder));
  if (folders.size === 0) throw new InputError(await adviceOnOtherFolder(parent, names));
  for (const name of names.filter((name) => !folders.has(join(parent, name)))) {
    warnings.addOneOf('folders were skipped', `skipped ${name}, which has no vertices.tsv.`);
  }
  return [...folders];
}

/** Most people who open an IsoQuant folder have its ordinary output, which has one folder per sample. */
async function adviceOnOtherFolder(parent: string, folders: string[]): Promise<string> {
  const cause =
    'this is no IsoQuant intron graph: neither it nor a folder in it has a vertices.tsv. ' +
    "Only IsoQuant's ilp_conversion branch writes those, and no release does.";
  for (const folder of ['', ...folders]) {
    const files = await readdir(join(parent, folder)).catch(() => []);
    const named = (pattern: RegExp) =>
      files.filter((file) => pattern.test(file)).map((file) => join(parent, folder, file));
    const [models] = named(/transcript_models\.gtf(\.gz)?$/);
    if (!models) continue;
    const [counts] = named(/(transcript_model|discovered_transcript)_counts\.tsv(\.gz)?$/);
    return `${cause} Open ${models}${counts ? ` with the abundance table ${counts}` : ''}, or the BAM of the reads.`;
  }
  return `${cause} From an ordinary IsoQuant run, open its transcript_models.gtf, or the BAM of the reads.`;
}

async function readFolder(
  folder: string,
  options: ReadOptions,
  events: ReadEvents,
  warnings: Warnings,
): Promise<Gene> {
  const id = basename(resolve(folder));
  const vertices = await readTextFile(tableIn(folder, 'vertices')!, events, readVertices);
  const edgesFile = tableIn(folder, 'edges') ?? join(folder, 'edges.tsv');
  const links = await readTextFile(edgesFile, events, (source) => readLinks(source, vertices));
  const pathsFile = tableIn(folder, 'read_subpaths');
  const readPaths = pathsFile ? await readTextFile(pathsFile, events, readReadPaths) : [];
  return geneOfIntronGraph(
    { id, vertices, links, readPaths },
    options.minPathReads ?? DEFAULT_MIN_PATH_READS,
    warnings,
  );
}

function unreadableGene(folder: string, error: unknown): Gene {
  if (!(error instanceof InputError)) throw error;
  const problem = { cause: error.message.replace(/\.$/, '') };
  return { id: basename(folder), nodes: [], from: [], to: [], counts: [], constraints: [], problem };
}
