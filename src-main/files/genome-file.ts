import { readSync } from 'node:fs';
import { InputError } from '../../src-core/model/input-error';
import { headOf, transformed } from './byte-source';
import { type Layout, layoutsOf, offsetOf } from './fasta-layout';
import { gunzip, gunzipHead, HEAD_BYTES, isGzip } from './gzip';
import { openBytes } from './open-bytes';
import { StoredFile } from './stored-file';

/** A FASTA that is gzipped or comes from a pipe cannot be read out of order, so it goes to a temporary file. */
async function openFasta(path: string, signal?: AbortSignal): Promise<StoredFile> {
  const source = await openBytes(path);
  let file: StoredFile | undefined;
  try {
    const head = await headOf(source, HEAD_BYTES);
    const start = isGzip(head) ? await gunzipHead(head) : head;
    if (!start.toString('latin1').trimStart().startsWith('>'))
      throw new InputError('this is no FASTA: it does not start with ">"');
    const plain = isGzip(head) ? transformed(source, gunzip) : source;
    return (file = plain instanceof StoredFile ? plain : await StoredFile.copyOf(plain, signal));
  } finally {
    if (file !== source) await source.close();
  }
}

/** Reads bases from a FASTA, which is never held in memory. */
export class GenomeFile {
  private constructor(
    private readonly file: StoredFile,
    private readonly layouts: Map<string, Layout>,
  ) {}

  static async open(path: string, signal?: AbortSignal): Promise<GenomeFile> {
    let file: StoredFile | undefined;
    try {
      file = await openFasta(path, signal);
      return new GenomeFile(file, await layoutsOf(file, signal));
    } catch (error) {
      await file?.close();
      if (signal?.aborted) throw error;
      if (error instanceof InputError) throw new InputError(error.reason, { file: path, ...error.where });
      throw new InputError(`the genome cannot be read (${(error as Error).message})`, { file: path });
    }
  }

  lengthOf(name: string): number | undefined {
    return this.layouts.get(name)?.length;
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
    const read = readSync(this.file.handle.fd, bytes, 0, bytes.length, from);
    return bytes
      .toString('latin1', 0, read)
      .replace(/[\r\n]/g, '')
      .toUpperCase();
  }

  close(): void {
    // Nothing that must last was written, so a failure loses nothing.
    this.file.close().catch(() => {});
  }
}
