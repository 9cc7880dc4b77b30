import { expect, test } from 'vitest';
import { geneRow } from '../../src-core/ipc/gene-row';
import { DEFAULT_SETTINGS } from '../../src-core/ipc/state';
import { createEntry } from '../../src-core/project/entry';
import { missingReferences } from '../../src-core/reads/explain/missing-reference';
import { supportOf } from '../../src-core/reads/explain/support';
import { solveGene } from '../../src-core/solve/solve-gene';
import { describeLeftOut } from '../../src-renderer/confidence/left-out';
import { describeAbsence } from '../../src-renderer/reads/wording';
import { filterRows, USUAL_FILTER } from '../../src-renderer/state/gene-list/query';
import { carryFocus, NO_FOCUS } from '../../src-renderer/state/open-gene/focus';
import { standingOf } from '../../src-renderer/wording/standing';
import { estimatedGene, FULL, PIECE, SKIPPING } from '../figure/estimated-gene';
import { CASSETTE_EXONS } from '../figure/genes';

const rows = [
  {},
  { transcripts: [SKIPPING, PIECE], status: 'effort-spent' },
  { transcripts: [PIECE] },
  { transcripts: [{ weight: 30, path: FULL.path }], status: 'unknown' },
  { transcripts: undefined, status: 'abandoned' },
].map((estimate, index) => geneRow(createEntry(estimatedGene(estimate)), index, DEFAULT_SETTINGS));

test('the list rates a gene by its likeliest transcript, before it is solved', () => {
  expect(rows.map((row) => [standingOf(row), row.transcripts])).toEqual([
    ['high', 2],
    ['medium', 1],
    ['unreported', 0],
    ['unrated', 1],
    ['unsolved', null],
  ]);
});

test.each([
  [{}, [0, 1, 3, 4]],
  [{ search: 'chr1:5001' }, [0, 1, 2, 3, 4]],
  [{ status: 'all' }, [0, 1, 2, 3, 4]],
  [{ status: 'unreported' }, [2]],
  [{ status: 'unfinished' }, [1, 3, 4]],
])('a gene with nothing to report is listed only when asked for: %j', (filter, listed) => {
  expect(filterRows(rows, [...rows.keys()], { ...USUAL_FILTER, ...filter })).toEqual(listed);
});

test('the limit that left a candidate out is named', () => {
  const describe = (limits) => {
    const [gene, settings] = [estimatedGene(), limits];
    return describeLeftOut(gene, solveGene(gene, settings).leftOut, settings);
  };
  expect(describe({})).toBe('1 candidate is left out, for a confidence below 0.3.');
  expect(describe({ minConfidence: 0, minCount: 9 })).toBe(
    '2 candidates are left out, for too small a count or share.',
  );
});

test('a missing annotated transcript is explained by what truly keeps it out', () => {
  const [first, second, third] = CASSETTE_EXONS;
  const gene = estimatedGene();
  gene.reference = [
    { id: 'unlikely', exons: [second, third] },
    { id: 'unread', exons: [first, third] },
    { id: 'of a neighbour', exons: [third, [20_001, 20_100]] },
  ];
  const result = { transcripts: [FULL], leftOut: [PIECE] };
  expect(missingReferences(gene, result).map(({ absence }) => describeAbsence(absence).detail)).toEqual([
    'It is a candidate, with a confidence of 0.10 and a count of 2, but below a limit in the settings.',
    'No read crosses its junction 1,101–9,000.',
    'None of this gene’s reads crosses its junction 9,301–20,000.',
  ]);
});

test('reads hold a transcript whole if they, or two mates, cross all its junctions and no other', () => {
  const { evidence } = estimatedGene();
  const [first, second, third] = CASSETTE_EXONS;
  evidence.chains.push({ blocks: [...first, 5001, 5010], mate: [5040, 5050, ...third], reads: 2 });
  const supports = supportOf(evidence, [CASSETTE_EXONS, [second, third], [first, third], [third]]);
  expect(supports.map(({ whole }) => whole)).toEqual([12 + 2, 15, 0, null]);
});

test('a new estimate is marked against the old one, and spares a constraint that is being typed', () => {
  const gene = estimatedGene();
  const view = { index: 0, revision: 0, gene, result: solveGene(gene), solving: null };
  const rebuilt = { ...view, revision: 1, gene: { ...gene, nodes: gene.nodes.with(1, 'chr1:900-1100') } };
  const draft = { editing: null, texts: ['1 2'] };
  const focus = { ...NO_FOCUS, draft, item: { kind: 'exon', node: 1 } };
  expect(carryFocus(focus, view, rebuilt, [FULL])).toEqual({
    ...NO_FOCUS,
    draft,
    before: [FULL],
    beforeGene: gene,
  });
});
