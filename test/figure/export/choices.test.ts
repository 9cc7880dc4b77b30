import { describe, expect, test } from 'vitest';
import { PALETTES } from '../../../src-core/figure/drawing/palette';
import { drawFigure } from '../../../src-core/figure/export/figure-svg';
import { paintGraph } from '../../../src-core/figure/graph/graph-paint';
import { scaleGene } from '../../../src-core/figure/track/gene-scale';
import { findRow } from '../../../src-core/figure/track/listed-rows';
import { markedStretches, trackRows } from '../../../src-core/figure/track/track-model';
import { solveGene } from '../../../src-core/solve/solve-gene';
import { estimatedGene, INTRONS } from '../estimated-gene';
import { CASSETTE, CASSETTE_EXONS, edgeOf, geneOf, placed, solved } from '../genes';
import { shapesOf, textsOf, wordsOf } from './layers';

const [FIRST, MIDDLE, LAST] = CASSETTE_EXONS;
const reference = [
  { id: 'NM_1.2', exons: CASSETTE_EXONS, cds: [1051, 9100] },
  { id: 'NR_2.1', exons: [MIDDLE, LAST], cds: null },
];
const gene = { ...estimatedGene(), reference };
const view = { gene, result: solveGene(gene) };
const layersOf = (drawing) =>
  drawing.layers
    .map(({ id }) => id)
    .filter((id) => !/stripes|background/.test(id))
    .join(' ');
/** The left edge, width and height of each box of a row's exons. */
const boxesOf = (drawing, row) =>
  [
    ...shapesOf(drawing, row)
      .find(({ kind, fill }) => kind === 'path' && fill)
      .d.matchAll(/M([\d.]+) [\d.]+h([\d.]+)v([\d.]+)/g),
  ]
    .map((found) => found.slice(1).map(Number))
    .sort((a, b) => a[0] - b[0]);

describe('a figure', () => {
  test('is a page wide, and has a sashimi plot for reads and the graph for any other gene', () => {
    expect(drawFigure(view).width).toBe(680);
    expect(layersOf(drawFigure(view))).toBe(
      'title result sashimi-1 axis transcript-1 transcript-2 reference-3 reference-4 notes',
    );
    expect(layersOf(drawFigure(solved(CASSETTE)))).toMatch(/^title result graph axis transcript-1/);
  });

  test('has only the parts, rows and facts that are chosen, and says which rows it lacks', () => {
    const bare = drawFigure(view, {
      parts: ['transcripts'],
      title: false,
      notes: false,
      transcripts: [1],
      references: ['NR_2.1'],
      facts: ['confidence'],
    });
    expect(layersOf(bare)).toBe('axis transcript-1 reference-2');
    expect([textsOf(bare, 'transcript'), textsOf(bare, 'reference')]).toEqual([
      ['T2', '0.55'],
      ['ref', 'NR_2.1'],
    ]);
    const matched = drawFigure(view, { transcripts: [0], references: 'matched' });
    expect(textsOf(matched, 'reference')).toEqual(['=T1', 'NM_1.2']);
    expect(wordsOf(matched, 'notes')).toContain(
      '1 of 2 transcripts drawn. 1 of 2 reference transcripts drawn.',
    );
  });

  test('is not faded by a chosen transcript that it lacks, and can leave out the marks of change', () => {
    const options = { transcripts: [1], facts: ['share'] };
    const baseline = [{ weight: 3, path: [0, 2, 3, 4] }];
    expect(drawFigure({ ...view, chosen: [0], baseline }, options)).toEqual(drawFigure(view, options));
    expect(textsOf(drawFigure({ ...view, baseline }))).toEqual(expect.arrayContaining(['added', 'removed']));
  });

  test('of a region has the exons, junctions and rows that reach it', () => {
    const drawing = drawFigure(view, { parts: ['graph', 'transcripts'], region: [1001, 2000] });
    expect(textsOf(drawing, 'graph')).toEqual(['1']);
    expect(textsOf(drawing, 'reference')).toEqual(['=T1', 'NM_1.2']);
    expect(boxesOf(drawing, 'transcript-1')).toHaveLength(1);
    expect(wordsOf(drawing, 'notes')).toContain('2 junctions out of the region hidden');
  });

  test.each([
    ['-', ['1', '2', '3'], [300, 50, 100]],
    ['+', ['1', '2', '3'], [100, 50, 300]],
  ])('runs from 5′ to 3′ on the %s strand when asked', (strand, names, bases) => {
    const drawing = drawFigure(solved(placed(CASSETTE, CASSETTE_EXONS, strand)), { fiveToThree: true });
    const onBoxes = shapesOf(drawing, 'graph').filter(({ text, item }) => text && !item);
    expect(onBoxes.sort((a, b) => a.x - b.x).map(({ text }) => text)).toEqual(names);
    const widths = boxesOf(drawing, 'transcript-1').map(([, width]) => width);
    expect(widths.map((width) => Math.round((50 * width) / widths[1]))).toEqual(bases);
    expect(shapesOf(drawing, 'transcript-1').find(({ stroke }) => stroke).d).toContain('l2.5 3l-2.5 3');
  });

  test('of a crowded graph labels the strongest junctions first', () => {
    const run = [...Array(122).keys()];
    const strong = [0, 60, 61, 62, 121];
    const drawing = drawFigure({
      gene: geneOf([
        [1111, run],
        [8888, strong],
      ]),
      result: null,
    });
    expect(wordsOf(drawing, 'notes')).toMatch(/No room for/);
    expect(textsOf(drawing, 'graph')).toContain('9,999');
  });
});

