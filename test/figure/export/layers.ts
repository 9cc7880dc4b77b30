/** The shapes of the layers whose IDs start so. */
export const shapesOf = (drawing, id) =>
  drawing.layers.filter((layer) => layer.id.startsWith(id)).flatMap(({ shapes }) => shapes);
export const textsOf = (drawing, id = '') => shapesOf(drawing, id).flatMap(({ text }) => text ?? []);
export const wordsOf = (drawing, id?) => textsOf(drawing, id).join(' ');
