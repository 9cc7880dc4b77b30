import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { drawFigure, renderFigureSvg } from '../../../src-core/figure/export/figure-svg';
import { pngSize } from '../../../src-core/figure/export/png';
import { FACTS } from '../../../src-core/figure/track/facts';
import { solveGene } from '../../../src-core/solve/solve-gene';
import { faultsOf } from './faults';
import { anyView, CASSETTE, CASSETTE_EXONS, geneOf, placed, solved } from '../genes';

/** Throws unless the SVG is well-formed XML. */
function parse(svg: string) {
  const found = { tags: new Set<string>(), texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => text.trim() && found.texts.push(text));
  parser.write(svg).close();
  return found;
}

const anyOptions = fc.record({
  contracted: fc.boolean(),
  minJunctionCount: fc.constantFrom(0, 0, 10, 1e9),
  introns: fc.constantFrom('true', 'shrunk' as const),
  width: fc.constantFrom(null, 1, 680, 1280),
  parts: fc.constantFrom(null, ['graph'], ['transcripts']),
  fiveToThree: fc.boolean(),
  region: fc.constantFrom(null, null, [123_456_900, 123_460_000]),
  facts: fc.subarray([...FACTS]),
});

test('nothing is clipped, and no text touches other text', () => {
  fc.assert(
    fc.property(anyView(), anyOptions, fc.subarray([0, 1]), (view, options, chosen) => {
      const drawing = drawFigure({ ...view, chosen, baseline: view.result.transcripts.slice(1) }, options);
      expect(faultsOf(drawing)).toEqual([]);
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
      const { shapes } = drawFigure(view, { width: null }).layers.find(({ id }) => id === 'graph')!;
      const counts = shapes.filter(({ kind, item }) => kind === 'text' && item?.kind === 'junction');
      expect(counts).toHaveLength(view.gene.from.length);
    }),
    { seed: 6, numRuns: 200 },
  );
});

test('a tangle of thousands of junctions gets a figure of bounded size, which owns up to the missing counts', () => {
  const run = [...Array(2000).keys()];
  const skips = run
    .slice(1, 1900)
    .map((node): [number, number[]] => [1, [node, node + 2 + ((node * 7919) % (1997 - node))]]);
  const drawing = drawFigure({ gene: geneOf([[9, run], ...skips]), result: null }, { width: null });
  expect(drawing.width).toBeLessThan(5100);
  expect(drawing.height).toBeLessThan(1500);
  expect(drawing.layers.at(-1)!.shapes[0].text).toMatch(/No room for [\d,]+ counts/);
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
  expect(faultsOf(drawing)).toEqual([]);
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
