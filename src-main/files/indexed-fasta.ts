// Opens any FASTA for @gmod/indexedfasta, which itself needs indexes and trusts them.
import { readFile } from 'node:fs/promises';
import { BgzipIndexedFasta, IndexedFasta } from '@gmod/indexedfasta';
import { InputError } from '../../src-core/model/input-error';
import { headOf, transformed } from './byte-source';
import { fits, type Layout, readIndex, scanLayouts } from './fasta-layout';
import { gunzip, gunzipHead, HEAD_BYTES, isGzip } from './gzip';
import { openBytes } from './open-bytes';
import { StoredFile } from './stored-file';

export interface OpenFasta {
  file: StoredFile;
  layouts: Map<string, Layout>;
  /** It knows each sequence by its place in `layouts`, so that no name can upset its parser. */
  reader: IndexedFasta;
}

type Handle = IndexedFasta['fasta'];

/** With only the methods that the library calls on it. */
const asHandle = (methods: {
  read(length: number, position: number): Promise<Uint8Array>;
  readFile?(): Promise<Uint8Array>;
}) => methods as Handle;

const handleOfFile = (file: StoredFile) =>
  asHandle({ read: (length, position) => file.read(position, length) });
const handleOfBytes = (bytes: Uint8Array) =>
  asHandle({
    read: (length, position) => Promise.resolve(bytes.subarray(position, position + length)),
    readFile: () => Promise.resolve(bytes),
  });

function readerOf(file: StoredFile, layouts: Map<string, Layout>, blockIndex?: Buffer): IndexedFasta {
  const rows = [...layouts.values()].map(({ length, offset, lineBases, lineBytes }, place) =>
    [place, length, offset, lineBases, lineBytes].join('\t'),
  );
  const handles = { fasta: handleOfFile(file), fai: handleOfBytes(Buffer.from(rows.join('\n'))) };
  return blockIndex
    ? new BgzipIndexedFasta({ ...handles, gzi: handleOfBytes(blockIndex) })
    : new IndexedFasta(handles);
}

/** By the indexes beside the file, if it has those that it needs and they fit it. */
async function openIndexed(file: StoredFile, isZipped: boolean): Promise<OpenFasta | undefined> {
  const layouts = await readIndex(file.path);
  const blockIndex = isZipped ? await readFile(`${file.path}.gzi`).catch(() => undefined) : undefined;
  if (!layouts || (isZipped && !blockIndex)) return undefined;
  const reader = readerOf(file, layouts, blockIndex);
  const text = async (position: number, length: number) =>
    Buffer.from(await reader.fasta.read(length, position)).toString();
  // The block index of another file leads to bytes that cannot be unzipped.
  return (await fits(layouts, text).catch(() => false)) ? { file, layouts, reader } : undefined;
}

/** A pipe, or a gzip file without both indexes, cannot be read out of order, so it goes to a temporary file. */
export async function openFasta(path: string, signal?: AbortSignal): Promise<OpenFasta> {
  const source = await openBytes(path);
  let copy: StoredFile | undefined;
  let opened: OpenFasta | undefined;
  try {
    const head = await headOf(source, HEAD_BYTES);
    const start = isGzip(head) ? await gunzipHead(head) : head;
    if (start.subarray(0, 4).includes(0))
      throw new InputError('this is UTF-16 or binary. Save the FASTA as plain text');
    if (!start.toString().trimStart().startsWith('>'))
      throw new InputError('this is no FASTA: it does not start with ">"');
    if (source instanceof StoredFile) opened = await openIndexed(source, isGzip(head));
    if (opened) return opened;

    const plain = isGzip(head) ? transformed(source, gunzip) : source;
    const file = plain instanceof StoredFile ? plain : (copy = await StoredFile.copyOf(plain, signal));
    const layouts = await scanLayouts(file, signal);
    return (opened = { file, layouts, reader: readerOf(file, layouts) });
  } finally {
    for (const unused of [source, copy]) if (unused !== opened?.file) await unused?.close();
  }
}
