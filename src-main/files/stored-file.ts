import type { FileHandle } from 'node:fs/promises';
import { type ByteSource, chunksOf, type Pass } from './byte-source';

const COPY_BYTES = 1 << 20;

/** An ordinary file, which can be read from any position. */
export class StoredFile implements ByteSource {
  fraction = 0;

  constructor(
    readonly path: string,
    readonly handle: FileHandle,
    readonly size: number,
  ) {}

  /** A temporary copy of a source that can only be read in order. The caller closes both. */
  static async copyOf(source: ByteSource, signal?: AbortSignal): Promise<StoredFile> {
    const { appendTo, openTemporaryFile } = await import('./temporary-file');
    const handle = await openTemporaryFile();
    try {
      for await (const chunk of source.chunks({ isLast: true, chunkBytes: COPY_BYTES })) {
        signal?.throwIfAborted();
        await appendTo(handle, chunk);
      }
      return new StoredFile(source.path, handle, (await handle.stat()).size);
    } catch (error) {
      await handle.close();
      throw error;
    }
  }

  async *chunks({ chunkBytes }: Pass): AsyncGenerator<Buffer> {
    let position = 0;
    for await (const chunk of chunksOf(this.handle, 0, chunkBytes)) {
      position += chunk.length;
      this.fraction = Math.min(position / this.size, 1);
      yield chunk;
    }
  }

  /** Fewer bytes where the file ends. */
  async read(position: number, length: number): Promise<Buffer> {
    const buffer = Buffer.allocUnsafe(Math.max(Math.min(length, this.size - position), 0));
    const { bytesRead } = await this.handle.read(buffer, 0, buffer.length, position);
    return buffer.subarray(0, bytesRead);
  }

  tail(length: number): Promise<Buffer> {
    return this.read(Math.max(this.size - length, 0), length);
  }

  async drain(): Promise<void> {}

  close(): Promise<void> {
    return this.handle.close();
  }
}
