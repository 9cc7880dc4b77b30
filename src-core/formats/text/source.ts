import type { Warnings } from './warnings';

/** A decoded text file, which can be read once. */
export interface TextSource {
  /** The file's name without folder or extensions; it names a gene that has no other name. */
  stem: string;
  /** The first lines, for recognising the format. They come again in `blocks`. */
  head: string[];
  /** Runs of whole lines, as `decodeText` gives them. */
  blocks: AsyncIterable<string>;
  warnings: Warnings;
}

/** Calls `onLine` with every line that is not blank, and its number. Says whether the last line was ended. */
export async function forEachLine(
  source: TextSource,
  onLine: (text: string, line: number) => void,
): Promise<{ terminated: boolean }> {
  let line = 0;
  let terminated = true;
  for await (const block of source.blocks) {
    const lines = block.split('\n');
    terminated = lines.at(-1) === '';
    if (terminated) lines.pop();
    for (const text of lines) {
      line++;
      if (!isBlank(text)) onLine(text, line);
    }
  }
  return { terminated };
}

/** Spreadsheets save an empty row as a run of separators, and text pasted from a page may bring its code fences. */
export function isBlank(text: string): boolean {
  return /^(?:[\s,;"]*|```\w*\s*)$/.test(text);
}

/** A copy that does not keep the whole block alive, as a slice of it would. */
export function detach(slice: string): string {
  return (' ' + slice).slice(1);
}

/** A piece of the input, short and clean enough to show in a message. */
export function quote(text: string): string {
  const clean = text.trim().replace(/\p{Cc}/gu, ' ');
  return `"${clean.length > 60 ? `${clean.slice(0, 57)}...` : clean}"`;
}

export function skipTitle(source: TextSource, text: string, line: number): void {
  source.warnings.addOneOf('title lines were skipped', `skipped the title ${quote(text)}.`, line);
}
