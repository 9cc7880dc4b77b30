import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arcY } from '../../../src-core/figure/drawing/arc';
import { constraintsToDraw } from '../../../src-core/figure/graph/constraint-lanes';
import { DEFAULT_VIEW_SETTINGS } from '../../../src-core/figure/gene/gene-view';
import { labelCounts } from '../../../src-core/figure/graph/graph-labels';
import { layoutGraph } from '../../../src-core/figure/graph/graph-layout';
import { modelGraph } from '../../../src-core/figure/graph/graph-model';
import { paintGraph } from '../../../src-core/figure/graph/graph-paint';
import { itemAt, itemsInOrder, labelAt } from '../../../src-core/figure/graph/graph-pointing';
import { graphMarks } from '../../../src-core/figure/graph/graph-shapes';
import { PALETTES } from '../../../src-core/figure/drawing/palette';
import { overlaps } from '../../../src-core/figure/drawing/shapes';
import { textBounds } from '../../../src-core/figure/drawing/text';
import { anyView, CASSETTE, edgeOf, geneOf, solved } from '../genes';

function draw(view, width: number, height: number, sightWidth?: number) {
  const model = modelGraph(view.gene, view.result, DEFAULT_VIEW_SETTINGS);
  const layout = layoutGraph(model, { width, height }, constraintsToDraw(view, true));
  const paint = paintGraph(view, PALETTES.light);
  const left = sightWidth ? (layout.width - sightWidth) / 2 : 0;
  const sight = { left, right: layout.width - left };
  const counts = labelCounts(view, layout, paint, PALETTES.light, sight);
  return { layout, sight, counts, marks: graphMarks(view, layout, paint, PALETTES.light, sight) };
}
const texts = (shapes) => shapes.filter(({ kind }) => kind === 'text');
const anyPane = [fc.integer({ min: 300, max: 1800 }), fc.integer({ min: 110, max: 700 })] as const;

test('at any size and zoom, no label touches another, and no count a box or the edge of the pane', () => {
  fc.assert(
    fc.property(anyView(40), ...anyPane, fc.constantFrom(1, 1.6, 7), (view, width, height, zoom) => {
      const { layout, sight, counts, marks } = draw(view, width * zoom, height, width);
      const labels = texts([...counts.shapes, ...marks]).map(textBounds);
      expect(labels.filter((a, i) => labels.slice(0, i).some((b) => overlaps(a, b)))).toEqual([]);
      const strays = texts(counts.shapes)
        .map(textBounds)
        .filter(
          (count) =>
            layout.boxes.some((box) => overlaps(box, count)) ||
            count.x < sight.left ||
            count.x + count.width > sight.right ||
            count.y < 0 ||
            count.y + count.height > height,
        );
      expect(strays).toEqual([]);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('boxes run left to right, and arcs join their own boxes and stay in the pane', () => {
  fc.assert(
    fc.property(anyView(40), ...anyPane, (view, width, height) => {
      const { boxes, links, constraints } = draw(view, width, height).layout;
      const edges = [0, ...boxes.flatMap(({ x, width }) => [x, x + width]), width];
      expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      const within = (x, box) => x >= box.x && x <= box.x + box.width;
      const faulty = links.filter(
        ({ arc, from, to, thickness }) =>
          !within(arc.left, boxes[Math.min(from, to)]) ||
          !within(arc.right, boxes[Math.max(from, to)]) ||
          arc.base + arc.rise < thickness / 2 ||
          arc.base + arc.rise > Math.min(height, constraints.top) - thickness / 2,
      );
      expect(faulty).toEqual([]);
    }),
    { seed: 5, numRuns: 200 },
  );
});

test('counts that find no room are reported', () => {
  const view = solved(geneOf([[12_345, [...Array(80).keys()]]]));
  const { counts } = draw(view, 500, 200);
  expect(counts.omitted).toBeGreaterThan(50);
  expect(texts(counts.shapes).filter(({ text }) => text === '12,345')).toHaveLength(79 - counts.omitted);
});

test('boxes too narrow for their names get a ruler', () => {
  const { counts } = draw(solved(geneOf([[1, [...Array(63).keys()]]])), 500, 200);
  const names = texts(counts.shapes).filter(({ item }) => item.kind === 'exon');
  expect(names.map(({ text }) => text).slice(0, 3)).toEqual(['5', '10', '15']);
});

test('a junction with more reads is thicker', () => {
  const { links } = draw(solved(CASSETTE), 600, 250).layout;
  const thickness = (count) => links.find((link) => link.count === count)!.thickness;
  expect(thickness(30)).toBeGreaterThan(1.3 * thickness(10));
});

test('pointing finds boxes, arcs, flags and counts, and nothing elsewhere', () => {
  const { layout, counts } = draw(solved(CASSETTE), 600, 250);
  const skip = layout.links.find(({ level }) => level > 0)!;
  const junction = { kind: 'junction', edge: edgeOf(CASSETTE, 1, 3) };
  const x = skip.arc.left + 9;
  expect(itemAt(layout, layout.boxes[1].x + 3, layout.boxes[1].y + 3)).toEqual({ kind: 'exon', node: 2 });
  expect(itemAt(layout, x + 2, arcY(skip.arc, x))).toEqual(junction);
  expect(itemAt(layout, layout.flags[0].x, layout.flags[0].y + 10)).toEqual({ kind: 'junction', edge: 0 });
  const label = texts(counts.shapes).find(({ text }) => text === '10');
  expect(labelAt(counts.shapes, label.x, label.y)).toEqual(junction);
  expect(itemAt(layout, 5, 5)).toBeNull();
  expect(itemsInOrder(layout)).toHaveLength(3 + CASSETTE.from.length);
});

test('when lanes run out, the clashing constraints are the ones drawn', () => {
  const constraints = Array.from({ length: 9 }, () => ({ chains: [[1, 2, 3]], demand: 1 }));
  const { gene, result } = solved({ ...CASSETTE, constraints });
  const { layout } = draw({ gene, result: { ...result, clash: { constraints: [7, 8] } } }, 600, 150);
  expect(layout.constraints.bars.map(({ constraint, lane }) => [constraint, lane])).toEqual([
    [7, 0],
    [8, 1],
  ]);
  expect(layout.constraints.omitted).toBe(7);
});
