import { closeSync, createReadStream, openSync, readSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { InputError } from '../../src-core/model/input-error';

/** One row of a `.fai` index. */
interface Layout {
  length: number;
  offset: number;
  lineBases: number;
  lineBytes: number;
}

const [NEWLINE, RETURN, HEADER] = [10, 13, 62];

async function readIndex(path: string): Promise<Map<string, Layout> | undefined> {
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
async function scanLayouts(path: string, signal?: AbortSignal): Promise<Map<string, Layout>> {
  const layouts = new Map<string, Layout>();
  let layout: Layout | undefined;
  let header: string | undefined;
  let [lineStart, chunkStart, lastByte, line] = [0, 0, 0, 1];
  let endedShort = false;

  const endLine = (end: number) => {
    const bases = end - lineStart - (lastByte === RETURN ? 1 : 0);
    if (header !== undefined) {
      layout = { length: 0, offset: end + 1, lineBases: 0, lineBytes: 0 };
      layouts.set(header.slice(1).split(/\s/, 1)[0]!, layout);
      endedShort = false;
    } else if (layout) {
      if (layout.length === 0)
        Object.assign(layout, { offset: lineStart, lineBases: bases, lineBytes: end + 1 - lineStart });
      if (bases > layout.lineBases || (endedShort && bases > 0)) {
        throw new InputError('the lines of a FASTA sequence must be of one length', { file: path, line });
      }
      endedShort = bases < layout.lineBases;
      layout.length += bases;
    }
    [header, lineStart, lastByte, line] = [undefined, end + 1, 0, line + 1];
  };

  for await (const chunk of createReadStream(path, {
    highWaterMark: 1 << 20,
    signal,
  }) as AsyncIterable<Buffer>) {
    for (let at = 0; at < chunk.length;) {
      const newline = chunk.indexOf(NEWLINE, at);
      const end = newline < 0 ? chunk.length : newline;
      if (chunkStart + at === lineStart && chunk[at] === HEADER) header = '';
      if (header !== undefined && header.length < 1000) header += chunk.toString('utf8', at, end);
      if (end > at) lastByte = chunk[end - 1]!;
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

/** Reads bases from a FASTA, which is never held in memory. */
export class GenomeFile {
  private constructor(
    private readonly descriptor: number,
    private readonly layouts: Map<string, Layout>,
  ) {}

  static async open(path: string, signal?: AbortSignal): Promise<GenomeFile> {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      const start = Buffer.alloc(64);
      readSync(descriptor, start, 0, start.length, 0);
      if (start[0] === 0x1f && start[1] === 0x8b) {
        throw new InputError('the genome is compressed. Unpack it with gunzip first', { file: path });
      }
      if (!start.toString('latin1').trimStart().startsWith('>')) {
        throw new InputError('this is no FASTA: it does not start with ">"', { file: path });
      }
      return new GenomeFile(descriptor, (await readIndex(path)) ?? (await scanLayouts(path, signal)));
    } catch (error) {
      if (descriptor !== undefined) closeSync(descriptor);
      if (error instanceof InputError || signal?.aborted) throw error;
      throw new InputError(`the genome cannot be read (${(error as Error).message})`, { file: path });
    }
  }

  get names(): string[] {
    return [...this.layouts.keys()];
  }

  /** 1-based and inclusive, in capitals, and clipped to the sequence. Empty if the genome lacks the sequence. */
  bases(name: string, start: number, end: number): string {
    const layout = this.layouts.get(name);
    const [first, last] = [Math.max(start, 1), Math.min(end, layout?.length ?? 0)];
    if (!layout || last < first) return '';
    const from = offsetOf(layout, first);
    const bytes = Buffer.allocUnsafe(offsetOf(layout, last) + 1 - from);
    const read = readSync(this.descriptor, bytes, 0, bytes.length, from);
    return bytes
      .toString('latin1', 0, read)
      .replace(/[\r\n]/g, '')
      .toUpperCase();
  }

  /** The two bases from a position. */
  dinucleotide(name: string, position: number): string {
    return this.bases(name, position, position + 1);
  }

  close(): void {
    closeSync(this.descriptor);
  }
}
