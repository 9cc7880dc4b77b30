import { overlaps } from '../../../src-core/figure/drawing/shapes';
import type { Drawing } from '../../../src-core/figure/export/svg';
import { textBounds } from '../../../src-core/figure/drawing/text';

/** The points that a path of the commands M, H, V, A, h, v, l and z goes through. */
function pointsOf(d: string) {
  let [x, y] = [0, 0];
  return [...d.matchAll(/([A-Za-z])([^A-Za-z]*)/g)].map(([, command, rest]) => {
    const [a, b] = rest.split(' ').slice(-2).map(Number);
    const moves = {
      M: [a, b],
      A: [a, b],
      H: [a, y],
      V: [x, a],
      h: [x + a, y],
      v: [x, y + a],
      l: [x + a, y + b],
      z: [x, y],
    };
    [x, y] = moves[command];
    return { x, y, width: 0, height: 0 };
  });
}

function boundsIn({ layers }, wanted = (shape) => !!shape) {
  return layers.flatMap(({ x, y, shapes }) =>
    shapes
      .filter(wanted)
      .flatMap((shape) =>
        shape.kind === 'path' ? pointsOf(shape.d) : [shape.kind === 'text' ? textBounds(shape) : shape],
      )
      .map((bounds) => ({ ...bounds, x: bounds.x + x, y: bounds.y + y })),
  );
}

/** What reaches beyond the figure's edge, and text that touches other text. */
export function faultsOf(drawing: Drawing) {
  const clipped = boundsIn(drawing).filter(
    ({ x, y, width, height }) =>
      !(x >= 0 && y >= 0 && width >= 0 && x + width <= drawing.width && y + height <= drawing.height),
  );
  const texts = boundsIn(drawing, ({ kind }) => kind === 'text');
  return [...clipped, ...texts.filter((a, i) => texts.some((b, j) => j < i && overlaps(a, b)))];
}
