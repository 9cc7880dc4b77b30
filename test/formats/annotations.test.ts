import { describe, expect, it } from 'vitest';
import { edgesOf, gtfRows, lines, read, tableOf, transcriptsOf, write } from './reading';

const row = (type: string, start: number | string, end: number, attributes: string) =>
  lines(['chr1', 'Curated Genomic', type, start, end, '.', '+', '.', attributes]);
const PAIR = gtfRows('G', 'ENST00001', '1-100 201-300') + gtfRows('G', 'ENST00002', '1-150 201-300');

describe('GTF', () => {
  it('cuts exons where others end, and sums abundances into an exact flow', async () => {
    const { gene, warnings } = await read(
      gtfRows('G', 'a', '201-300 1-100', { more: 'cov "0.1";FPKM "9";' }) +
        gtfRows('G', 'b', '1-150 201-300', { more: 'cov 0.2; FPKM 9' }),
    );
    expect(edgesOf(gene)).toEqual([
      'chr1:1-100:+ chr1:101-150:+ 0.2',
      'chr1:1-100:+ chr1:201-300:+ 0.1',
      'chr1:101-150:+ chr1:201-300:+ 0.2',
      'chr1:201-300:+ end 0.3',
      'start chr1:1-100:+ 0.3',
    ]);
    expect([gene.countUnit, warnings]).toEqual(['cov', []]);
  });

  it('passes over an abundance that is 0 throughout', async () => {
    const { gene } = await read(gtfRows('G', 'a', '1-100', { more: 'FPKM "12.5"; cov "0.000000";' }));
    expect([gene.countUnit, ...transcriptsOf(gene)]).toEqual(['FPKM', '12.5 + 1-100']);
  });

  it('counts each transcript once without abundances, and says so', async () => {
    const { gene, warnings } = await read(PAIR + gtfRows('G', 'single', '120-140'));
    expect(transcriptsOf(gene)).toEqual(['1 + 1-100 201-300', '1 + 1-150 201-300', '1 + 120-140']);
    expect(warnings).toEqual([expect.stringContaining('counted once')]);
  });

  it("takes NCBI's gene rows, shared IDs, and a gene ID on two sequences", async () => {
    const { genes } = await read(
      row('gene', 1, 300, 'gene_id "X"; transcript_id ""; note "see; gene wrong; here"; gene "O\'NAME";') +
        gtfRows('X', 'X', '1-100') +
        gtfRows('X', 'X', '5-9 20-30', { sequence: 'chrY' }) +
        gtfRows('X', 'X', '201-300'),
    );
    expect(genes.map((gene) => [gene.id, gene.name, gene.locus!.sequence, ...transcriptsOf(gene)])).toEqual([
      ['X', "O'NAME", 'chr1', '1 + 1-100 201-300'],
      ['X', undefined, 'chrY', '1 + 5-9 20-30'],
    ]);
  });

  it.each([
    ['spaces for tabs', PAIR.replaceAll('\t', '  ')],
    ["a spreadsheet's quotes", PAIR.replace(/gene_id.*/g, (cell) => `"${cell.replaceAll('"', '""')}"`)],
    ['upper case', PAIR.replace(/exon|gene_id/g, (word) => word.toUpperCase())],
    ['a title', `My transcripts\n${PAIR}`],
    ['coding rows alone', PAIR.replaceAll('exon', 'CDS')],
  ])('reads %s', async (_, text) => {
    expect((await read(text)).genes.map(transcriptsOf)).toEqual([['1 + 1-100 201-300', '1 + 1-150 201-300']]);
  });

  it.each([
    [gtfRows('bad', 't', '90-10'), 'is no interval'],
    [gtfRows('bad', 't', '0-10'), 'is no interval'],
    [gtfRows('bad', 't', '1-10', { strand: 'x' }), 'the strand "x"'],
    [gtfRows('bad', 't', '1-10', { more: 'cov "-1";' }), 'the cov -1 is negative'],
  ])('keeps the fault of %j to its gene', async (bad, cause) => {
    const { genes } = await read(PAIR + bad);
    expect(genes.map(({ problem }) => problem)).toEqual([
      undefined,
      { cause: expect.stringContaining(cause), line: 5 },
    ]);
  });

  it('notices a file that was cut short', async () => {
    await expect(read(PAIR.slice(0, -8))).rejects.toThrow(/line 4: .*cut short/);
    await expect(read(`${PAIR}chr1\ttest\texon\t5`)).rejects.toThrow(/line 5: .*cut short/);
    const { warnings } = await read(
      row('transcript', 1, 900, 'gene_id "G"; transcript_id "ENST00001";') + PAIR,
    );
    expect(warnings[0]).toContain('do not match its own row');
  });
});

