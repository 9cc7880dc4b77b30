import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  axisTicks,
  pixelsOf,
  plotRegion,
  plotScale,
  scaleGenome,
  shareAt,
} from '../../../src-core/figure/track/genome-scale';
import { PALETTES } from '../../../src-core/figure/drawing/palette';
import { DepthProfile } from '../../../src-core/figure/track/coverage-shape';
import { scaleGene as scaleWith } from '../../../src-core/figure/track/gene-scale';
import { locusCaption } from '../../../src-core/figure/track/track-header';
import { differingStretches, trackRows } from '../../../src-core/figure/track/track-model';
import { drawRow, frameTrack } from '../../../src-core/figure/track/track-row';
import { anyView, CASSETTE, CASSETTE_EXONS, placed, solved } from '../genes';

const scaleGene = (gene, introns, fiveToThree = false) =>
  scaleWith(gene, { introns, fiveToThree, minorJunctions: false });
const genomic = anyView().filter(({ gene }) => !!gene.locus);
const anyIntrons = fc.constantFrom('true', 'shrunk' as const);

describe('the scale', () => {
  test('is linear with true introns', () => {
    const scale = scaleGenome(CASSETTE_EXONS, 'true');
    expect([1001, 5151, 9301].map((position) => shareAt(scale, position))).toEqual([0, 0.5, 1]);
  });

  test('draws every exon to one scale, in order, and stretches no intron', () => {
    fc.assert(
      fc.property(genomic, anyIntrons, ({ gene }, introns) => {
        const { x } = plotScale(scaleGene(gene, introns), 0, 1000);
        const exons = gene.locus!.exons.filter((exon) => !!exon);
        const perBase = x(exons[0][0] + 1) - x(exons[0][0]);
        expect([x(exons[0][0]), x(exons.at(-1)![1] + 1)]).toEqual([0, 1000]);
        exons.forEach(([start, end], i) => {
          expect((x(end + 1) - x(start)) / (end - start + 1) / perBase).toBeCloseTo(1, 6);
          const before = exons[i - 1]?.[1] + 1;
          if (before < start) {
            expect(x(start)).toBeGreaterThan(x(before));
            expect(x(start) - x(before)).toBeLessThanOrEqual((start - before) * perBase * (1 + 1e-6));
          }
        });
      }),
      { seed: 7 },
    );
  });

  test('puts each tick on the base that it names, at any zoom', () => {
    fc.assert(
      fc.property(
        genomic,
        anyIntrons,
        fc.constantFrom(1, 3, 400),
        fc.nat(10),
        fc.boolean(),
        ({ gene }, introns, zoom, pan, fiveToThree) => {
          const scale = scaleGene(gene, introns, fiveToThree);
          const plot = plotScale(scale, 50, 850, zoom, (800 * (zoom - 1) * pan) / 10);
          const ticks = axisTicks(scale, plot);
          const basesInSight = 800 / Math.abs(plot.x(scale.blocks[0][0] + 1) - plot.x(scale.blocks[0][0]));
          if (basesInSight > 3) expect(ticks.length).toBeGreaterThan(0);
          for (const { label, x } of ticks) {
            const position = Number(label.replaceAll(',', ''));
            const [left, right] = pixelsOf(plot, [position, position]);
            expect(x).toBeGreaterThanOrEqual(Math.max(50, left));
            expect(x).toBeLessThanOrEqual(Math.min(850, right));
          }
        },
      ),
      { seed: 8, numRuns: 200 },
    );
  });

  test('zoomed to a region, has just its bases in sight, from edge to edge', () => {
    fc.assert(
      fc.property(
        genomic,
        anyIntrons,
        fc.boolean(),
        fc.nat(),
        fc.nat(),
        ({ gene }, introns, fiveToThree, a, b) => {
          const scale = scaleGene(gene, introns, fiveToThree);
          const [first, last] = [scale.blocks[0][0], scale.blocks.at(-1)[1]];
          const region = [a, b].map((any) => first + (any % (last - first + 1))).sort((p, q) => p - q);
          const plot = plotRegion(scale, 50, 850, region);
          expect(plot.sight).toEqual(region);
          const [left, right] = fiveToThree && gene.locus.strand === '-' ? [850, 50] : [50, 850];
          expect(plot.x(region[0])).toBeCloseTo(left, 3);
          expect(plot.x(region[1] + 1)).toBeCloseTo(right, 3);
        },
      ),
      { seed: 12 },
    );
  });
});

