import type { Strand } from '../../model/gene';

/** Replaces tabs, line ends and other control characters. */
export function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ');
}

/** Percent-encodes the characters that `unsafe` matches, as UTF-8. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) =>
    Array.from(new TextEncoder().encode(character), (byte) => `%${byte.toString(16).padStart(2, '0')}`)
      .join('')
      .toUpperCase(),
  );
}

/** A node name as one word of a graph file. Encoding, unlike replacing, keeps different names apart. */
export function asToken(name: string): string {
  return percentEncode(name, /[\s\p{Cc}|;"]|^#|,$|%(?=[\dA-Fa-f]{2})/gu);
}

/** A sequence name for the first column of GTF, GFF3 or BED, where a leading `#` would start a comment. */
export function asSequenceName(name: string): string {
  return name.replace(/[\s\p{Cc}]|^[#>]/gu, '_');
}

/** A cell that no spreadsheet takes for a formula or for the start of a quotation. */
function asCell(text: string): string {
  const cell = onOneLine(text);
  return /^\s*[=+\-@"]/.test(cell) ? `'${cell}` : cell;
}

/** Short, and free of the noise that sums of fractions leave in the last digits. */
export function asDecimal(value: number, digits = 12): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(digits)));
}

/** A cell that holds only `+` or `-` would start a formula. */
export function asStrandWord(strand: Strand): string {
  return { '+': 'plus', '-': 'minus', '.': '' }[strand];
}

/** A line of a table. Nothing is written for a missing value. */
export function asCells(values: (string | number | null | undefined)[]): string {
  return values
    .map((value) => (typeof value === 'number' ? asDecimal(value) : asCell(value ?? '')))
    .join('\t');
}
