import { basename } from 'node:path';
import { InputError } from '../../src-core/model/input-error';
import { decodeText } from '../../src-core/formats/text/decode';
import { isBlank, type TextSource } from '../../src-core/formats/text/source';
import { Warnings } from '../../src-core/formats/text/warnings';
import { recogniseAlignments } from '../alignments/recognise-alignments';
import type { AlignmentInput } from '../alignments/source/alignment-input';
import { asInputError } from '../files/as-input-error';
import { peek, textBytes } from './file-bytes';
import { openBytes } from '../files/open-bytes';
import type { ReadEvents } from '../files/read-events';

/** Lines, other than comments and blank ones, that are enough to recognise any format. */
const HEAD_LINES = 30;
const HEAD_BLOCKS = 32;

/** Files that people may try by mistake, by their first bytes. */
const OTHER_FORMATS: [magic: string, advice: string][] = [
  ['PK\x03\x04', 'this is a zip archive or a spreadsheet workbook. Unpack it, or save the sheet as CSV.'],
  ['\xd0\xcf\x11\xe0', 'this is an Excel workbook. Save the sheet as CSV.'],
  ['BZh91AY', 'this is a bzip2 file. Unpack it with bunzip2; only gzip is read directly.'],
  ['\xfd7zXZ', 'this is an xz file. Unpack it with unxz; only gzip is read directly.'],
  ['\x28\xb5\x2f\xfd', 'this is a Zstandard file. Unpack it with unzstd; only gzip is read directly.'],
  ['\x89HDF', "this is an HDF5 file. For kallisto's results, use abundance.tsv."],
  ['BAI\x01', 'this is the index of a BAM. Open the BAM itself.'],
  ['CSI\x01', 'this is the index of a BAM. Open the BAM itself.'],
];

export type OpenInput = { close: () => Promise<void> } & (
  { text: TextSource; alignments?: undefined } | { text?: undefined; alignments: AlignmentInput }
);

export async function openInput(path: string, events: ReadEvents): Promise<OpenInput> {
  const source = await openBytes(path).catch((error: unknown) => {
    throw asInputError(error, path);
  });
  const chunks = textBytes(source, events);
  const close = async () => {
    await chunks.return(undefined);
    await source.close();
  };
  try {
    const alignments = await recogniseAlignments(source);
    if (alignments) return { alignments, close };
    const { head, all } = await peek(chunks, (read) => Buffer.concat(read).length >= 8);
    const magic = Buffer.concat(head).toString('latin1', 0, 8);
    const other = OTHER_FORMATS.find(([start]) => magic.startsWith(start));
    if (other) throw new InputError(other[1]);
    return { text: await openText(path, all, events), close };
  } catch (error) {
    await close();
    throw asInputError(error, path);
  }
}

/** Reads a whole text file with `read`, names the file in its errors, and closes it. */
export async function readTextFile<T>(
  path: string,
  events: ReadEvents,
  read: (source: TextSource) => Promise<T>,
): Promise<T> {
  const { text, close } = await openInput(path, events);
  try {
    if (!text) throw new InputError('this file holds alignments, but a text file is needed here.');
    const result = await read(text);
    text.warnings.summarise();
    return result;
  } catch (error) {
    throw asInputError(error, path);
  } finally {
    await close();
  }
}

async function openText(
  path: string,
  bytes: AsyncIterable<Uint8Array>,
  events: ReadEvents,
): Promise<TextSource> {
  const warnings = new Warnings(path, events.onWarning);
  const onCodePage = () =>
    warnings.add(
      'the text is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
    );
  const head: string[] = [];
  let telling = 0;
  const { all } = await peek(decodeText(bytes, { onCodePage }), (blocks) => {
    for (const text of blocks.at(-1)?.replace(/\n$/, '').split('\n') ?? []) {
      head.push(text);
      if (!text.startsWith('#') && !isBlank(text) && ++telling === HEAD_LINES) return true;
    }
    return blocks.length === HEAD_BLOCKS;
  });
  if (head.every(isBlank)) throw new InputError('the file is empty.');
  return { stem: basename(path).replace(/(?<=.)(\.\w+)?(\.gz)?$/i, ''), head, blocks: all, warnings };
}
