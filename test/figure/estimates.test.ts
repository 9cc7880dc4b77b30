import { describe, expect, test } from 'vitest';
import { drawFigure } from '../../src-core/figure/export/figure-svg';
import { changesSince } from '../../src-core/figure/gene/changes';
import { formatConfidence, formatShareRange, reasonSentence } from '../../src-core/figure/gene/confidence';
import { resultToShow } from '../../src-core/figure/gene/estimate';
import { countSentence, describeItem } from '../../src-core/figure/gene/item-facts';
import { modelGraph } from '../../src-core/figure/graph/graph-model';
import { minorEdges } from '../../src-core/figure/graph/minor-edges';
import { withVerdict } from '../../src-core/project/edits';
import { solveGene } from '../../src-core/solve/solve-gene';
import { estimatedGene, FULL, INTRONS, SKIPPING } from './estimated-gene';
import { faultsOf } from './export/faults';
import { shapesOf, textsOf, wordsOf } from './export/layers';
import { edgeOf } from './genes';

const gene = estimatedGene();
/** With every kind of proof that an export could have added to the result. */
function viewOf(gene, options = {}) {
  const result = solveGene(gene, options);
  const transcripts = result.transcripts.map((transcript) => ({ ...transcript, certain: true }));
  const ambiguity = { alternatives: [], complete: false, partingNodes: [2], settlingChains: [] };
  return { gene, result: { ...result, transcripts, unique: false, ambiguity } };
}

describe('the figure of an estimated gene', () => {
  const view = viewOf(gene);
  const figure = drawFigure(view, { parts: ['graph', 'transcripts', 'reasons'] });

  test('speaks of confidence, and not of the proofs that its result holds', () => {
    expect(view.result).toMatchObject({ unique: expect.anything(), adjustedCounts: expect.any(Array) });
    expect(wordsOf(figure)).not.toMatch(/prove|minimum|unique|certain|adjust|alternative|smallest/i);
    expect(wordsOf(figure, 'result')).toContain(
      '2 transcripts, estimated from 36 reads; 1 candidate left out',
    );
    expect(textsOf(figure, 'transcript-1')).toEqual(['T1', '75%', '60–82%', '40', '0.93']);
    expect(textsOf(figure, 'reason')).toEqual([
      'T1: Held whole by 12 reads.',
      'T2: Matches the annotation; no read crosses junction 1 → 3.',
    ]);
  });

  test('gives arcs their observed reads, and dashes the junction that has none', () => {
    const arcs = shapesOf(figure, 'graph').filter(({ d }) => d?.includes('A'));
    expect(arcs.map(({ dashed = false }) => dashed)).toEqual([false, false, true]);
    expect(textsOf(figure, 'graph').sort()).toEqual(['0', '1', '2', '21', '27', '3']);
    expect(wordsOf(figure, 'key')).toContain('annotated, no reads');
    const isDashed = (row) => shapesOf(figure, row).some(({ dashed }) => dashed);
    expect([isDashed('transcript-1'), isDashed('transcript-2')]).toEqual([false, true]);
  });

  test('shows candidates as left out when asked, or when there is nothing else', () => {
    const asked = drawFigure({ ...view, candidates: true });
    expect(textsOf(asked, 'transcript-3')).toEqual(['T3', '5%', '0–11%', '2', '0.10', 'left out']);
    expect(textsOf(asked, 'transcript-1')).toEqual(textsOf(figure, 'transcript-1'));
    const strict = drawFigure(viewOf(gene, { minConfidence: 0.99 }));
    expect(wordsOf(strict, 'result')).toContain('No transcript reported');
    expect(textsOf(strict).filter((text) => text === 'left out')).toHaveLength(3);
  });

  test.each([480, 680, 1280])('has no text in the way of another at %d pixels', (width) => {
    expect(faultsOf(drawFigure({ ...view, candidates: true }, { width }))).toEqual([]);
  });

  test.each([
    [{ status: 'effort-spent' }, 'limit on effort'],
    [{ status: 'cancelled' }, 'was cancelled'],
    [{ status: 'abandoned', transcripts: undefined }, 'too tangled'],
    [{ status: 'unknown', transcripts: [{ weight: 30, path: FULL.path }] }, 'earlier release'],
  ])('owns up to an estimate that is %j', (estimate, note) => {
    const drawing = drawFigure(viewOf(estimatedGene(estimate)));
    expect(wordsOf(drawing, 'notes')).toContain(note);
    expect(wordsOf(drawing)).not.toMatch(/prove|certain|adjust/i);
  });
});