test('the caption gives the locus, or says that it is schematic', () => {
  expect(locusCaption(placed(CASSETTE, CASSETTE_EXONS, '-'))).toBe('chr1:1,001–9,300, minus strand');
  expect(locusCaption(CASSETTE)).toBeNull();
  expect(scaleGene(CASSETTE, 'true').caption).toMatch(/^Schematic/);
});

test.each([3, 40, 4000])(
  'coverage keeps the height of its deepest base in sight, at a width of %d',
  (width) => {
    const plot = plotScale(scaleGenome([[101, 140]], 'true'), 0, width);
    const profile = new DepthProfile(
      { start: 91, lengths: [10, 12, 1, 27, 5], depths: [99, 4, 31, 2, 99] },
      plot,
    );
    expect(profile.peak).toBe(31);
    expect([profile.greatest(0, width / 2), profile.greatest(width / 2, width)]).toEqual([31, 2]);
    expect(profile.outline(100, 2)).toContain('V38');
  },
);

test('two transcripts differ on exactly the bases that only one covers', () => {
  const anyExons = fc.uniqueArray(fc.nat(40), { maxLength: 10 }).map((cuts) => {
    const sorted = cuts.toSorted((a, b) => a - b);
    return sorted.flatMap((end, i): [number, number][] => (i % 2 ? [[sorted[i - 1], end - 1]] : []));
  });
  const covers = (exons, base) => exons.some(([start, end]) => start <= base && base <= end);
  fc.assert(
    fc.property(anyExons, anyExons, (a, b) => {
      const bases = [...Array(41).keys()];
      const differing = differingStretches(a, b);
      expect(bases.map((base) => covers(differing, base))).toEqual(
        bases.map((base) => covers(a, base) !== covers(b, base)),
      );
    }),
    { seed: 9 },
  );
});

describe('rows', () => {
  const summary = (view) =>
    trackRows(view).map(({ label, badges }) => [label, ...badges.map(({ text }) => text)]);

  test('mark what came, went and changed', () => {
    const baseline = [
      { weight: 25, path: [0, 1, 2, 3, 4] },
      { weight: 5, path: [0, 1, 2, 4] },
    ];
    expect(summary({ ...solved(CASSETTE), baseline })).toEqual([
      ['T1', 'was 25'],
      ['T2', 'added'],
      ['–', 'removed'],
    ]);
  });

  test('say what is certain and what is known, and end with the reference', () => {
    const reference = [
      { id: 'REF1', exons: CASSETTE_EXONS },
      { id: 'REF2', exons: CASSETTE_EXONS.slice(1) },
    ];
    const { gene, result } = solved({ ...placed(CASSETTE, CASSETTE_EXONS, '+'), reference });
    const [a, b] = result.transcripts;
    const transcripts = [
      { ...a, certain: true, weightRange: [20, 30] },
      { ...b, certain: false },
    ];
    expect(summary({ gene, result, transcripts })).toEqual([
      ['T1', 'certain 20–30', 'known'],
      ['T2', 'uncertain', 'novel'],
      ['=T1'],
      ['ref'],
    ]);
    expect(summary({ gene, result, transcripts: [{ ...a, certain: null }] })[0]).toEqual(['T1', 'known']);
  });

  test('fade the transcripts that lack the constraint pointed at', () => {
    const view = solved({ ...CASSETTE, constraints: [{ chains: [[1, 3]], demand: 1 }] });
    expect(trackRows({ ...view, litConstraint: 0 }).map(({ faded }) => faded)).toEqual([true, false]);
  });

  test('have arrows that point along the strand, and none where it is unknown', () => {
    const headings = (['+', '-', '.'] as const).map((strand) => {
      const view = solved(placed(CASSETTE, CASSETTE_EXONS, strand));
      const rows = trackRows(view);
      const plot = plotScale(scaleGene(view.gene, 'true'), 50, 500);
      const introns = drawRow(rows[0], frameTrack(rows, 700), plot, PALETTES.light).find(
        (shape) => shape.stroke,
      );
      return Math.sign(Number(introns.d.match(/l(-?[\d.]+)/)?.[1] ?? 0));
    });
    expect(headings).toEqual([1, -1, 0]);
  });
});
