import { describe, expect, test } from 'vitest';
import { evidenceSchema } from '../../src-core/project/evidence-schema';
import { mergeMates } from '../../src-core/reads/alignments/fragment';
import { assembleGene, readsOfGene } from '../../src-core/reads/assemble-gene';
import { junctionsInQuestion } from '../../src-core/reads/explain/junctions-in-question';
import { missingReferences } from '../../src-core/reads/explain/missing-reference';
import { supportOf, unlinkedPairs } from '../../src-core/reads/explain/support';
import { solveGene } from '../../src-core/solve/solve-gene';
import { eventsOf } from '../../src-core/transcripts/events/events';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { fileOf } from '../alignments/made-sam';
import { annotationOf } from './made-companions';
import { assembled, bamOf, open, reads, rebuildGene, tiled, transcriptsOf } from './made-bam';

const FULL = '1001-1300 2001-2150 3001-3400';
const SKIPPED = '1001-1300 3001-3400';
const RETAINED = '1001-2150 3001-3400';

/** Short reads thin out towards a transcript's ends, which are therefore found only to within a few bases. */
const roughly = (transcript: string) =>
  transcript
    .replace(/^\d+/, (start) => `${Math.round(Number(start) / 100) * 100 + 1}`)
    .replace(/\d+$/, (end) => `${Math.round(Number(end) / 100) * 100}`);

describe('counting', () => {
  test('leaves out secondary, supplementary, failed and unmapped alignments, and keeps duplicates', async () => {
    const [gene] = await assembled(
      [0, 0, 0x400, 0x100, 0x800, 0x200, 0x4].flatMap((flags) => reads(1, SKIPPED, { flags })),
    );
    expect(gene.counts).toEqual([null, 3, null]);
  });

  test.each([
    ['', ''],
    ['/1', '/2'],
    ['.1', '.2'],
  ])('counts overlapping mates named "%s" and "%s" once', async (first, second) => {
    const pairs = ['a', 'b', 'c'].flatMap((name) => [
      ...reads(1, '1241-1300 3001-3040', { name: name + first, flags: 99, mateStart: 1271 }),
      ...reads(1, '1271-1300 3001-3070', { name: name + second, flags: 147, mateStart: 1241 }),
    ]);
    const [{ evidence }] = await assembled(pairs);
    expect(evidence!.junctions).toEqual([{ start: 1301, end: 3000, reads: 3, overhang: 60 }]);
    expect(evidence!.coverage).toEqual({ start: 1241, lengths: [60, 1700, 70], depths: [3, 0, 3] });
  });

  test('counts identical fragments without confusing those that differ', async () => {
    const [{ evidence }] = await assembled([
      ...reads(300, SKIPPED),
      ...reads(200, FULL),
      ...reads(100, '1001-1300 3001-3300'),
    ]);
    expect(evidence!.junctions.map(({ reads }) => reads)).toEqual([200, 400, 200]);
    expect(evidence!.coverage.depths).toEqual([600, 0, 200, 0, 600, 500]);
  });

  test('merges mates by their introns', () => {
    expect(mergeMates([1, 10, 50, 60], [55, 70, 90, 99])).toEqual([1, 10, 50, 70, 90, 99]);
    expect(mergeMates([1, 13], [5, 10, 50, 60])).toEqual([1, 10, 50, 60]);
    expect(mergeMates([1, 10, 50, 60], [5, 10, 70, 80])).toBeUndefined();
  });

  test('follows clips, indels and split skips in a CIGAR', async () => {
    const [gene] = await assembled(
      Array(3).fill({ start: 1001, cigar: '5H9S100=2I50X3D147M700N1I1000N400M7S' }),
    );
    expect(transcriptsOf(gene)).toEqual([SKIPPED]);
  });
});

