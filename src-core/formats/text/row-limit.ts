import { checkHeld } from './limits';
import { forEachLine, type TextSource } from './source';

/**
 * The same text again, once its rows have been counted. Parsed rows take some twenty times the memory of their
 * text, so a file that has too many is refused before any is parsed. The text waits as bytes, outside the heap.
 */
export async function withinRowLimit(
  source: TextSource,
  limit: number,
  isRow: (text: string, line: number) => boolean,
): Promise<TextSource> {
  const held: Uint8Array[] = [];
  async function* holding() {
    const encoder = new TextEncoder();
    for await (const block of source.blocks) {
      held.push(encoder.encode(block));
      yield block;
    }
  }
  let rows = 0;
  await forEachLine({ ...source, blocks: holding() }, (text, line) => {
    if (!text.startsWith('#') && isRow(text, line)) checkHeld(++rows, limit, 'rows', line);
  });

  async function* released() {
    const decoder = new TextDecoder();
    for (held.reverse(); held.length > 0;) yield decoder.decode(held.pop());
  }
  return { ...source, blocks: released() };
}
