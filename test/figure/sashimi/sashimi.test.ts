import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { groupColour } from '../../../src-core/figure/drawing/group-colours';
import { PALETTES } from '../../../src-core/figure/drawing/palette';
import { overlaps } from '../../../src-core/figure/drawing/shapes';
import { drawFigure } from '../../../src-core/figure/export/figure-svg';
import { DEFAULT_VIEW_SETTINGS } from '../../../src-core/figure/gene/gene-view';
import { paintGraph } from '../../../src-core/figure/graph/graph-paint';
import { bridgeY } from '../../../src-core/figure/sashimi/bridge';
import { placeCounts } from '../../../src-core/figure/sashimi/sashimi-counts';
import { layoutSashimi, LEAST_ROW_HEIGHT } from '../../../src-core/figure/sashimi/sashimi-layout';
import { addCoverages, modelSashimi } from '../../../src-core/figure/sashimi/sashimi-model';
import { drawSashimiRow, junctionAt } from '../../../src-core/figure/sashimi/sashimi-shapes';
import { scaleGene } from '../../../src-core/figure/track/gene-scale';
import { pixelsOf, plotRegion, plotScale, scaleGenome } from '../../../src-core/figure/track/genome-scale';
import { withVerdict } from '../../../src-core/project/edits';
import { Depths } from '../../../src-core/reads/measures/coverage';
import { INTRONS } from '../estimated-gene';
import { faultsOf } from '../export/faults';
import { shapesOf, textsOf, wordsOf } from '../export/layers';
import { edgeOf } from '../genes';
import { sampledView } from '../sampled-gene';

const SWITCH = [
  ['control', 90, 10],
  ['treated', 11, 39],
  ['control', 140, 60],
  ['treated', 0, 0],
];
const view = sampledView(SWITCH);
const rowTexts = (drawing, rows) =>
  [...Array(rows).keys()].map((row) => textsOf(drawing, `sashimi-${row + 1}`));

describe('a sashimi plot', () => {
  test('has a row per group, with its greatest depth and its summed reads, at any width', () => {
    for (const width of [480, 680, 3000])
      expect(rowTexts(drawFigure(view, { width }), 2)).toEqual([
        ['300', '0', '230', '230', '70', 'control', '2 samples, 300 reads'],
        ['50', '0', '39', '11', '11', 'treated', '2 samples, 50 reads'],
      ]);
  });

  test('has a row per sample beside its replicates, in its group’s colour, with no arc where it has no reads', () => {
    const drawing = drawFigure(view, { sashimiRows: 'samples' });
    expect(rowTexts(drawing, 4).map((texts) => texts.slice(2).join(' '))).toEqual([
      '90 90 10 s1 control, 100 reads',
      '140 140 60 s3 control, 200 reads',
      '39 11 11 s2 treated, 50 reads',
      's4 treated, 0 reads',
    ]);
    const arcColour = (row) => shapesOf(drawing, `sashimi-${row}`).find(({ d }) => d?.includes('A')).stroke;
    expect([1, 2, 3].map(arcColour)).toEqual(
      ['control', 'control', 'treated'].map((group) => groupColour(view.samples, group, 'light')),
    );
  });

  test('shares one axis on request', () => {
    const tops = rowTexts(drawFigure(view, { yAxis: 'shared' }), 2).map(([top]) => top);
    expect(tops).toEqual(['300', '300']);
  });

  test('pools the samples on request, or if the gene was read with others', () => {
    for (const drawing of [
      drawFigure(view, { sashimiRows: 'pooled' }),
      drawFigure({ ...view, samples: view.samples.slice(1) }),
    ])
      expect(rowTexts(drawing, 2)).toEqual([
        ['350', '0', '241', '241', '109', 'All samples', '350 reads'],
        [],
      ]);
  });

  test('scales to the region, and keeps the junctions that reach it', () => {
    const drawing = drawFigure(view, { region: [5001, 5050] });
    expect(textsOf(drawing, 'sashimi-1').slice(0, -2)).toEqual(['230', '0', '70']);
    expect(wordsOf(drawing, 'result')).toContain('chr1:5,001–5,050');
  });

  test('owns up to the junctions that it leaves out', () => {
    const evidence = withVerdict(view.gene.evidence, INTRONS.first, 'struck');
    evidence.junctions = [
      ...evidence.junctions,
      { start: 1050, end: 5000, reads: 2, sampleReads: [2, 0, 0, 0] },
    ];
    const edited = { ...view, gene: { ...view.gene, evidence } };
    const drawing = drawFigure(edited, { minJunctionCount: 20 });
    expect(rowTexts(drawing, 2).map((texts) => texts.slice(2, -2))).toEqual([['230', '70'], ['39']]);
    expect(wordsOf(drawing, 'notes')).toContain(
      'Arcs of fewer than 20 reads hidden. 1 minor junction hidden. 1 junction struck out.',
    );
    expect(textsOf(drawFigure(edited, { minorJunctions: true }), 'sashimi-1')).toContain('2');
  });

  test.each([2, 12, 60])('of %d samples has nothing clipped and no text on other text', (count) => {
    const many = sampledView(
      Array.from({ length: count }, (_, at) => [`${'W'.repeat(40)}${at % 3}`, 9000 * at, 7]),
      '-',
    );
    for (const options of [
      { sashimiRows: 'samples', width: 480 },
      { fiveToThree: true, region: [1050, 5020] },
      { parts: ['sashimi'] },
    ])
      expect(faultsOf(drawFigure(many, options))).toEqual([]);
  });

  test('in the lowest row keeps every count, and finds the junction under the pointer', () => {
    const model = modelSashimi(view, DEFAULT_VIEW_SETTINGS, 'light');
    const plot = plotScale(scaleGene(view.gene, DEFAULT_VIEW_SETTINGS), 50, 480);
    const layout = layoutSashimi(model, plot, LEAST_ROW_HEIGHT, 'free');
    const [row] = layout.rows;
    expect(drawSashimiRow(row, layout, paintGraph(view, PALETTES.light), 200, PALETTES.light).omitted).toBe(
      0,
    );
    const middle = plot.x(5025);
    expect(junctionAt(row, middle, layout.floor + 6)).toEqual({
      kind: 'junction',
      edge: edgeOf(view.gene, 1, 3),
    });
    expect(junctionAt(row, 60, 3)).toBeNull();
  });
});

