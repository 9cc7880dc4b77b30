import type { Bounds, TextShape } from './shapes';

/** Generous widths in ems, so that text fits in Inter, Arial, Helvetica and DejaVu Sans alike. */
function emWidth(character: string): number {
  if (character >= '0' && character <= '9') return 0.65;
  if (" .,:;'|!ijlI·".includes(character)) return 0.34;
  if ('frt()[]/-'.includes(character)) return 0.42;
  if ('mwMW%@#&+<=>^~'.includes(character) || character > '\u024f') return 1;
  return character === character.toLowerCase() ? 0.63 : 0.76;
}

/** Estimated, never measured, so that the layout is the same with and without a window. */
export function textWidth(text: string, size: number, bold = false): number {
  let ems = 0;
  for (const character of text) ems += emWidth(character);
  return ems * size * (bold ? 1.1 : 1);
}

export function textBounds(shape: TextShape): Bounds {
  const width = textWidth(shape.text, shape.size, shape.bold);
  const before = shape.anchor === 'middle' ? width / 2 : shape.anchor === 'end' ? width : 0;
  return { x: shape.x - before, y: shape.y - shape.size / 2, width, height: shape.size };
}

/** The text, cut short with an ellipsis if it is wider than `room`. */
export function shorten(text: string, size: number, room: number, bold = false): string {
  if (textWidth(text, size, bold) <= room) return text;
  let kept = '';
  for (const character of text) {
    if (textWidth(`${kept}${character}…`, size, bold) > room) break;
    kept += character;
  }
  return `${kept}…`;
}

/** Breaks between words; a word wider than `room` is cut short. */
export function wrap(text: string, size: number, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(longer, size) <= room) lines[lines.length - 1] = longer;
    else lines.push(shorten(word, size, room));
  }
  return lines;
}
