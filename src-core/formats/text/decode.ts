import { InputError } from '../../model/input-error';
import { LIMITS, withCommas } from './limits';

const LF = 10;
const CR = 13;
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

export interface DecodeEvents {
  /** The text is not UTF-8, and no mark says what it is. */
  onCodePage: () => void;
}

/**
 * The one place where bytes become text. Every block holds whole lines, each ending in `\n`, whatever the
 * file's encoding and line ends. Only the last block may lack the final `\n`, as the file did.
 */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  events: DecodeEvents,
): AsyncGenerator<string> {
  const decode = lineDecoder(events);
  let rest: Uint8Array = new Uint8Array(0);
  for await (const chunk of withoutUtf16(chunks)) {
    const bytes = join(rest, chunk);
    const end = endOfLastLine(bytes);
    const firstEnd = rest.length + chunk.findIndex((byte) => byte === LF || byte === CR);
    if (Math.max(firstEnd, bytes.length - end) > LIMITS.lineLength) {
      decode(bytes.subarray(0, 4096));
      throw new InputError(
        `a line is longer than the limit of ${withCommas(LIMITS.lineLength)} bytes. Check that this is the right file.`,
      );
    }
    rest = bytes.subarray(end);
    if (end > 0) yield decode(bytes.subarray(0, end));
  }
  if (rest.length > 0) yield decode(rest);
}

/** A final CR is held back, because its LF may open the next chunk. */
function endOfLastLine(bytes: Uint8Array): number {
  let end = bytes[bytes.length - 1] === CR ? bytes.length - 1 : bytes.length;
  while (end > 0 && bytes[end - 1] !== LF && bytes[end - 1] !== CR) end--;
  return end;
}

function lineDecoder(events: DecodeEvents): (bytes: Uint8Array) => string {
  let warned = false;
  return (bytes) => {
    let text = asUtf8(bytes);
    const isAscii = text?.length === bytes.length;
    // Without `stream`, some Node releases decode this code page as Latin-1.
    const whole = text ?? new TextDecoder('windows-1252').decode(bytes, { stream: true });
    if (whole.includes('\0')) throw new InputError('this is a binary or damaged file, not text.');
    if (text === undefined) {
      if (!warned) events.onCodePage();
      warned = true;
      // One stray byte must not spoil the UTF-8 around it. In this code page, a character is a byte.
      text = whole.replace(
        /\P{ASCII}+/gu,
        (run, at: number) => asUtf8(bytes.subarray(at, at + run.length)) ?? run,
      );
    }
    return tidy(isAscii ? text : withPlainCharacters(text));
  };
}

function asUtf8(bytes: Uint8Array): string | undefined {
  try {
    return UTF8.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undoes what pasting and input methods bring. Joined files may have byte-order marks anywhere. */
function withPlainCharacters(text: string): string {
  return text
    .replace(/[\ufeff\u200b]/g, '')
    .replace(/[\u00a0\u202f\u3000]/g, ' ')
    .replace(/[，－．０-９]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .normalize('NFC');
}

/** Unifies line ends, and removes a terminal's colour codes and DOS's end-of-file mark. */
function tidy(text: string): string {
  if (text.includes('\r')) text = text.replace(/\r{0,2}\n|\r/g, '\n');
  // eslint-disable-next-line no-control-regex -- The escape character is what marks a colour code.
  if (text.includes('\x1b')) text = text.replace(/\x1b\[[\d;]*[mK]/g, '');
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** Passes chunks on as they are, unless they are UTF-16, which becomes UTF-8. */
export async function* withoutUtf16(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array(0);
  let utf16: InstanceType<typeof TextDecoder> | undefined;
  for await (let chunk of chunks) {
    if (head) {
      chunk = head = join(head, chunk);
      if (head.length < 4) continue;
      const encoding = utf16Encoding(head);
      if (encoding) utf16 = new TextDecoder(encoding);
      head = undefined;
    }
    yield utf16 ? new TextEncoder().encode(utf16.decode(chunk, { stream: true })) : chunk;
  }
  if (head && !utf16Encoding(head)) yield head;
  if (utf16?.decode())
    throw new InputError('the UTF-16 text ends inside a character, so the file is cut short.');
}

/** By the byte-order mark, or else by the zero bytes between ASCII characters. */
function utf16Encoding([a, b, c, d]: Uint8Array): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function join(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}
