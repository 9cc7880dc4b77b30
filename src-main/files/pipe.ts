import type { FileHandle } from 'node:fs/promises';
import { InputError } from '../../src-core/model/input-error';
import { type ByteSource, chunksOf, type Pass } from './byte-source';

/** Enough for the header and the sample of most files. What must be kept beyond it goes to a temporary file. */
const KEPT_IN_MEMORY = 32 << 20;

/** A pipe or socket. It keeps what every pass but the last has read, so that each can start from the beginning. */
export class Pipe implements ByteSource {
  readonly fraction = undefined;
  private readonly kept: Buffer[] = [];
  private keptBytes = 0;
  private overflow: FileHandle | undefined;
  private passes = 0;
  private isSpent = false;
  private pulling: Promise<Buffer | undefined> | undefined;

  constructor(
    readonly path: string,
    private readonly incoming: AsyncIterator<Buffer>,
    private readonly closeIncoming: () => unknown,
  ) {}

  async *chunks({ isLast, chunkBytes }: Pass): AsyncGenerator<Buffer> {
    if (this.isSpent)
      throw new InputError('a pipe cannot be read twice. Save it as a file, and give its name.', {
        file: this.path,
      });
    this.isSpent = isLast;
    const pass = ++this.passes;
    // An abandoned pass may have been reading ahead.
    await this.pulling;
    yield* isLast ? this.kept.splice(0) : this.kept;
    if (this.overflow) yield* chunksOf(this.overflow, 0, chunkBytes);
    while (pass === this.passes) {
      const chunk = await (this.pulling = this.pull(!isLast));
      if (!chunk) return;
      yield chunk;
    }
  }

  async drain(): Promise<void> {
    this.isSpent = true;
    while (await this.pull(false));
  }

  async close(): Promise<void> {
    this.passes++;
    await this.closeIncoming();
    await this.pulling?.catch(() => {});
    await this.overflow?.close();
  }

  private async pull(keep: boolean): Promise<Buffer | undefined> {
    const next = await this.incoming.next();
    if (next.done) return undefined;
    if (keep) await this.keep(next.value);
    return next.value;
  }

  private async keep(chunk: Buffer): Promise<void> {
    this.keptBytes += chunk.length;
    // A copy, since a small chunk may be part of a much larger buffer.
    if (this.keptBytes <= KEPT_IN_MEMORY) return void this.kept.push(Buffer.from(chunk));
    const { appendTo, openTemporaryFile } = await import('./temporary-file');
    await appendTo((this.overflow ??= await openTemporaryFile()), chunk);
  }
}