test('hiding thin junctions keeps the starts and ends of the exons that stay', () => {
  const { links, flags } = modelGraph(gene, null, { contracted: false, minJunctionCount: 25 });
  expect([links.map(({ label }) => label), flags.map(({ role }) => role).sort()]).toEqual([
    ['27'],
    ['end', 'start'],
  ]);
});

test('a junction is minor only while it has few reads, no shown transcript and no trust', () => {
  const skipping = edgeOf(gene, 1, 3);
  const view = viewOf(gene, { minConfidence: 0.6 });
  expect(minorEdges(view)).toContain(skipping);
  expect(minorEdges(view)).not.toContain(edgeOf(gene, 1, 2));
  expect(wordsOf(drawFigure(view, { parts: ['graph'] }), 'notes')).toContain('1 minor junction hidden');
  expect(minorEdges({ ...view, candidates: true })).toEqual(new Set());
  const trusting = { ...gene, evidence: withVerdict(gene.evidence, INTRONS.skipping, 'trusted') };
  expect(minorEdges({ ...view, gene: trusting })).not.toContain(skipping);
});

test('the track leaves out annotated transcripts that share no base with any candidate', () => {
  const reference = [
    { id: 'own', exons: [[9200, 9500]] },
    {
      id: 'neighbour',
      exons: [
        [2000, 2100],
        [50_000, 60_000],
      ],
    },
  ];
  expect(textsOf(drawFigure(viewOf({ ...gene, reference })), 'reference')).toEqual(['ref', 'own']);
});

test('an exon or a junction is described by its reads alone', () => {
  const view = { gene, result: resultToShow(gene, solveGene(gene)) };
  const junction = (from, to) => ({ kind: 'junction', edge: edgeOf(gene, from, to) });
  const items = [junction(1, 2), junction(1, 3), junction(0, 1), { kind: 'exon', node: 2 }];
  expect(items.map((item) => countSentence(describeItem(view, item)))).toEqual([
    '21 reads',
    'Annotated, but no read crosses it',
    '',
    'Mean depth 36',
  ]);
});

test.each([
  ['+', { kind: 'thin-junction', intron: INTRONS.second, reads: 1 }, 'Rests on one read at junction 2 → 3.'],
  [
    '-',
    { kind: 'thin-junction', intron: INTRONS.second, reads: 2 },
    'Its weakest link, junction 1 → 2, has 2 reads.',
  ],
  ['-', { kind: 'unlinked', from: 1050, to: 5001 }, 'No read links exon 2 to exon 3.'],
  ['+', { kind: 'doubtful-junction', intron: [20, 90] }, 'Junction chr1:20–90 may be misaligned.'],
])('on the %s strand, %j is put plainly', (strand, reason, sentence) => {
  expect(reasonSentence(estimatedGene({}, strand), { reasons: [reason] }).replaceAll('\u00a0', ' ')).toBe(
    sentence,
  );
});

test('rounding never overstates a confidence or narrows a range', () => {
  expect([1, 0.799, 0.29, 0.004].map(formatConfidence)).toEqual(['0.99', '0.79', '0.29', '0.00']);
  expect([formatShareRange([0.29, 0.55]), formatShareRange([0.009, 0.991])]).toEqual(['29–55%', '0–100%']);
});

test('transcripts are matched across a new estimate by their introns', () => {
  const rebuilt = { ...gene, locus: { ...gene.locus, exons: [null, [900, 1100], [9001, 9400], null] } };
  const now = { gene: rebuilt, transcripts: [{ weight: 11, path: [0, 1, 2, 3] }] };
  expect(changesSince({ gene, transcripts: [FULL, SKIPPING] }, now)).toEqual({ marks: [null], went: [FULL] });
});
