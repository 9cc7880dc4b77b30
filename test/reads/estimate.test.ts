// What an estimate promises, whatever weights its confidence was learned with.
import { describe, expect, test } from 'vitest';
import { containsConstraint } from '../../src-core/model/constraint';
import { withVerdict } from '../../src-core/project/edits';
import { assembleGene, readsOfGene } from '../../src-core/reads/assemble-gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { verifyEstimate } from '../../src-core/verify/verify-estimate';
import { samOf } from '../alignments/made-sam';
import { assembled, open, reads, tiled, transcriptsOf } from './made-bam';
import { annotationOf, genomeOf } from './made-companions';

const FULL = '1001-1400 2001-2200 3001-3500';
const SKIPPED = '1001-1400 3001-3500';
const SKIP = [1401, 3000];

/** Two cassette exons, on either side of one that all transcripts have. */
const BOTH = '1001-1400 2001-2200 3001-3400 4001-4200 5001-5500';
const NEITHER = '1001-1400 3001-3400 5001-5500';
const FIRST = '1001-1400 2001-2200 3001-3400 5001-5500';
const SECOND = '1001-1400 3001-3400 4001-4200 5001-5500';

async function geneOf(rows, options?) {
  const genes = await assembled(rows, options);
  expect(genes).toHaveLength(1);
  return genes[0];
}

const spell = (exons) => exons.map((exon) => exon.join('-')).join(' ');
const solved = (gene, options?) => describeTranscripts(gene, solveGene(gene, options));
const candidates = (gene) => solved(gene, { minConfidence: 0 });
const find = (transcripts, exons) => transcripts.find((transcript) => spell(transcript.exons) === exons);
const crosses = ({ exons }, [start, end]) => spell(exons).includes(`${start - 1} ${end + 1}`);
const sumOf = (items, field) => items.reduce((sum, item) => sum + item[field], 0);

/** The nodes that hold these positions. */
const chainAt = (gene, ...positions) =>
  positions.map((at) => gene.locus.exons.findIndex((exon) => exon && exon[0] <= at && at <= exon[1]));
const constrained = (gene, chains, demand = 1) => ({
  ...gene,
  constraints: [...gene.constraints, { chains, demand, source: 'user' }],
});
const judged = (gene, intron, verdict) =>
  assembleGene({ ...readsOfGene(gene), evidence: withVerdict(gene.evidence, intron, verdict) });

describe('a constraint of the user', () => {
  const linkedGene = () => geneOf([...reads(60, BOTH), ...reads(40, NEITHER)]);

  test('binds the fit, and its transcript is shown although it is unlikely', async () => {
    const gene = await linkedGene();
    expect(candidates(gene).map(({ exons }) => spell(exons))).toEqual([BOTH, NEITHER]);
    const bound = constrained(gene, [chainAt(gene, 2100, 3100, 5100)]);
    expect(transcriptsOf(bound)).toEqual([BOTH, NEITHER, FIRST]);
    const [both, neither, forced] = solved(bound);
    expect(forced.weight).toBe(1);
    expect(forced.confidence).toBeLessThan(gene.estimate.minConfidence);
    expect(forced.reasons[0]).toEqual({ kind: 'constrained' });
    expect(both.weight / neither.weight).toBeCloseTo(1.5, 0);
  });

  test.each(['total', 'single'])('has its demand met, under the rule %s', async (demand) => {
    const gene = await linkedGene();
    const transcripts = solved(constrained(gene, [chainAt(gene, 2100, 3100, 5100)], 15), { demand });
    expect(find(transcripts, FIRST).weight).toBe(15);
  });

  test('may be a pair', async () => {
    const gene = await linkedGene();
    const chains = [chainAt(gene, 1100, 3100), chainAt(gene, 4100, 5100)];
    const carriers = solved(constrained(gene, chains)).filter(({ path }) =>
      containsConstraint(path, { chains }),
    );
    expect(carriers.map(({ exons }) => spell(exons))).toEqual([SECOND]);
  });

  test('that no path can meet is named as the clash', async () => {
    const gene = await linkedGene();
    const result = solveGene(constrained(gene, [chainAt(gene, 1100, 3100), chainAt(gene, 2100, 3100)]));
    expect(result).toMatchObject({ status: 'infeasible', transcripts: [] });
    expect(result.clash.constraints).toEqual([gene.constraints.length]);
  });

  test('changes nothing while it is disabled or ignored', async () => {
    const gene = await linkedGene();
    const bound = constrained(gene, [chainAt(gene, 2100, 3100, 5100)]);
    expect(solveGene(bound, { ignoreConstraints: true }).transcripts).toEqual(solveGene(gene).transcripts);
    bound.constraints.at(-1).disabled = true;
    expect(solveGene(bound).transcripts).toEqual(solveGene(gene).transcripts);
  });
});

