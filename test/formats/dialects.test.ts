// GTF and GFF3 as other programs write them.
import { describe, expect, it } from 'vitest';
import { gtfRows, lines, read, tableOf, transcriptsOf, write } from './reading';

/** Rows on chr1, each as `type start-end strand attributes`. */
const rows = (...texts) =>
  lines(
    ...texts.map((text) => {
      const [, type, start, end, strand, attributes] = /^(\S+) (\d+)-(\d+) (\S) (.*)/.exec(text);
      return ['chr1', 'x', type, start, end, '.', strand, '.', attributes];
    }),
  );
async function outcome(text) {
  const { genes, warnings } = await read(text);
  return {
    genes: genes.map((gene) => [gene.id, ...(gene.problem ? [gene.problem.cause] : transcriptsOf(gene))]),
    warnings: warnings.filter((warning) => !warning.includes('counted once')),
  };
}
const warningsOf = (...parts) => parts.map((part) => expect.stringContaining(part));

describe('a transcript ID that is used twice', () => {
  const T = 'gene_id "G"; transcript_id "T";';
  const exon = (place, number, strand = '+') =>
    `exon ${place} ${strand} ${T}${number ? ` exon_number "${number}";` : ''}`;
  const numbered = [exon('1-10', 1), exon('21-30', 2), exon('101-110', 1), exon('121-130', 2)];
  const apart = [['G', '1 + 1-10 21-30', '1 + 101-110 121-130']];
  const [first, second] = [`transcript 1-30 + ${T}`, `transcript 101-130 + ${T}`];
  const plain = ['1-10', '21-30', '101-110', '121-130'].map((place) => exon(place));

  it.each([
    ['exon numbers', numbered, apart],
    ['exon numbers in any order', [2, 1, 0, 3].map((index) => numbered[index]), apart],
    ['one own row, and exon numbers beyond it', [first, ...numbered], apart],
    ['own rows', [first, plain[0], plain[1], second, plain[2], plain[3]], apart],
    ['own rows, above all the exons', [first, second, ...plain], apart],
    ['own rows, below all the exons', [...plain, first, second], apart],
    [
      'exon numbers, where they overlap',
      [exon('1-10', 1), exon('21-30', 2), exon('1-10', 1), exon('25-30', 2)],
      [['G', '1 + 1-10 21-30', '1 + 1-10 25-30']],
    ],
    [
      'exon numbers that run down, in copies of different lengths',
      [
        exon('1-10', 2, '-'),
        exon('21-30', 1, '-'),
        exon('41-50', 3, '-'),
        exon('61-70', 2, '-'),
        exon('81-90', 1, '-'),
      ],
      [['G', '1 - 1-10 21-30', '1 - 41-50 61-70 81-90']],
    ],
    [
      'their strands',
      [...numbered.slice(0, 2), exon('101-110', 2, '-'), exon('121-130', 1, '-')],
      [
        ['G', '1 + 1-10 21-30'],
        ['G', '1 - 101-110 121-130'],
      ],
    ],
    [
      'own rows in GFF3',
      [
        'mRNA 1-30 + ID=T;Parent=G',
        'mRNA 101-130 + ID=T;Parent=G',
        ...plain.map((row) => row.replace(T, 'Parent=T')),
      ],
      apart,
    ],
  ])('is told apart by %s', async (_, texts, genes) => {
    expect(await outcome(rows(...texts))).toEqual({
      genes,
      warnings: warningsOf('2 transcripts have the ID T'),
    });
  });

  it("keeps each copy's abundance", async () => {
    const { gene } = await read(
      rows(`${first} cov 7;`, plain[0], plain[1], `${second} cov 2;`, plain[2], plain[3]),
    );
    expect(transcriptsOf(gene)).toEqual(['2 + 101-110 121-130', '7 + 1-10 21-30']);
  });

  it.each([
    [[first, plain[0], plain[1], first, plain[0], plain[1]]],
    [[first, first, numbered[0], numbered[0], numbered[1], numbered[1]]],
  ])('is one transcript if its rows are only repeated', async (texts) => {
    expect(await outcome(rows(...texts))).toEqual({
      genes: [['G', '1 + 1-10 21-30']],
      warnings: warningsOf('listed twice'),
    });
  });

  it('is never a silent chimera', async () => {
    const sorted = [first, `transcript 1-40 + ${T}`, plain[0], plain[0], plain[1], exon('25-40')];
    expect((await outcome(rows(...sorted))).genes).toEqual([
      ['G', expect.stringContaining('cannot be told apart')],
    ]);
    expect((await outcome(rows(plain[0], plain[1], exon('25-40')))).warnings).toEqual(warningsOf('overlap'));
  });

  it("is one transcript in NCBI's parts", async () => {
    const parts = [
      'mRNA 1-10 + ID=T;part=1',
      'mRNA 21-30 + ID=T;part=2',
      'exon 1-10 + Parent=T',
      'exon 21-30 + Parent=T',
    ];
    expect(await outcome(rows(...parts))).toEqual({ genes: [['T', '1 + 1-10 21-30']], warnings: [] });
  });
});

