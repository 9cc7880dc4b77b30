import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { startSession } from '../workspace/session';
import { gtfRows, lines, read, tableOf, transcriptsOf, write } from './reading';

/** Each junction is `start-end reads`, and may end in STAR's code for the strand. */
const star = (...junctions) =>
  lines(
    ...junctions.map((junction) => {
      const [start, end, reads, strand = 1] = junction.split(/[- ]/);
      return ['chr1', start, end, strand, 1, 0, reads, 7, 50];
    }),
  );
const bed = (name, strand, ...junctions) =>
  lines(
    ...junctions.map((junction, n) => {
      const [start, end, reads] = junction.split(/[- ]/).map(Number);
      const [from, to] = [start - 51, end + 50];
      return [
        'chr1',
        from,
        to,
        `${name}${n}`,
        reads,
        strand,
        from,
        to,
        '255,0,0',
        2,
        '50,50',
        `0,${end - from}`,
      ];
    }),
  );
const CASSETTE = ['1201-1700 90', '1201-2400 3', '1901-2400 90'];
const countsOf = (genes) =>
  tableOf(write('junctions', genes)).map((row) => `${row.intron_start}-${row.intron_end} ${row.count}`);
const genesOf = async (text, annotationFile?) =>
  (await read(text, annotationFile && { annotationFile })).genes.map((gene) => [
    gene.id,
    ...transcriptsOf(gene),
  ]);

it.each([
  ['STAR', star(...CASSETTE)],
  [
    'STAR, with a header',
    `chrom,start,end,strand,motif,known,unique,multi,overhang\n${star(...CASSETTE).replaceAll('\t', ',')}`,
  ],
  [
    'regtools, with a renamed row',
    bed('JUNC', '+', ...CASSETTE)
      .replace('JUNC0', 'mine')
      .replaceAll('\t2\t', '\t2.0\t'),
  ],
  ['regtools', bed('JUNC0000000', '+', ...CASSETTE)],
  ['TopHat', `track name=junctions description="TopHat junctions"\n${bed('x', '+', ...CASSETTE)}`],
])('reads the counts of %s, and says how it inferred the exons', async (_, text) => {
  const { genes, gene, warnings } = await read(text);
  expect(countsOf(genes)).toEqual(CASSETTE);
  expect([gene.id, ...transcriptsOf(gene)]).toEqual([
    'chr1:1151-2450:+',
    '3 + 1151-1200 2401-2450',
    '90 + 1151-1200 1701-1900 2401-2450',
  ]);
  expect(warnings.at(-1)).toMatch(/inferred: .*1,000 bases/);
});

it('opens in the workspace, with an annotation that is dropped beside it', async () => {
  const { opener, write, select } = startSession();
  const annotation = write('genes.gtf', gtfRows('G', 't', '1001-1200 1701-1900 2401-2600'));
  expect(await opener.openPaths([annotation, write('SJ.out.tab', star(...CASSETTE))])).toBe('done');
  const { gene } = await select(0);
  expect([gene.id, ...countsOf([gene])]).toEqual(['G', ...CASSETTE]);
});

it('still reads other BED rows of two blocks as transcripts', async () => {
  expect(await genesOf(bed('t', '+', '1201-1700 90'))).toEqual([['t0', '1 + 1151-1200 1701-1750']]);
});

describe('without an annotation', () => {
  it('parts genes by distance and by strand', async () => {
    expect(await genesOf(star('201-300 5', '1302-1400 8', '401-500 2 2'))).toEqual([
      ['chr1:151-350:+', '5 + 151-200 301-350'],
      ['chr1:351-550:-', '2 - 351-400 501-550'],
      ['chr1:1252-1450:+', '8 + 1252-1301 1401-1450'],
    ]);
    expect(await genesOf(star('201-300 5', '1301-1400 5'))).toHaveLength(1);
  });

  it('lets no rare junction inside an exon cut it in two', async () => {
    expect((await genesOf(star('201-300 50', '401-500 1', '601-700 50')))[0].slice(1)).toEqual([
      '1 + 151-200 301-400 501-600 701-750',
      '49 + 151-200 301-600 701-750',
    ]);
  });

  it('gives a junction the strand of one that shares a site', async () => {
    expect(await genesOf(star('201-300 5 2', '201-600 2 0'))).toEqual([
      ['chr1:151-650:-', '2 - 151-200 601-650', '5 - 151-200 301-350'],
    ]);
    expect(await genesOf(bed('JUNC', '?', '201-300 5'))).toEqual([['chr1:151-350', '5 . 151-200 301-350']]);
  });

  it('says what it added up and left out', async () => {
    const { genes, warnings } = await read(star('201-300 5', '401-500 0', '201-300 2'));
    expect(countsOf(genes)).toEqual(['201-300 7']);
    expect(warnings.join()).toMatch(/left out 1 of 3 junctions.*line 3: .*added up/);
  });
});

