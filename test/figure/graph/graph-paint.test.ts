import { describe, expect, test } from 'vitest';
import { nextSteps, pickItem } from '../../../src-core/figure/gene/chain-picking';
import { colourOfSlot, DISTINCT_COLOURS, TranscriptColours } from '../../../src-core/figure/gene/colours';
import { toggleChosen } from '../../../src-core/figure/gene/gene-view';
import { paintGraph } from '../../../src-core/figure/graph/graph-paint';
import { countSentence, describeItem } from '../../../src-core/figure/gene/item-facts';
import { PALETTES } from '../../../src-core/figure/drawing/palette';
import { CASSETTE, CASSETTE_EXONS, edgeOf, geneOf, placed, solved } from '../genes';

const palette = PALETTES.light;
const [first, second] = [colourOfSlot(0), colourOfSlot(1)];
const exon = (node) => ({ kind: 'exon', node }) as const;
const junction = (from, to) => ({ kind: 'junction', edge: edgeOf(CASSETTE, from, to) }) as const;

/** The colours of exon 1, exon 2, and the junction that skips exon 2. */
function coloursOf(extra) {
  const { nodes, edges } = paintGraph({ ...solved(CASSETTE), ...extra }, palette);
  return [nodes[1], nodes[2], edges[edgeOf(CASSETTE, 1, 3)]].map(({ colour }) => colour);
}

describe('paint', () => {
  test('gives what only one transcript has its colour', () => {
    expect(coloursOf({})).toEqual([palette.exon, first, second]);
  });

  test('lights one transcript, and shows where two differ', () => {
    expect(coloursOf({ chosen: [1] })).toEqual([second, palette.faded, second]);
    expect(coloursOf({ chosen: [1, 0] })).toEqual([palette.shared, first, second]);
  });

  test('tells two compared transcripts apart even if their colours repeat', () => {
    const [, own, other] = coloursOf({ chosen: [0, 1], colours: [first, first] });
    expect(own).not.toBe(other);
  });

  test('lights a chain over the chosen transcript, and marks the overdemanded junction', () => {
    expect(coloursOf({ chosen: [0], litChains: [[1, 3]] })).toEqual([
      palette.text,
      palette.faded,
      palette.text,
    ]);
    const clash = { constraints: [], junction: { edge: edgeOf(CASSETTE, 1, 3), needed: 11, available: 10 } };
    const result = { status: 'infeasible', transcripts: [], clash };
    expect(coloursOf({ result })).toEqual([palette.exon, palette.exon, palette.bad]);
  });
});

test('the cycle of an invalid gene is marked', () => {
  const gene = geneOf([[1, [0, 1, 2, 1, 3]]]);
  const { edges } = paintGraph(solved(gene), palette);
  expect(edges.map(({ colour }) => colour === palette.bad)).toEqual([false, true, true, false]);
});

describe('transcript colours', () => {
  const paths = (...names) => names.map(String);

  test('stay with their paths when a gene is solved again, and return with them', () => {
    const colours = new TranscriptColours();
    const [a, b] = colours.assign(paths(1, 2));
    const [c, stillB] = colours.assign(paths(3, 2));
    expect(stillB).toBe(b);
    expect([a, b]).not.toContain(c);
    expect(colours.assign(paths(2, 1))).toEqual([b, a]);
  });

  test('never repeat among ten transcripts, whatever was shown before', () => {
    const colours = new TranscriptColours();
    const names = [...Array(40).keys()];
    for (const shown of [
      names,
      names.filter((name) => name % 10 < 2),
      names.slice(25, 25 + DISTINCT_COLOURS),
    ]) {
      const given = colours.assign(paths(...shown));
      expect(new Set(given).size).toBe(Math.min(shown.length, DISTINCT_COLOURS));
    }
  });
});

test('at most two transcripts are chosen', () => {
  expect(toggleChosen([0], 0, false)).toEqual([]);
  expect(toggleChosen([0, 1], 2, false)).toEqual([2]);
  expect(toggleChosen([0, 1], 2, true)).toEqual([1, 2]);
  expect(toggleChosen([0, 1], 0, true)).toEqual([1]);
});

describe('picking a chain', () => {
  const gene = geneOf([
    [1, [0, 1, 2, 3, 4, 5]],
    [1, [0, 1, 3, 5]],
  ]);

  test('offers only the steps along an edge from either end', () => {
    expect([...nextSteps(gene, [2, 3])].sort()).toEqual([1, 4, 5]);
    expect(pickItem(gene, [1, 2], exon(4))).toBeNull();
    expect(pickItem(gene, [1, 2, 3], exon(2))).toBeNull();
    expect(pickItem(gene, [2, 3], exon(4))).toEqual([2, 3, 4]);
    expect(pickItem(gene, [2, 3], exon(1))).toEqual([1, 2, 3]);
  });

  test('takes an end back, and follows junctions as well as exons', () => {
    expect(pickItem(CASSETTE, [1, 2], exon(2))).toEqual([1]);
    expect(pickItem(CASSETTE, [], junction(1, 3))).toEqual([1, 3]);
    expect(pickItem(CASSETTE, [1, 3], junction(3, 4))).toEqual([1, 3, 4]);
    expect(pickItem(CASSETTE, [0, 1, 3], junction(0, 1))).toEqual([1, 3]);
    expect(pickItem(CASSETTE, [1, 3], junction(1, 2))).toBeNull();
  });
});

describe('facts', () => {
  test('of an exon and of an intron', () => {
    const view = solved(placed(CASSETTE, CASSETTE_EXONS, '+'));
    expect(describeItem(view, exon(1))).toEqual({
      title: 'Exon 1',
      isFitted: false,
      place: 'chr1:1,001–1,100',
      bases: 100,
      observed: 40,
      adjusted: null,
      transcripts: [0, 1],
    });
    expect(describeItem(view, junction(1, 3))).toMatchObject({
      title: 'Junction 1 → 3',
      place: 'chr1:1,101–9,000',
      bases: 7900,
      transcripts: [1],
    });
  });

  test('follow the transcript on the minus strand', () => {
    const view = solved(placed(CASSETTE, CASSETTE_EXONS, '-'));
    expect(describeItem(view, junction(1, 3)).title).toBe('Junction 1 → 3');
    expect(describeItem(view, junction(3, 4))).toMatchObject({
      title: 'Start at exon 1',
      place: 'chr1:9,300',
    });
    expect(describeItem(view, junction(0, 1))).toMatchObject({ title: 'End at exon 3', place: 'chr1:1,001' });
  });

  test('give no place for a schematic exon, and the observed count beside the adjusted', () => {
    const view = solved({ ...geneOf([[9, [0, 1, 2, 3]]]), counts: [9, 7, 9] });
    const facts = describeItem(view, { kind: 'junction', edge: 1 });
    expect(facts.place).toBeNull();
    expect(countSentence(facts)).toBe('Observed 7, adjusted to 9');
  });
});