describe('GTF', () => {
  const ids = 'transcript_id "g1.t1"; gene_id "g1";';
  const exons = [`exon 1-10 + ${ids}`, `exon 21-30 + ${ids}`];
  const braker = ['gene 1-30 + g1', 'transcript 1-30 + g1.t1', ...exons];
  const genes = [['g1', '1 + 1-10 21-30']];

  it.each([
    ["BRAKER's bare IDs", braker],
    [
      'coding and untranslated rows',
      [...braker.slice(0, 2), `5'-UTR 1-4 + ${ids}`, `CDS 5-10 + ${ids}`, `CDS 21-30 + ${ids}`],
    ],
    ['an mRNA row beside the transcript row', [...braker, `mRNA 1-30 + ${ids}`]],
    ['an own row without the gene', ['transcript 1-30 + transcript_id "g1.t1";', ...exons]],
    [
      'exons without the gene',
      [`transcript 1-30 + ${ids}`, ...exons.map((row) => row.replace(/ gene_id.*/, ''))],
    ],
    ['a missing semicolon', exons.map((row, n) => row.replace(/;$/, ` family "f${n}";`))],
    ['no semicolons', exons.map((row) => row.replaceAll(';', ''))],
  ])('reads %s', async (_, texts) => {
    expect(await outcome(rows(...texts))).toEqual({ genes, warnings: [] });
  });

  it('makes no transcript of a bare row that no exon names', async () => {
    expect(await outcome(rows('transcript 1-30 + other.t1', ...exons))).toEqual({
      genes,
      warnings: warningsOf('skipped transcript other.t1'),
    });
  });

  it('names the semicolon where it cannot do without', async () => {
    await expect(read(rows('exon 1-9 + gene_id g transcript_id t'))).rejects.toThrow(
      'line 1: a semicolon is missing',
    );
  });

  it("takes BRAKER's as an annotation", async () => {
    const { genes } = await read('chr1:1-10:+ chr1:21-30:+ 4\n', { annotationFile: rows(...braker) });
    expect(tableOf(write('tsv', genes))).toMatchObject([{ reference_id: 'g1.t1', ref_gene_id: 'g1' }]);
  });
});