describe('with an annotation', () => {
  const annotation =
    gtfRows('G', 'long', '1001-1200 1701-4000 5001-5900') + gtfRows('next', 'n', '6001-6100 6201-6300');

  it('takes its exons and genes', async () => {
    const { genes, warnings } = await read(
      star('1201-1700 9', '4001-5000 9', '1201-5000 4', '6101-6200 2 0'),
      { annotationFile: annotation },
    );
    expect(genes.map((gene) => [gene.id, ...transcriptsOf(gene)])).toEqual([
      ['G', '4 + 1001-1200 5001-5900', '9 + 1001-1200 1701-4000 5001-5900'],
      ['next', '2 + 6001-6100 6201-6300'],
    ]);
    expect(tableOf(write('tsv', genes)).map(({ novelty }) => novelty)).toEqual(['known', 'novel', 'known']);
    expect(warnings).toEqual([]);
  });

  it('moves an exon to the sites that reads use, and adds a new one', async () => {
    expect(await genesOf(star('1201-1300 9', '1401-1750 9', '4001-5000 9'), annotation)).toEqual([
      ['G', '9 + 1001-1200 1301-1400 1751-4000 5001-5900'],
    ]);
  });

  it('infers the genes that it lacks', async () => {
    const { genes, warnings } = await read(star('6101-6200 2', '9001-9100 3'), {
      annotationFile: annotation,
    });
    expect(genes.map(({ id }) => id)).toEqual(['next', 'chr1:8951-9150:+']);
    expect(warnings).toEqual([expect.stringContaining('lacks 1 of 2 genes')]);
  });

  it('puts every junction of any list in one solvable gene, with its count', async () => {
    const junction = fc.tuple(
      fc.integer({ min: 1, max: 60 }),
      fc.integer({ min: 1, max: 20 }),
      fc.integer({ min: 1, max: 40 }),
    );
    const lists = fc.uniqueArray(junction, {
      minLength: 1,
      maxLength: 9,
      selector: ([start, length]) => `${start} ${length}`,
    });
    const property = fc.asyncProperty(lists, fc.boolean(), async (list, isAnnotated) => {
      const junctions = list.map(
        ([start, length, reads]) => `${100 * start + 1}-${100 * (start + length)} ${reads}`,
      );
      const { genes } = await read(star(...junctions), isAnnotated ? { annotationFile: annotation } : {});
      expect(countsOf(genes).sort()).toEqual(junctions.sort());
      for (const gene of genes) expect(solveGene(gene, { method: 'heuristic' }).transcripts).not.toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 80 });
  });
});

it.each([
  [`${star('201-300 5')}chr1\t401\t5`, 'line 2: expected the nine columns'],
  [star('201-300 5', '401-500 5').replace('201', 'n/a'), 'line 1: expected the nine columns'],
  [bed('JUNC', '+', '201-300 5', '401-500 5').replace('150', 'n/a'), 'line 1: the blocks'],
  [star('300-201 5'), 'is no intron'],
  [star('201-1000000000001 5'), 'above the limit'],
  [star('201-300 0'), 'no junction has'],
  [bed('JUNC', '+', '201-300 4').replace('\t4\t', '\t-4\t'), 'negative'],
  [
    bed('JUNC', '+', '201-300 4') + lines(['c', 0, 9, 'a', 0, '+', 0, 0, 0, 1, 9, 0]),
    'line 2: "a" is no junction',
  ],
])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));
