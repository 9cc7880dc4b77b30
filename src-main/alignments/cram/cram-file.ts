import type { ByteSource } from '../../files/byte-source';
import { StoredFile } from '../../files/stored-file';
import type { RecordFile } from '../source/record-file';
import { parseTextHeader } from '../source/text-header';
import { Containers } from './containers';
import { openCramIndex } from './cram-index';

export async function openCram(source: ByteSource, signal?: AbortSignal): Promise<RecordFile> {
  // The decoder reads out of order, which a pipe or a gzip does not allow.
  const file = source instanceof StoredFile ? source : await StoredFile.copyOf(source, signal);
  const close = async () => void (file !== source && (await file.close()));
  try {
    const containers = new Containers(file);
    const { headerText, first } = await containers.open();
    return {
      header: parseTextHeader(headerText),
      async *read(sink) {
        for (let position = first; position < file.size;) {
          const { next } = await containers.describe(position);
          yield* containers.read(position, sink, Math.min(next / file.size, 1));
          position = next;
        }
      },
      openIndex: file === source ? (path) => openCramIndex(path, containers, first, file.size) : undefined,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