test('arcs join their own splice sites within the row, and the strongest has its count, clear of the others', () => {
  const anyJunction = fc.tuple(
    fc.integer({ min: 1, max: 900 }),
    fc.integer({ min: 2, max: 400 }),
    fc.integer({ min: 1, max: 20_000 }),
  );
  fc.assert(
    fc.property(
      fc.array(anyJunction, { minLength: 1, maxLength: 40, size: 'max' }),
      fc.integer({ min: LEAST_ROW_HEIGHT, max: 300 }),
      fc.boolean(),
      (given, height, mirrored) => {
        const junctions = given
          .map(([start, length, reads]) => ({ intron: [start, start + length], reads }))
          .sort((a, b) => b.reads - a.reads);
        const coverage = { start: 1, lengths: [300, 200, 800], depths: [50, 900, 4] };
        const model = { junctions, rows: [{ coverage, reads: junctions.map(({ reads }) => reads) }] };
        const plot = plotRegion({ ...scaleGenome([[1, 1300]], 'true'), mirrored }, 50, 450, [1, 900]);
        const layout = layoutSashimi(model, plot, height, 'free');
        const { arcs } = layout.rows[0];
        expect(arcs.map(({ bridge }) => [bridge.left, bridge.right])).toEqual(
          junctions.map(({ intron }) => pixelsOf(plot, intron)),
        );
        const crowns = arcs.map(({ bridge }) => bridgeY(bridge, (bridge.left + bridge.right) / 2));
        expect(crowns.filter((y) => !(y >= 0 && y <= height))).toEqual([]);
        const counts = placeCounts(arcs, layout);
        expect(counts[0].arc.count).toBe(junctions[0].reads);
        expect(counts.filter((a) => counts.some((b) => a !== b && overlaps(a.bounds, b.bounds)))).toEqual([]);
      },
    ),
    { seed: 13, numRuns: 150 },
  );
});

test('coverages add up base by base', () => {
  const anyCoverage = fc
    .tuple(
      fc.integer({ min: 1, max: 20 }),
      fc.array(fc.tuple(fc.integer({ min: 1, max: 5 }), fc.nat(9)), { maxLength: 6 }),
    )
    .map(([start, runs]) => ({
      start,
      lengths: runs.map(([length]) => length),
      depths: runs.map(([, depth]) => depth),
    }));
  const bases = [...Array(55).keys()];
  fc.assert(
    fc.property(fc.array(anyCoverage, { maxLength: 4 }), (coverages) => {
      const [sum, ...parts] = [addCoverages(coverages), ...coverages].map((coverage) => new Depths(coverage));
      expect(bases.map((base) => sum.at(base))).toEqual(
        bases.map((base) => parts.reduce((total, part) => total + part.at(base), 0)),
      );
    }),
    { seed: 14 },
  );
});

describe('shares', () => {
  const dotsOf = (drawing) =>
    shapesOf(drawing, 'transcript-1').filter(({ radius, width }) => radius === width / 2);

  test('have a dot per replicate that has reads, and the mean of those', () => {
    const drawing = drawFigure(view);
    expect(textsOf(drawing, 'transcript-1').slice(0, 3)).toEqual(['T1', '80%', '22%']);
    const [high, low, treated, ...rest] = dotsOf(drawing);
    expect(rest).toEqual([]);
    expect((high.x - low.x) / (high.x - treated.x)).toBeCloseTo((0.9 - 0.7) / (0.9 - 0.22));
    expect(treated.fill).toBe(groupColour(view.samples, 'treated', 'light'));
  });

  test('are a dash for a group without reads', () => {
    expect(textsOf(drawFigure(sampledView([SWITCH[0], SWITCH[3]])), 'transcript-1').slice(1, 3)).toEqual([
      '90%',
      '–',
    ]);
  });

  test('of many groups are those of the compared two, or else of all samples in one lane', () => {
    const many = sampledView([...'abcdef'].map((group, at) => [group, at + 1, 9 - at]));
    expect(textsOf(drawFigure({ ...many, groups: ['e', 'b'] }), 'transcript-1').slice(1, 3)).toEqual([
      '50%',
      '20%',
    ]);
    expect(textsOf(drawFigure(many), 'transcript-1')[1]).toBe('35%');
    expect(dotsOf(drawFigure(many))).toHaveLength(6);
  });
});