describe('GFF3', () => {
  const head = ['gene 1-30 + ID=g', 'mRNA 1-30 + ID=t;Parent=g'];
  const exons = ['exon 1-10 + Parent=t', 'exon 21-30 + Parent=t'];
  const coding = ['CDS 5-10 + ID=c;Parent=t,t-Protein;', 'CDS 21-25 + ID=c;Parent=t,t-Protein;'];

  it.each([
    ["TAIR's proteins", [...head, 'protein 5-25 + ID=t-Protein;Derives_from=t', ...exons, ...coding]],
    ['proteins without their rows', [...head, ...exons, ...coding]],
    ['a comma after the parent', [...head, ...exons.map((row) => `${row},`)]],
    ['exons that name the gene too', [...head, ...exons.map((row) => `${row},g`)]],
    [
      'codons under a coding row',
      [...head, ...exons, 'CDS 5-10 + ID=c;Parent=t', 'start_codon 5-7 + Parent=c'],
    ],
    ['a gene whose type is an RNA', ['processed_transcript 1-30 + ID=g', head[1], ...exons]],
    [
      'a transcript whose type is a gene',
      ['pseudogene 1-30 + ID=g', 'pseudogene 1-30 + ID=t;Parent=g', ...exons],
    ],
    [
      'pseudogenic exons',
      [
        'pseudogene 1-30 + ID=g',
        'pseudogenic_transcript 1-30 + ID=t;Parent=g',
        ...exons.map((row) => `pseudogenic_${row}`),
      ],
    ],
    ['a gene on two rows', [head[0], ...head, ...exons]],
  ])('finds one transcript among %s', async (_, texts) => {
    expect(await outcome(rows(...texts))).toEqual({ genes: [['g', '1 + 1-10 21-30']], warnings: [] });
  });

  it("puts a microRNA in its precursor's gene", async () => {
    const text = rows(
      head[0],
      'primary_transcript 1-30 + ID=p;Parent=g',
      'exon 1-30 + Parent=p',
      'miRNA 5-9 + ID=m;Parent=p',
      'exon 5-9 + Parent=m',
    );
    expect((await outcome(text)).genes).toEqual([['g', '1 + 1-30', '1 + 5-9']]);
  });

  it.each(['##gff-version 3\n', ''])('goes on after the sequences, below %j', async (header) => {
    const file = (id, place) => rows(`mRNA ${place} + ID=${id}`, `exon ${place} + Parent=${id}`);
    const text = `${file('a', '1-8')}##FASTA\n>chr1\nACGT\n${header}${file('b', '21-28')}>chr2\nACGT\n`;
    expect(await outcome(text)).toEqual({
      genes: [
        ['a', '1 + 1-8'],
        ['b', '1 + 21-28'],
      ],
      warnings: [],
    });
  });
});

describe('a transcript that cannot be used', () => {
  const cis = gtfRows('G', 'cis', '1-10 21-30');
  const trans = gtfRows('G', 'odd', '1-10') + gtfRows('G', 'odd', '41-50', { strand: '-' });
  const input = 'chr1:1-10:+ chr1:21-30:+ 4\n';

  it.each([trans, gtfRows('G', 'odd', '90-10')])('is left out of an annotation alone', async (odd) => {
    const { genes, warnings } = await read(input, { annotationFile: cis + odd });
    expect(tableOf(write('tsv', genes))).toMatchObject([{ novelty: 'known', reference_id: 'cis' }]);
    expect(warnings).toEqual([expect.stringMatching(/transcript odd .*left out/)]);
    expect((await read(input, { annotationFile: odd })).warnings).toEqual(
      warningsOf('left out', 'none of its transcripts'),
    );
  });

  it('spoils no gene of an input for being trans-spliced, unless it is the only one', async () => {
    expect(await outcome(cis + trans)).toEqual({
      genes: [['G', '1 + 1-10 21-30']],
      warnings: warningsOf('both strands'),
    });
    expect((await outcome(trans)).genes).toEqual([['G', 'transcript odd lies on both strands']]);
  });
});

describe('a locus of several named genes', () => {
  const merged =
    gtfRows('LOC.1', 'T1', '1-10 21-30 41-50', { more: 'gene_name "Up"; cov 9;' }) +
    gtfRows('LOC.1', 'T2', '41-50 61-70', { more: 'gene_name "Down"; cov 4;' }) +
    gtfRows('LOC.1', 'T3', '41-50 61-70 81-90', { more: 'cov 2;' });
  const names = (genes) => tableOf(write('tsv', genes)).map((row) => `${row.gene_name}${row.novelty}`);

  it.each(['gtf', 'gff3'])(
    "has each transcript under its own gene's name, also when read back from %s",
    async (format) => {
      const { genes } = await read(merged);
      expect(names(genes)).toEqual(['Up', 'Down', 'Down']);
      expect(names((await read(write(format, genes))).genes)).toEqual(['Up', 'Down', 'Down']);
    },
  );
});

it.each([
  ['GTF', gtfRows('G', 'T', '1-1000000000001')],
  ['a table', 'from,to,count\nchr1:1-10,chr1:20-1000000000001,4\n'],
  ['BED12', lines(['c', 0, 1e12 + 1, 'a', 0, '+', 0, 0, 0, 1, 1e12 + 1, 0])],
])('names the limit on positions in %s', async (_, text) => {
  expect((await read(text)).gene.problem.cause).toContain('above the limit of 1,000,000,000,000');
});