describe('a junction', () => {
  test('that is trusted is in a shown transcript, although it is below the thresholds', async () => {
    const gene = await geneOf([...reads(600, FULL), ...reads(1, SKIPPED)]);
    expect(find(candidates(gene), SKIPPED)).toBeUndefined();
    expect(transcriptsOf(judged(gene, SKIP, 'trusted'))).toEqual([FULL, SKIPPED]);
  });

  test('that is struck out is in no candidate, and keeps its count', async () => {
    const gene = await geneOf([...reads(60, FULL), ...reads(40, SKIPPED)]);
    const struck = judged(gene, SKIP, 'struck');
    expect(candidates(struck).filter((transcript) => crosses(transcript, SKIP))).toEqual([]);
    expect(transcriptsOf(struck)[0]).toBe(FULL);
    expect(struck.evidence.junctions.find(({ verdict }) => verdict)).toMatchObject({ reads: 40 });
    expect(transcriptsOf(judged(struck, SKIP, null))).toEqual([FULL, SKIPPED]);
  });

  test('that strays does not join two genes, and both list it', async () => {
    const genes = await assembled([
      ...tiled(FULL, 4),
      ...tiled('21001-21400 22001-22200 23001-23500', 4),
      ...reads(1, '2189-2200 22001-22088'),
    ]);
    expect(genes.map((gene) => solved(gene).map(({ exons }) => exons.length))).toEqual([[3], [3]]);
    for (const { evidence } of genes)
      expect(evidence.junctions).toContainEqual(
        expect.objectContaining({ start: 2201, end: 22000, reads: 1, elsewhere: true }),
      );
  });

  test.each([
    ['short', () => [...tiled(FULL, 1), ...reads(1, '1351-1400 3001-3050')]],
    // Most of these reads fit both transcripts.
    ['long', () => [...reads(10, FULL), ...reads(90, '3001-3500'), ...reads(1, SKIPPED)]],
  ])('of one %s read gives no abundant transcript', async (readType, rows) => {
    const thresholds = { minTranscriptShare: 0, minTranscriptReads: 0 };
    const gene = judged(await geneOf(rows(), { readType, thresholds }), SKIP, 'trusted');
    const carriers = candidates(gene).filter((transcript) => crosses(transcript, SKIP));
    expect(carriers.length).toBeGreaterThan(0);
    // A mean of 8 gives one read or none three times in a thousand.
    expect(sumOf(carriers, 'weight')).toBeLessThan(8);
  });
});

describe('the reported transcripts', () => {
  test('are the candidates that reach the least confidence, and 0 keeps all', async () => {
    const gene = await geneOf([...reads(60, FULL), ...reads(2, '1001-1400 1431-1700 3001-3500')]);
    const [all, usual] = [solveGene(gene, { minConfidence: 0 }), solveGene(gene)];
    const isLikely = ({ confidence }) => confidence >= gene.estimate.minConfidence;
    expect(all.leftOut).toBeUndefined();
    expect(all.transcripts.length).toBeGreaterThan(usual.transcripts.length);
    expect(usual.transcripts).toEqual(all.transcripts.filter(isLikely));
    expect(usual.leftOut).toEqual(all.transcripts.filter((transcript) => !isLikely(transcript)));
  });

  test.each(['exact', 'heuristic'])(
    'stand under the %s method, although fewer have their sum',
    async (method) => {
      const fitted = await geneOf([BOTH, NEITHER, FIRST, SECOND].flatMap((exons) => reads(20, exons)));
      const transcripts = fitted.estimate.transcripts.map((transcript) => ({ ...transcript, weight: 20 }));
      const gene = { ...fitted, constraints: [], estimate: { ...fitted.estimate, transcripts } };
      const result = solveGene(gene, { method, minConfidence: 0, certainty: true });
      expect(result).toMatchObject({ status: 'feasible', lowerBound: 2, unique: null });
      expect(result.transcripts.map(({ path }) => path).sort()).toEqual(
        transcripts.map(({ path }) => path).sort(),
      );
      expect(transcripts).toHaveLength(4);
    },
  );

  test.each([
    ['short', (times) => [...tiled(FULL, 20 / times), ...tiled(SKIPPED, 40 / times)]],
    ['long', (times) => [...reads(8 * times, FULL), ...reads(4 * times, SKIPPED)]],
  ])('have ranges that hold their shares, and narrow with more %s reads', async (_, rows) => {
    const widths = [];
    for (const times of [1, 10]) {
      const transcripts = candidates(await geneOf(rows(times)));
      expect(transcripts).toHaveLength(2);
      for (const { share, shareRange } of transcripts) {
        const ascending = [0, shareRange[0], share, shareRange[1], 1];
        expect(ascending).toEqual(ascending.toSorted((a, b) => a - b));
      }
      widths.push(transcripts[0].shareRange[1] - transcripts[0].shareRange[0]);
    }
    expect(widths[1]).toBeLessThan(widths[0]);
  });
});

