import { readFile } from 'node:fs/promises';
import { InputError } from '../../src-core/model/input-error';
import type { StoredFile } from './stored-file';

/** One row of a `.fai` index. */
export interface Layout {
  length: number;
  offset: number;
  lineBases: number;
  lineBytes: number;
}

const [NEWLINE, SPACE, HEADER] = [10, 32, 62];
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
const SCAN_BYTES = 1 << 20;

export async function readIndex(path: string): Promise<Map<string, Layout> | undefined> {
  const text = await readFile(`${path}.fai`, 'utf8').catch(() => '');
  const layouts = new Map<string, Layout>();
  for (const line of text.split(/\r?\n/).filter(Boolean)) {
    const [name, ...fields] = line.split('\t');
    const [length = NaN, offset = NaN, lineBases = NaN, lineBytes = NaN] = fields.map(Number);
    if (![length, offset, lineBases, lineBytes].every((n) => Number.isSafeInteger(n) && n >= 0))
      return undefined;
    layouts.set(name!, { length, offset, lineBases, lineBytes });
  }
  return layouts.size > 0 ? layouts : undefined;
}

/** What `samtools faidx` would find, in one pass and without writing beside the user's file. */
export async function scanLayouts(file: StoredFile, signal?: AbortSignal): Promise<Map<string, Layout>> {
  const layouts = new Map<string, Layout>();
  let layout: Layout | undefined;
  let header: string | undefined;
  let chunkStart = 0;
  /** Of the line that is being read. Its text ends before any trailing white space. */
  let [lineStart, textEnd, line] = [0, 0, 1];
  /** Only a sequence's last line may differ from its first. */
  let hasEnded = false;
  const refusal = (reason: string) => new InputError(reason, { file: file.path, line });

  const endLine = (end: number) => {
    const [bases, bytes] = [textEnd - lineStart, end + 1 - lineStart];
    if (header !== undefined) {
      if (/\r./.test(header))
        throw refusal('the lines end as on classic Mac OS. Save it with Unix line ends');
      const name = header.slice(1).trimStart().split(/\s/, 1)[0]!;
      if (layouts.has(name)) throw refusal(`two sequences are called "${name}"`);
      layouts.set(name, (layout = { length: 0, offset: end + 1, lineBases: 0, lineBytes: 0 }));
    } else if (layout) {
      if (layout.length === 0)
        Object.assign(layout, { offset: lineStart, lineBases: bases, lineBytes: bytes });
      else if (bases > layout.lineBases || (hasEnded && bases > 0))
        throw refusal('the lines of a FASTA sequence must be of one length, and end alike');
      hasEnded = bases < layout.lineBases || bytes !== layout.lineBytes;
      layout.length += bases;
    }
    [header, lineStart, textEnd, line] = [undefined, end + 1, end + 1, line + 1];
  };

  for await (const chunk of file.chunks({ isLast: true, chunkBytes: SCAN_BYTES })) {
    signal?.throwIfAborted();
    let at = 0;
    if (chunkStart === 0 && chunk.subarray(0, 3).equals(BYTE_ORDER_MARK)) at = lineStart = textEnd = 3;
    while (at < chunk.length) {
      const newline = chunk.indexOf(NEWLINE, at);
      const end = newline < 0 ? chunk.length : newline;
      if (chunkStart + at === lineStart && chunk[at] === HEADER) header = '';
      if (header !== undefined && header.length < 1000) header += chunk.toString('utf8', at, end);
      let last = end;
      while (last > at && chunk[last - 1]! <= SPACE) last--;
      if (last > at) textEnd = chunkStart + last;
      if (newline >= 0) endLine(chunkStart + end);
      at = end + 1;
    }
    chunkStart += chunk.length;
  }
  endLine(chunkStart);
  return layouts;
}

/** Where in the file a 1-based position is. */
function offsetOf({ offset, lineBases, lineBytes }: Layout, position: number): number {
  return offset + Math.floor((position - 1) / lineBases) * lineBytes + ((position - 1) % lineBases);
}

/** More than the line ends and blank lines that may follow a sequence. */
const GAP_BYTES = 256;

/** Whether a FASTA has its first and last sequences where an index says. An edit between them moves the last. */
export async function fits(
  layouts: Map<string, Layout>,
  text: (position: number, length: number) => Promise<string>,
): Promise<boolean> {
  const rows = [...layouts]
    .filter(([, { length }]) => length > 0)
    .sort(([, a], [, b]) => a.offset - b.offset);
  const [first, last] = [rows[0], rows.at(-1)];
  if (!first || !last || last[1].lineBases === 0) return false;
  const head = await text(0, Math.min(first[1].offset, SCAN_BYTES));
  const tail = await text(offsetOf(last[1], last[1].length), GAP_BYTES);
  return /^>(\S*).*\r?\n$/.exec(head)?.[1] === first[0] && /^\S\s*$/.test(tail);
}
