import { buf as crc32 } from 'crc-32';
import { SVG_DPI } from './svg';

/** Within what Chromium's canvas can hold, with memory to spare. */
const MAX_SIDE = 32_000;
const MAX_PIXELS = 150e6;

/** The signature, and the IHDR chunk that must come first. */
const HEADER_BYTES = 8 + 25;

export function pngSize(drawing: { width: number; height: number }, dpi: number) {
  const [width, height] = [drawing.width, drawing.height].map((side) => Math.round((side * dpi) / SVG_DPI));
  return {
    width: width!,
    height: height!,
    fits: Math.max(width!, height!) <= MAX_SIDE && width! * height! <= MAX_PIXELS,
  };
}

/** Adds the pHYs chunk, which a canvas leaves out and from which journals read a figure's resolution. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  const perMetre = Math.round(dpi / 0.0254);
  fields.setUint32(0, 9);
  chunk.set(
    [...'pHYs'].map((letter) => letter.charCodeAt(0)),
    4,
  );
  fields.setUint32(8, perMetre);
  fields.setUint32(12, perMetre);
  fields.setUint8(16, 1);
  fields.setInt32(17, crc32(chunk.subarray(4, 17)));

  const marked = new Uint8Array(png.length + chunk.length);
  marked.set(png.subarray(0, HEADER_BYTES));
  marked.set(chunk, HEADER_BYTES);
  marked.set(png.subarray(HEADER_BYTES), HEADER_BYTES + chunk.length);
  return marked;
}
