import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nestArcs } from '../../../src-core/figure/graph/arc-nesting';
import { DEFAULT_VIEW_SETTINGS } from '../../../src-core/figure/gene/gene-view';
import { modelGraph } from '../../../src-core/figure/graph/graph-model';
import { edgesToKeep } from '../../../src-core/figure/graph/graph-paint';
import { nodeLabels } from '../../../src-core/figure/gene/names';
import { anyView, CASSETTE, CASSETTE_EXONS, geneOf, placed, solved } from '../genes';

function model(gene, settings = {}, result = null) {
  return modelGraph(gene, result, { ...DEFAULT_VIEW_SETTINGS, ...settings });
}
const labelsOf = ({ boxes }) => boxes.map(({ label }) => label);
const flagsOf = ({ flags, boxes }) => flags.map(({ role, box }) => `${role} ${boxes[box].label}`).sort();

describe('the row', () => {
  test('has flags, and no boxes, for the start and end markers', () => {
    expect(labelsOf(model(CASSETTE))).toEqual(['1', '2', '3']);
    expect(flagsOf(model(CASSETTE))).toEqual(['end 3', 'start 1']);
  });

  test('runs in genomic order on the minus strand, numbered from the right, whichever way the edges run', () => {
    for (const exons of [CASSETTE_EXONS, CASSETTE_EXONS.toReversed()]) {
      const drawn = model(placed(CASSETTE, exons, '-'));
      expect(labelsOf(drawn)).toEqual(['3', '2', '1']);
      expect(drawn.boxes.map(({ bases }) => bases)).toEqual([100, 50, 300]);
      expect(flagsOf(drawn)).toEqual(['end 3', 'start 1']);
    }
  });

  test('tells starts from ends by each exon in a gene on both strands', () => {
    const gene = placed(
      geneOf([
        [1, [0, 1, 2, 5]],
        [1, [0, 3, 4, 5]],
      ]),
      [...CASSETTE_EXONS, [9901, 9950]],
      '.',
    );
    gene.locus!.strands = ['.', '-', '-', '+', '+', '.'];
    expect(flagsOf(model(gene))).toEqual(['end 1', 'end 4', 'start 2', 'start 3']);
  });

  test('letters the segments of one exon, and joins them without an arc', () => {
    const gene = placed(CASSETTE, [CASSETTE_EXONS[0], [1101, 1150], CASSETTE_EXONS[2]], '+');
    expect(nodeLabels(gene)).toEqual(['start', '1a', '1b', '2', 'end']);
    const unspliced = model(gene).links.filter(({ contiguous }) => contiguous);
    expect(unspliced.map(({ from, to }) => [from, to])).toEqual([[0, 1]]);
  });

  test('keeps a box for a marker that leads straight to another', () => {
    const gene = placed(
      geneOf([
        [5, [0, 1, 2]],
        [1, [0, 2]],
      ]),
      [[10, 20]],
      '+',
    );
    expect(model(gene).boxes.map(({ marker }) => marker)).toEqual([true, false, true]);
    expect(model(gene).links).toHaveLength(3);
  });
});

test('contraction makes one box of each unbranched run', () => {
  const gene = geneOf([
    [3, [0, 1, 2, 3, 4, 5, 6, 7, 8]],
    [2, [0, 1, 2, 3, 6, 7, 8]],
  ]);
  expect(labelsOf(model(gene, { contracted: true }))).toEqual(['1…3', '4…5', '6…7']);
  expect(model(gene, { contracted: true }).links.map(({ count }) => count)).toEqual([3, 3, 2]);
});

test('hides junctions below a count, with the exons that only they reach, unless a chosen transcript has them', () => {
  const view = solved(
    geneOf([
      [30, [0, 1, 3, 4]],
      [2, [0, 1, 2, 3, 4]],
    ]),
  );
  const settings = { contracted: false, minJunctionCount: 3 };
  expect(labelsOf(model(view.gene, settings))).toEqual(['1', '3']);
  expect(model(view.gene, settings).hidden).toBe(2);
  expect(model(view.gene, { minJunctionCount: 2 }).hidden).toBe(0);
  expect(modelGraph(view.gene, view.result, settings, edgesToKeep({ ...view, chosen: [1] })).hidden).toBe(0);
});

test('puts the observed count beside the adjusted one', () => {
  const { gene, result } = solved({ ...geneOf([[1200, [0, 1, 2, 3]]]), counts: [1200, 1190, 1200] });
  expect(model(gene, {}, result).links.map(({ label }) => label)).toEqual(['1,200 (1,190)']);
});

test('every edge is drawn once, hidden, or inside a run', () => {
  fc.assert(
    fc.property(anyView(), fc.boolean(), fc.nat(20), ({ gene, result }, contracted, minJunctionCount) => {
      const { links, flags, boxes, hidden } = modelGraph(gene, result, { contracted, minJunctionCount });
      const drawn = new Set([...links, ...flags].map(({ edge }) => edge));
      const inRuns = boxes.reduce((sum, { nodes }) => sum + nodes.length - 1, 0);
      expect(drawn.size).toBe(links.length + flags.length);
      expect(drawn.size + inRuns + hidden).toBe(gene.from.length);
    }),
    { seed: 2 },
  );
});

describe('nesting', () => {
  test('sends two arcs that would cross to opposite sides', () => {
    const [first, second] = nestArcs(
      [
        [0, 2],
        [1, 3],
      ],
      4,
    );
    expect(first.side).not.toBe(second.side);
  });

  test('lifts an arc over those that it spans, and never shares a level with one that it meets', () => {
    const pairs = [...Array(10).keys()].flatMap((b) => [...Array(b).keys()].map((a) => [a, b] as const));
    fc.assert(
      fc.property(fc.shuffledSubarray(pairs, { maxLength: 20 }), (spans) => {
        const arcs = nestArcs(spans, 10).map((arc, i) => ({ ...arc, left: spans[i][0], right: spans[i][1] }));
        for (const a of arcs) {
          for (const b of arcs.filter((other) => other !== a && other.side === a.side)) {
            if (a.left <= b.left && b.right <= a.right) expect(a.level).toBeGreaterThan(b.level);
            if (a.left < b.right && b.left < a.right) expect(a.level).not.toBe(b.level);
          }
        }
      }),
      { seed: 3 },
    );
  });
});
