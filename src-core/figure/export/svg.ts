import { round, svgAttributes, type Shape } from '../drawing/shapes';

/** The size of an SVG pixel. */
export const SVG_DPI = 96;
export const MM_PER_PIXEL = 25.4 / SVG_DPI;

/** Shapes that a drawing program shows as one named group. */
export interface Layer {
  id: string;
  x: number;
  y: number;
  shapes: Shape[];
}

export interface Drawing {
  title: string;
  width: number;
  height: number;
  layers: Layer[];
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML 1.0 cannot hold control characters or lone surrogates at all, so they become the replacement character. */
function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (found) => ENTITIES[found]!);
}

function element(shape: Shape): string {
  const attributes = Object.entries(svgAttributes(shape))
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
  return shape.kind === 'text'
    ? `<text${attributes}>${escapeXml(shape.text)}</text>`
    : `<${shape.kind}${attributes}/>`;
}

/** Plain SVG 1.1 with live text: no styles, scripts, clips or embedded images. */
export function toSvg({ title, width, height, layers }: Drawing): string {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Arial, Helvetica, Liberation Sans, Nimbus Sans, sans-serif">`,
    `<title>${escapeXml(title)}</title>`,
    ...layers.flatMap(({ id, x, y, shapes }) => [
      `<g id="${id}" transform="translate(${round(x)} ${round(y)})">`,
      ...shapes.filter((shape) => shape.kind !== 'path' || shape.d !== '').map(element),
      '</g>',
    ]),
    '</svg>',
    '',
  ].join('\n');
}
