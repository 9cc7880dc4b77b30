import { withoutUtf16 } from '../../../src-core/formats/text/decode';
import type { ByteSource } from '../../files/byte-source';
import { DamagedFileError, type Header, MAX_RECORD_BYTES, type RecordFile } from '../source/record-file';
import { parseTextHeader } from '../source/text-header';
import { SamRecord } from './sam-record';

const READ_BYTES = 1 << 16;
const NEWLINE = 10;
const BYTE_ORDER_MARK = Buffer.from('\ufeff');

/** Blocks of whole lines. They are bytes and not decoded text, since a SAM is ASCII and very large. */
async function* lineBlocks(source: ByteSource, isLast: boolean): AsyncGenerator<Buffer> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  let isFirst = true;
  const take = (last: Uint8Array) => {
    const block = Buffer.concat([...pending, last]);
    const hasMark = isFirst && BYTE_ORDER_MARK.equals(block.subarray(0, BYTE_ORDER_MARK.length));
    [pending, pendingBytes, isFirst] = [[], 0, false];
    return hasMark ? block.subarray(BYTE_ORDER_MARK.length) : block;
  };
  // A redirection in Windows PowerShell writes UTF-16.
  for await (const chunk of withoutUtf16(source.chunks({ isLast, chunkBytes: READ_BYTES }))) {
    const end = chunk.lastIndexOf(NEWLINE) + 1;
    if (end > 0) yield take(chunk.subarray(0, end));
    pending.push(chunk.subarray(end));
    pendingBytes += chunk.length - end;
    if (pendingBytes > MAX_RECORD_BYTES) throw new DamagedFileError('a line has no end');
  }
  if (pendingBytes > 0) yield take(Buffer.of(NEWLINE));
}

async function readHeader(source: ByteSource): Promise<Header & { lines: number }> {
  let text = '';
  for await (const block of lineBlocks(source, false)) {
    const more = block.toString();
    const firstRecord = more.search(/^[^@\s]/m);
    text += firstRecord < 0 ? more : more.slice(0, firstRecord);
    if (firstRecord >= 0) break;
    if (text.length > MAX_RECORD_BYTES) throw new DamagedFileError('its header has no end');
  }
  if (/\r[^\r\n]/.test(text))
    throw new DamagedFileError('its lines end in a carriage return, with no line feed');
  return { ...parseTextHeader(text), lines: text.split('\n').length - 1 };
}

export async function openSam(source: ByteSource): Promise<RecordFile> {
  const header = await readHeader(source);
  return {
    header,
    async *read(sink, isLastPass) {
      const record = new SamRecord(header.sequences);
      let line = 0;
      for await (const block of lineBlocks(source, isLastPass)) {
        let offset = 0;
        for (const text of block.toString('latin1', 0, block.length - 1).split('\n')) {
          const trimmed = text.trimEnd();
          if (++line > header.lines && trimmed !== '') {
            if (trimmed.startsWith('@'))
              throw new DamagedFileError(
                'a header line follows alignments, as when two files are joined',
                line,
              );
            record.moveTo(trimmed, block, offset, line);
            sink.add(record);
          }
          offset += text.length + 1;
        }
        yield source.fraction;
      }
    },
  };
}