test('coding regions are thick, and the rest thin, where that is known', () => {
  const heights = (row) => boxesOf(drawFigure(view), row).map(([, , height]) => height);
  expect(heights('reference-3')).toEqual([4.5, 9, 9, 9, 4.5]);
  expect(heights('reference-4')).toEqual([4.5, 4.5]);
  expect(heights('transcript-1')).toEqual([11, 11, 11]);
});

test('a transcript whose bases the genome lacks is not drawn as non-coding', () => {
  const [first] = trackRows({ ...view, gene: { ...view.gene, genome: { stretches: [] } } });
  expect([first.label, first.coding]).toEqual(['T1', undefined]);
});

test('an input’s own transcripts are drawn by name, and lend it to those of the answer that are the same', () => {
  const inputTranscripts = [
    { id: 'ENST1.4', name: 'GENE-201', exons: CASSETTE_EXONS, abundance: 30 },
    { id: 'ENST2.1', exons: [[1020, 1100], LAST], abundance: 10 },
  ];
  const listing = solved({ ...placed(CASSETTE, CASSETTE_EXONS, '+'), inputTranscripts, countUnit: 'TPM' });
  const drawing = drawFigure(listing);
  expect(textsOf(drawing, 'input')).toEqual(['=T1', 'GENE-201', 'file', 'ENST2.1']);
  expect(textsOf(drawing, 'transcript')).toEqual(['T1', '30', '75%', 'GENE-201', 'T2', '10', '25%']);
  expect(textsOf(drawing, 'axis')).toContain('TPM');
  const found = ['t2', 'GENE.t1', 'gene-201', 'enst2', 'ENST3'].map(
    (name) => findRow(trackRows(listing), name)?.label,
  );
  expect(found).toEqual(['T2', 'T1', '=T1', 'file', undefined]);
});

test('an event lights its two forms in the graph, and its exon in the track', () => {
  const litEvent = [
    { name: 'included', exons: [MIDDLE], introns: [INTRONS.first, INTRONS.second] },
    { name: 'skipped', exons: [], introns: [INTRONS.skipping] },
  ];
  const lit = { ...view, litEvent, candidates: true };
  const { text: first, tie: second, junction, faded } = PALETTES.light;
  const { nodes, edges, key } = paintGraph(lit, PALETTES.light);
  expect(nodes.slice(1, 4).map(({ colour }) => colour)).toEqual([junction, first, junction]);
  const colours = [
    [1, 2],
    [2, 3],
    [1, 3],
    [0, 1],
  ].map(([from, to]) => edges[edgeOf(gene, from, to)].colour);
  expect(colours).toEqual([first, first, second, faded]);
  expect(key.map(({ text }) => text)).toEqual(['included', 'skipped']);
  expect(
    trackRows(lit)
      .slice(0, 3)
      .map((row) => row.faded),
  ).toEqual([false, false, true]);
  expect(markedStretches(lit, trackRows(lit))).toEqual([MIDDLE]);
});

test('a long stretch shrinks like an intron only if it is thinly covered', () => {
  const retaining = (depth) => ({
    ...gene,
    reference: [{ id: 'retains', exons: [[FIRST[0], MIDDLE[1]], LAST] }],
    evidence: { ...gene.evidence, coverage: { ...gene.evidence.coverage, depths: [21, depth, 36, 0, 27] } },
  });
  const [thin, deep] = [1, 20].map((depth) => scaleGene(retaining(depth), { introns: 'shrunk' }));
  expect(thin.blocks).toEqual([[1001, 1125], [4976, 5050], LAST]);
  expect(thin.caption).toContain('thinly covered');
  expect(deep.blocks).toEqual([[1001, 5050], LAST]);
  expect(deep.caption).not.toContain('thinly covered');
});