describe('GFF3', () => {
  it('follows parents in any order, shares exons, and decodes names', async () => {
    const { genes, warnings } = await read(
      '##gff-version 3\n' +
        row('exon', 1, 100, 'Parent=t1,t2') +
        row('exon', 201, 300, 'Parent=t1') +
        row('mRNA', 1, 300, 'ID=t1;Parent=gene:G;TPM=7') +
        row('lnc_RNA', 1, 100, 'ID=t2;Parent=gene:G;TPM=2') +
        row('gene', 1, 300, 'ID=gene:G;gene_id=G;Name=A%3BB 100%') +
        row('pseudogene', 500, 600, 'ID=empty') +
        '##FASTA\n>chr1\nACGT\n',
    );
    expect(genes.map((gene) => [gene.id, gene.name, ...transcriptsOf(gene)])).toEqual([
      ['G', 'A;B 100%', '2 + 1-100', '7 + 1-100 201-300'],
    ]);
    expect(warnings).toEqual([expect.stringContaining('skipped gene empty')]);
  });

  it('lets a gene and its transcript share an ID', async () => {
    const { genes } = await read(
      row('gene', 1, 90, 'ID=X;Name=N') +
        row('mRNA', 1, 50, 'ID=X;Parent=X') +
        row('exon', 1, 50, 'Parent=X') +
        row('mRNA', 1, 90, 'ID=Y;Parent=X') +
        row('exon', 1, 90, 'Parent=Y'),
    );
    expect(genes.map((gene) => [gene.id, gene.name, ...transcriptsOf(gene)])).toEqual([
      ['X', 'N', '1 + 1-50', '1 + 1-90'],
    ]);
  });
});

describe('BED12', () => {
  const bed = (name: string, strand: string, sizes = '10,20,') =>
    lines(['chr1', 100, 200, name, 0, strand, 100, 100, 0, 2, sizes, '0,80,']);

  it('counts from 0, and groups by overlap and strand unless the name holds a gene', async () => {
    const { genes } = await read(
      `track name=x\n${bed('a', '+')}${bed('b', '-')}${bed('c', '+', '15,20')}${bed('d_ENSG01.2', '+')}`,
    );
    expect(genes.map((gene) => [gene.id, ...transcriptsOf(gene)])).toEqual([
      ['chr1:101-200:+', '1 + 101-110 181-200', '1 + 101-115 181-200'],
      ['b', '1 - 101-110 181-200'],
      ['ENSG01.2', '1 + 101-110 181-200'],
    ]);
  });

  it('refuses blocks that do not fit, and BED without blocks', async () => {
    expect((await read(bed('a', '+', '10,21'))).gene.problem!.cause).toContain('do not fit');
    expect((await read(bed('a', '+', '10'))).gene.problem!.cause).toContain('2 blocks, but 1 sizes');
    await expect(read('chr1\t1\t9\ta\t0\t+\n')).rejects.toThrow('BED12 has 12 columns');
  });
});

describe('abundance tables', () => {
  it.each([
    lines(
      ['target_id', 'length', 'eff_length', 'est_counts', 'tpm'],
      ['ENST00001.5', 1, 1, 40, 1],
      ['ENST00002.1', 1, 1, 25, 1],
    ),
    lines(
      ['Name', 'Length', 'EffectiveLength', 'TPM', 'NumReads'],
      ['ENST00001.5|G|', 1, 1, 1, '40.000'],
      ['ENST00002', 1, 1, 1, 25],
    ),
  ])('takes reads from %j, and divides them by length for TPM', async (abundanceFile) => {
    const { genes, warnings } = await read(PAIR, { abundanceFile });
    const rows = tableOf(write('tsv', genes)).map(({ count, length, tpm }) => [count, length, tpm]);
    expect(rows).toEqual([
      ['40', '200', '666666.67'],
      ['25', '250', '333333.33'],
    ]);
    expect(warnings).toEqual([]);
  });

  it('does not take an isoform number for a version, and says what did not match', async () => {
    const input = gtfRows('S', 'STRG.1.1', '1-9') + gtfRows('S', 'STRG.1.2', '1-19');
    const { gene, warnings } = await read(input, {
      abundanceFile: lines('id,TPM', 'STRG.1.2,4', 'STRG.1.3,6'),
    });
    expect(transcriptsOf(gene)).toEqual(['4 + 1-19']);
    expect(warnings).toEqual([
      expect.stringContaining('"STRG.1.3" is not in the input'),
      expect.stringContaining('1 of 2 transcripts'),
    ]);
    await expect(read(input, { abundanceFile: 'id,TPM\nx,1\n' })).rejects.toThrow('none of its transcripts');
  });
});

it('tells a BED row on a sequence called "track" from a track line', async () => {
  const { genes } = await read(lines('track name=x', ['track', 0, 100, 'a', 0, '+', 0, 0, 0, 1, 100, 0]));
  expect(genes.map(transcriptsOf)).toEqual([['1 + 1-100']]);
});
