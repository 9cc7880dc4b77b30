import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import type { Entry } from '../../../src-core/project/entry';
import {
  damagedProject,
  formatHeader,
  formatRecord,
  headerSchema,
  parseHeader,
  parseRecord,
  type ProjectHeader,
  versionOf,
} from '../../../src-core/project/records';
import { writeAtomically, type WriteOptions } from '../../files/write-atomically';
import type { ReadEvents } from '../../files/read-events';

/** Below the longest string that V8 can make. */
const LONGEST_LINE_BYTES = 480 * 1024 ** 2;
const BLOCK_LENGTH = 1 << 17;
const NEWLINE = 10;

/** A failure in `pipeline` destroys its last stream, and so reaches whoever reads that. */
const readerSeesErrors = () => {};

export async function writeProject(
  path: string,
  header: ProjectHeader,
  entries: readonly Entry[],
  options: WriteOptions & { onProgress?: (fraction: number) => void } = {},
): Promise<void> {
  function* blocks() {
    let block = formatHeader(header);
    for (const [index, entry] of entries.entries()) {
      block += formatRecord(entry);
      if (block.length < BLOCK_LENGTH) continue;
      yield block;
      block = '';
      options.onProgress?.(index / entries.length);
    }
    yield block;
  }
  const zipped = pipeline(Readable.from(blocks(), { highWaterMark: 1 }), createGzip(), readerSeesErrors);
  await writeAtomically(path, zipped, options).finally(() => zipped.destroy());
}

async function* readLines(path: string, events: ReadEvents): AsyncGenerator<string> {
  const { size } = await stat(path);
  const file = createReadStream(path);
  let pieces: Buffer[] = [];
  let length = 0;
  try {
    const unzipped = pipeline(file, createGunzip({ chunkSize: BLOCK_LENGTH }), readerSeesErrors);
    for await (const chunk of unzipped as AsyncIterable<Buffer>) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
        yield Buffer.concat([...pieces, chunk.subarray(start, end)]).toString();
        [pieces, length] = [[], 0];
      }
      pieces.push(chunk.subarray(start));
      length += chunk.length - start;
      if (length > LONGEST_LINE_BYTES) throw damagedProject('a line is far too long');
      events.onProgress?.(file.bytesRead / size);
    }
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code?.startsWith('Z_')) throw error;
    throw damagedProject(code === 'Z_BUF_ERROR' ? 'it ends early' : 'its bytes fail their check');
  }
  if (length > 0) throw damagedProject('it ends early');
}

/** The header, then each gene. Damage can show at any point, as late as gzip's checksum at the very end. */
export async function* readProject(
  path: string,
  events: ReadEvents = {},
): AsyncGenerator<ProjectHeader | Entry> {
  let header: ProjectHeader | undefined;
  let version: number | undefined;
  let line = 0;
  const rejected: string[] = [];
  for await (const text of readLines(path, events)) {
    line++;
    version ??= versionOf(text);
    if (!header) yield (header = parseHeader(headerSchema, text));
    else yield parseRecord(text, line, (gene, fault) => rejected.push(`${gene.id}: ${fault}`), version);
  }
  if (!header) throw damagedProject('it is empty');
  if (line - 1 !== header.genes) throw damagedProject(`it has ${line - 1} of its ${header.genes} genes`);
  if (rejected.length > 0) {
    const others = rejected.length > 1 ? `; and ${rejected.length - 1} more` : '';
    events.onWarning?.(`Saved results that failed their check were left out (${rejected[0]}${others}).`);
  }
}