describe('short reads', () => {
  test('give skipped exons and retained introns, in proportion', async () => {
    const [gene] = await assembled([...tiled(FULL, 1), ...tiled(SKIPPED, 2), ...tiled(RETAINED, 5)]);
    expect(gene.evidence!.readType).toBe('short');
    expect(transcriptsOf(gene).map(roughly)).toEqual([FULL, SKIPPED, RETAINED]);
    expect(solveGene(gene).transcripts.map(({ weight }) => Math.round(weight / 10))).toEqual([10, 5, 2]);
  });

  test('do not make a retained intron of a little unspliced RNA', async () => {
    const [gene] = await assembled([...tiled(FULL, 1), ...tiled('1001-3400', 40)]);
    expect(transcriptsOf(gene).map(roughly)).toEqual([FULL]);
  });

  test('give a thin transcript the share that was estimated, though its count is 1', async () => {
    const annotationFile = annotationOf({ full: FULL, skipped: SKIPPED });
    const [gene] = await assembled(tiled(FULL, 10), { annotationFile });
    const result = solveGene(gene, { minConfidence: 0 });
    const [full, skipped] = describeTranscripts(gene, result);
    expect([full.weight, skipped.weight]).toEqual([10, 1]);
    expect(skipped.share).toBeCloseTo(0.055, 2);
    expect(skipped.shareRange[0] <= skipped.share && skipped.share <= skipped.shareRange[1]).toBe(true);
    expect(eventsOf(gene, result).map(({ psi }) => psi)).toEqual([expect.closeTo(full.share, 6)]);
  });

  test('do not stretch a gene to where one stray read leads, unless the user trusts it', async () => {
    const stray = reads(1, '1281-1330 90001-90050');
    const [gene, ...others] = await assembled([
      ...[1, 1, 1, 1].flatMap((step) => tiled(FULL, step)),
      ...stray,
    ]);
    expect([gene.locus.exons.at(-2)[1] < 4000, others]).toEqual([true, []]);
    const [{ junction, fault }, ...more] = junctionsInQuestion(gene.evidence, gene);
    expect([junction.start, junction.end, fault, more]).toEqual([1331, 90_000, 'stray', []]);
    junction.verdict = 'trusted';
    expect(assembleGene(readsOfGene(gene)).locus.exons.at(-2)).toEqual([90_001, 90_050]);
  });

  test('give constraints with the reads that show them', async () => {
    const [gene] = await assembled(tiled('1001-1300 2001-2040 3001-3400', 1));
    expect(gene.constraints).toEqual([{ chains: [[1, 2, 3]], demand: 1, source: 'reads', reads: 59 }]);
  });

  test('link choices through mates that no single read spans', async () => {
    const [a, b] = ['1001-1200 3001-3150 4001-4200', '2001-2200 3001-3150 5001-5200'];
    const pairs = [
      [1101, 4001],
      [2101, 5001],
    ].flatMap(([left, right]) =>
      Array.from({ length: 30 }, (_, n) => [
        { name: `p${left}_${n}`, flags: 99, start: left, cigar: '100M', mateStart: right },
        { name: `p${left}_${n}`, flags: 147, start: right, cigar: '100M', mateStart: left },
      ]).flat(),
    );
    // Unspliced pairs elsewhere show how long fragments are.
    const sized = Array.from({ length: 99 }, (_, n) => [
      { name: `s${n}x`, flags: 99, start: 20_000 + 2000 * n, cigar: '100M', mateStart: 20_250 + 2000 * n },
      { name: `s${n}x`, flags: 147, start: 20_250 + 2000 * n, cigar: '100M', mateStart: 20_000 + 2000 * n },
    ]).flat();
    const [gene] = await assembled([...tiled(a, 2), ...tiled(b, 2), ...pairs, ...sized]);
    expect(transcriptsOf(gene).map(roughly).sort()).toEqual([a, b]);
    expect(gene.constraints.map(({ chains, reads }) => [chains[0].length, reads])).toEqual([
      [3, 30],
      [3, 30],
    ]);
  });
});

