import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { drawFigure, renderFigureSvg } from '../../src-core/figure/figure-svg';
import { pngSize } from '../../src-core/figure/png';
import { overlaps } from '../../src-core/figure/shapes';
import { textBounds } from '../../src-core/figure/text';
import { solveGene } from '../../src-core/solve/solve-gene';
import { anyView, CASSETTE, CASSETTE_EXONS, geneOf, placed, solved } from './genes';

/** Throws unless the SVG is well-formed XML. */
function parse(svg: string) {
  const found = { tags: new Set<string>(), texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => text.trim() && found.texts.push(text));
  parser.write(svg).close();
  return found;
}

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

const anyOptions = fc.record({
  contracted: fc.boolean(),
  minJunctionCount: fc.constantFrom(0, 0, 10, 1e9),
  introns: fc.constantFrom('true', 'shrunk' as const),
  width: fc.constantFrom(null, 1, 680, 1280),
  parts: fc.constantFrom('both', 'graph', 'transcripts' as const),
});

test('nothing is clipped, and no text touches other text', () => {
  fc.assert(
    fc.property(anyView(), anyOptions, fc.subarray([0, 1]), (view, options, chosen) => {
      const drawing = drawFigure({ ...view, chosen, baseline: view.result.transcripts.slice(1) }, options);
      const inside = ({ x, y, width, height }) =>
        x >= 0 && y >= 0 && width >= 0 && x + width <= drawing.width && y + height <= drawing.height;
      expect(boundsIn(drawing).filter((bounds) => !inside(bounds))).toEqual([]);
      const texts = boundsIn(drawing, ({ kind }) => kind === 'text');
      expect(texts.filter((a, i) => texts.slice(0, i).some((b) => overlaps(a, b)))).toEqual([]);
    }),
    { seed: 10, numRuns: 200 },
  );
});

test('the same gene gives the same bytes, of plain vectors and live text', () => {
  fc.assert(
    fc.property(anyView(), anyOptions, (view, options) => {
      const svg = renderFigureSvg(view, options);
      expect(renderFigureSvg(structuredClone(view), options)).toBe(svg);
      expect(svg).not.toMatch(/NaN|Infinity|undefined|style/);
      expect(['svg', 'title', 'g', 'rect', 'path', 'text']).toEqual(
        expect.arrayContaining([...parse(svg).tags]),
      );
    }),
    { seed: 11, numRuns: 50 },
  );
});

test('left to choose its width, the figure of a gene of up to ten exons has every count', () => {
  fc.assert(
    fc.property(anyView(10), (view) => {
      const { shapes } = drawFigure(view).layers.find(({ id }) => id === 'graph')!;
      const counts = shapes.filter(({ kind, item }) => kind === 'text' && item?.kind === 'junction');
      expect(counts).toHaveLength(view.gene.from.length);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test('names stay text', () => {
  const name = '<script>a&b"</script>';
  const gene = { ...CASSETTE, id: name, nodes: ['0', '<b>', ']]>', 'x\u0000\ud800', '4'] };
  const { tags, texts } = parse(renderFigureSvg(solved(gene)));
  expect(texts).toEqual(expect.arrayContaining([name, '<b>', ']]>', 'x\ufffd\ufffd']));
  expect(tags).not.toContain('script');
});

test('very long names are cut short, not clipped', () => {
  const long = 'W'.repeat(500);
  const reference = [{ id: long, exons: CASSETTE_EXONS }];
  const gene = {
    ...placed(CASSETTE, CASSETTE_EXONS, '+'),
    id: long,
    reference,
    nodes: ['s', long, 'b', 'c', 't'],
  };
  const drawing = drawFigure(solved(gene), { width: 680 });
  expect(boundsIn(drawing).filter(({ x, width }) => x < 0 || x + width > 680)).toEqual([]);
});

test('says what is proved, and what is left out or made up', () => {
  const words = (view, options = {}) => parse(renderFigureSvg(view, options)).texts.join(' ');
  const result = solveGene(CASSETTE);
  expect(words({ gene: CASSETTE, result })).toMatch(/2 transcripts, proved minimum.*Schematic/);
  const unproved = words({ gene: CASSETTE, result: { ...result, status: 'feasible', lowerBound: 1 } });
  expect(unproved).toContain('2 transcripts; at least 1 is needed');
  expect(words({ gene: CASSETTE, result }, { minJunctionCount: 20 })).toContain('1 junction below 20 hidden');
  expect(words({ gene: CASSETTE, result: solveGene(CASSETTE, { minCount: 20 }) })).toContain(
    '1 below the abundance',
  );
});

test('draws genes that have no transcripts: infeasible, cyclic, unsolved and empty', () => {
  const clashing = { ...CASSETTE, constraints: [{ chains: [[1, 3]], demand: 11 }] };
  const cyclic = geneOf([
    [1, [0, 1, 2, 1, 3]],
    [1, [2, 2]],
  ]);
  const empty = { id: 'EMPTY', nodes: [], from: [], to: [], counts: [], constraints: [] };
  const svgs = [clashing, cyclic, empty].map((gene) => renderFigureSvg({ gene, result: solveGene(gene) }));
  svgs.push(renderFigureSvg({ gene: CASSETTE, result: null }));
  expect(svgs.join()).not.toMatch(/NaN|Infinity|undefined/);
  const words = svgs.map((svg) => parse(svg).texts.join(' '));
  expect(words).toEqual(
    ['10 (needs 11)', 'cycle', 'EMPTY', 'Not solved'].map((part) => expect.stringContaining(part)),
  );
});

test('a PNG has the pixels of its resolution, up to a limit', () => {
  expect(pngSize({ width: 680, height: 320 }, 300)).toEqual({ width: 2125, height: 1000, fits: true });
  expect(pngSize({ width: 20_000, height: 400 }, 300).fits).toBe(false);
});