describe('with an annotation', () => {
  const annotated = () => ({ annotationFile: annotationOf({ both: BOTH }) });

  test('pieces count towards the transcript that they fit, and its uncrossed junction is marked', async () => {
    const rows = [...tiled('1001-1400 2001-2200 3001-3150', 10), ...tiled('4001-4200 5001-5500', 10)];
    expect(await assembled(rows)).toHaveLength(2);
    const transcripts = candidates(await geneOf(rows, annotated()));
    expect(transcripts).toMatchObject([
      { referenceId: 'both', refGeneId: 'G', uncrossedIntrons: [[3401, 4000]] },
    ]);
    expect(transcripts[0].reads).toBeCloseTo(rows.length, 0);
  });

  test('the reads of known and novel transcripts add up to those of the gene', async () => {
    const rows = [...tiled(BOTH, 5), ...tiled(NEITHER, 10)];
    const transcripts = candidates(await geneOf(rows, annotated()));
    expect(transcripts.map(({ novelty }) => novelty)).toEqual(['known', 'novel']);
    expect(transcripts[0].uncrossedIntrons).toBeUndefined();
    expect(sumOf(transcripts, 'reads')).toBeCloseTo(rows.length, 0);
  });
});

describe('confidence is lower', () => {
  const MOTIFS = { 1401: 'GT', 1999: 'AG', 2201: 'GT', 2999: 'AG' };
  const READS = { short: () => tiled(FULL, 25), long: () => reads(3, FULL) };

  async function heaviest(rows, bases = {}) {
    const genomeFile = genomeOf(4000, { ...MOTIFS, ...bases });
    const { genes } = await open(samOf(rows, { chr1: 4000 }), { genomeFile });
    return candidates(genes[0])[0];
  }

  function expectLower(doubted, plain, kind) {
    expect(doubted.exons).toEqual(plain.exons);
    expect(doubted.confidence).toBeLessThan(plain.confidence);
    expect(doubted.reasons.map((reason) => reason.kind)).toContain(kind);
    expect(plain.reasons.map((reason) => reason.kind)).not.toContain(kind);
  }

  test.each(['short', 'long'])('if %s reads across a junction also map elsewhere', async (type) => {
    const rows = READS[type]();
    const ambiguous = rows.map((row) => (row.cigar.includes('N') ? { ...row, more: ['NH:i:3'] } : row));
    expectLower(await heaviest(ambiguous), await heaviest(rows), 'doubtful-junction');
  });

  test.each(['short', 'long'])('if a junction of %s reads has an odd motif', async (type) => {
    const rows = READS[type]();
    expectLower(await heaviest(rows, { 2201: 'TT' }), await heaviest(rows), 'doubtful-junction');
  });

  test('if long reads end at a run of A in the genome', async () => {
    const rows = READS.long();
    expectLower(await heaviest(rows, { 3501: 'A'.repeat(20) }), await heaviest(rows), 'primed');
  });
});

test.each([
  ['a step that is no edge', ({ path }) => ({ path: path.toReversed() }), /is no path/],
  ['a path that stops short', ({ path }) => ({ path: path.slice(0, -1) }), /does not run from the start/],
  ['a count that is not whole', () => ({ weight: 2.5 }), /the count 2.5/],
  ['a count of none', () => ({ weight: 0 }), /the count 0/],
  ['a confidence above 1', () => ({ confidence: 1.5 }), /the confidence 1.5/],
  ['a confidence that is no number', () => ({ confidence: NaN }), /the confidence NaN/],
  ['samples that do not add up', () => ({ sampleWeights: [1, 2] }), /3 in its samples/],
  ['a repeated path', (_, other) => ({ path: other.path }), /listed twice/],
])('the verifier refuses an estimate with %s', async (_, change, fault) => {
  const gene = await geneOf([...reads(60, FULL), ...reads(40, SKIPPED)]);
  expect(verifyEstimate(gene)).toBeUndefined();
  const [first, second] = gene.estimate.transcripts;
  gene.estimate.transcripts = [{ ...first, ...change(first, second) }, second];
  expect(verifyEstimate(gene)).toMatch(fault);
  expect(solveGene(gene)).toMatchObject({ status: 'invalid', transcripts: [] });
});