describe('long reads', () => {
  const noisy = (count: number, donor: number) =>
    Array(count).fill({
      start: 1001,
      cigar: `${'19M1D'.repeat(14)}${donor - 1280}M${3000 - donor}N${'19M1D'.repeat(19)}20M`,
    });

  test('are told by their length, unless the user says otherwise', async () => {
    expect((await assembled(reads(5, FULL)))[0].evidence!.readType).toBe('long');
    expect((await assembled(reads(5, FULL), { readType: 'short' }))[0].evidence!.readType).toBe('short');
  });

  test('have wobbling sites snapped if they are noisy, and near sites kept if they are accurate', async () => {
    const [snapped] = await assembled([...noisy(40, 1300), ...noisy(8, 1304)]);
    expect(snapped.evidence!.junctions).toEqual([{ start: 1301, end: 3000, reads: 48, overhang: 300 }]);
    const [kept] = await assembled([...reads(40, SKIPPED), ...reads(8, '1001-1304 3001-3400')]);
    expect(transcriptsOf(kept)).toEqual([SKIPPED, '1001-1304 3001-3400']);
  });

  test('are snapped to an annotated site that none of them hit, if they are noisy', async () => {
    const annotationFile = annotationOf({ a: SKIPPED });
    expect((await assembled(noisy(9, 1304), { annotationFile })).map(transcriptsOf)).toEqual([[SKIPPED]]);
    const shifted = '1001-1304 3001-3400';
    expect((await assembled(reads(9, shifted), { annotationFile })).map(transcriptsOf)).toEqual([[shifted]]);
  });

  const broken = Array.from({ length: 70 }, (_, n) =>
    reads(1, n < 45 ? `${1040 + 5 * n}-1300 2001-2150 3001-3400` : `${1780 + 5 * n}-2150 3001-3400`),
  ).flat();

  test('that broke off count towards the whole transcript', async () => {
    const [gene] = await assembled([...reads(30, FULL), ...broken]);
    expect(transcriptsOf(gene)).toEqual([FULL]);
    expect(gene.counts.filter(Boolean)).toEqual([75, 100]);
    expect(solveGene(gene).transcripts[0].weight).toBe(100);
  });

  test('that pile up at one place start a transcript, which is doubted as a piece of the whole', async () => {
    const [gene] = await assembled([...reads(30, FULL), ...broken, ...reads(50, '2070-2150 3001-3400')]);
    expect(transcriptsOf(gene)).toEqual([FULL]);
    const [, piece] = describeTranscripts(gene, solveGene(gene, { minConfidence: 0 }));
    expect(piece.exons.flat()).toEqual([2070, 2150, 3001, 3400]);
    expect(gene.estimate.transcripts[1].reasons).toContainEqual({ kind: 'piece' });
    expect(gene.constraints).toContainEqual({
      chains: [[0, 1, 2, 3, 4, 5]],
      demand: 1,
      source: 'reads',
      reads: 30,
    });
  });

  test('that misplace a small exon make no transcript of their own', async () => {
    const small = '1001-1300 2001-2030 3001-3400';
    const [gene] = await assembled([...reads(60, small), ...reads(6, '1001-1330 3001-3400')]);
    expect(transcriptsOf(gene)).toEqual([small]);
  });
});

describe('strand', () => {
  const strandOf = async (more: object, options = {}) =>
    (await assembled(reads(5, FULL, more), options))[0].locus!.strand;

  test('comes from XS as it is, and from ts relative to the read', async () => {
    expect(await strandOf({ flags: 16, tags: { XS: '+' } })).toBe('+');
    expect(await strandOf({ flags: 16, tags: { ts: '+' } })).toBe('-');
    expect(await strandOf({ flags: 0, tags: { ts: '-' } })).toBe('-');
  });

  test('comes from a stated library type', async () => {
    expect(await strandOf({ flags: 0 }, { library: 'fr' })).toBe('+');
    expect(await strandOf({ flags: 0 }, { library: 'rf' })).toBe('-');
    expect(await strandOf({ flags: 0x89 }, { library: 'rf' })).toBe('+');
  });

  test('comes from the annotation', async () => {
    expect(await strandOf({}, { annotationFile: annotationOf({ a: FULL }, '-') })).toBe('-');
  });

  test.each([
    ['gt', 'AG', '+', '\n'],
    ['CT', 'AC', '-', '\r\n'],
  ])('comes from the motif %s…%s', async (first, last, strand, newline) => {
    const intron = (length: number) => first + 'N'.repeat(length - 4) + last;
    const bases = 'A'.repeat(1300) + intron(700) + 'A'.repeat(150) + intron(850) + 'A'.repeat(500);
    // Lines of 1,301 bases split the first motif.
    const genomeFile = fileOf(
      ['>other', 'ACGT', '>1 described', ...bases.match(/.{1,1301}/g)!].join(newline),
      'genome.fa',
    );
    expect(await strandOf({}, { genomeFile })).toBe(strand);
  });

  test('may be unknown, with a warning', async () => {
    const { genes, warnings } = await open(bamOf(reads(5, FULL, {})));
    expect([genes[0].locus!.strand, transcriptsOf(genes[0])]).toEqual(['.', [FULL]]);
    expect(warnings).toEqual([
      expect.stringMatching(/1 spliced gene has no strand.*an annotation or the genome/),
    ]);
    const annotationFile = annotationOf({ far: '8001-8100 8501-8600' });
    expect((await open(bamOf(reads(5, FULL, {})), { annotationFile })).warnings).toEqual([
      expect.stringMatching(/State the library type, or give the genome\.$/),
    ]);
  });

  test('separates genes that overlap', async () => {
    const genes = await assembled([
      ...tiled(FULL, 2),
      ...tiled('3301-3600 5001-5300', 2, { tags: { XS: '-' } }),
    ]);
    expect(genes.map((gene) => [gene.locus!.strand, ...transcriptsOf(gene)])).toEqual([
      ['+', expect.stringMatching(/^\d+-1300 2001-2150 3001-\d+$/)],
      ['-', expect.stringMatching(/^\d+-3600 5001-\d+$/)],
    ]);
  });
});

