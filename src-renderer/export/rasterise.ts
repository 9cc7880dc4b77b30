import { pngSize, withResolution } from '../../src-core/figure/export/png';
import { toSvg, type Drawing } from '../../src-core/figure/export/svg';

/** The caller revokes it. */
export function svgUrl(drawing: Drawing): string {
  return URL.createObjectURL(new Blob([toSvg(drawing)], { type: 'image/svg+xml' }));
}

/** The PNG is the SVG itself, drawn at `dpi`, so the two never differ. */
export async function rasterise(drawing: Drawing, dpi: number): Promise<Uint8Array> {
  const { width, height } = pngSize(drawing, dpi);
  const image = new Image();
  image.src = svgUrl(drawing);
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    // A canvas that is read often is drawn without the graphics card, whose output varies from one to the next.
    canvas.getContext('2d', { willReadFrequently: true })!.drawImage(image, 0, 0, width, height);
    const png = await canvas.convertToBlob({ type: 'image/png' });
    return withResolution(new Uint8Array(await png.arrayBuffer()), dpi);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