describe('evidence', () => {
  const rows = [...reads(50, FULL), ...reads(4, SKIPPED), ...reads(6, '3050-3400')];

  test('survives saving, and gives the same gene again', async () => {
    const [gene] = await assembled(rows, { annotationFile: annotationOf({ a: FULL }) });
    const evidence = evidenceSchema.parse(JSON.parse(JSON.stringify(gene.evidence)));
    expect(rebuildGene({ ...gene, evidence }, evidence.thresholds)).toEqual(gene);
  });

  test('gives other transcripts under other thresholds', async () => {
    const [gene] = await assembled(rows);
    const under = (changes: object) =>
      transcriptsOf(rebuildGene(gene, { ...gene.evidence!.thresholds, ...changes }));
    expect(under({})).toContain(SKIPPED);
    for (const strict of [
      { minJunctionReads: 5 },
      { minJunctionShare: 0.1 },
      { minTranscriptShare: 0.1 },
      { minTranscriptReads: 9 },
    ]) {
      expect(under(strict)).toEqual([FULL]);
    }
  });

  test('lists the reads behind each transcript', async () => {
    const [gene] = await assembled(rows);
    const supports = supportOf(
      gene.evidence!,
      describeTranscripts(gene, solveGene(gene)).map(({ exons }) => exons),
    );
    expect(supports.map(({ fitting, exclusive, whole }) => [fitting, exclusive, whole])).toEqual([
      [56, 50, 50],
      [10, 4, 4],
    ]);
  });

  test('tells transcripts that reads link from those that only counts pair up', async () => {
    const [a, b] = ['1001-1300 3001-3500 4001-4300', '2001-2300 3001-3500 5001-5300'];
    const unlinked = async (aligned: ReturnType<typeof reads>) => {
      const [gene] = await assembled(aligned);
      const models = describeTranscripts(gene, solveGene(gene));
      expect(transcriptsOf(gene).map(roughly)).toEqual([a, b]);
      return unlinkedPairs(
        gene,
        models.map(({ path }) => path),
        supportOf(
          gene.evidence!,
          models.map(({ exons }) => exons),
        ),
      );
    };
    expect(await unlinked([...tiled(a, 1), ...tiled(b, 4)])).toEqual([[0, 1]]);
    expect(await unlinked([...reads(20, a), ...reads(5, b)])).toEqual([]);
  });

  test('says why each annotated transcript is missing', async () => {
    const annotationFile = annotationOf({
      full: FULL,
      skipped: SKIPPED,
      unread: '1001-1250 3001-3400',
      tail: '2001-2150 3001-3400',
    });
    const [read] = await assembled(rows, { annotationFile });
    const gene = rebuildGene(read, { ...read.evidence!.thresholds, minJunctionReads: 9 });
    expect(
      Object.fromEntries(
        missingReferences(gene, solveGene(gene)).map(({ reference, absence }) => [reference.id, absence]),
      ),
    ).toEqual({
      skipped: {
        kind: 'junction-filtered',
        fault: 'minJunctionReads',
        junction: { start: 1301, end: 3000, reads: 4, overhang: 300, known: true },
      },
      unread: { kind: 'no-reads', junctions: [[1251, 3000]] },
      tail: { kind: 'explained', by: [0] },
    });
  });

  test('does not call an annotated retained intron explained when no read lies in it', async () => {
    const [gene] = await assembled(rows, { annotationFile: annotationOf({ retained: RETAINED }) });
    expect(missingReferences(gene, solveGene(gene))[0].absence).toEqual({
      kind: 'exon-filtered',
      stretch: [1301, 2000],
      depth: 0,
    });
  });
});

test('a region without genes raises no doubt about the annotation', async () => {
  const options = { annotationFile: annotationOf({ a: FULL }), region: 'chr1:8000-9000' };
  expect((await open(bamOf(reads(5, FULL)), options)).warnings).toEqual([
    'No gene has enough aligned reads to be assembled.',
  ]);
});
