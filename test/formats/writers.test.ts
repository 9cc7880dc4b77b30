import { describe, expect, it } from 'vitest';
import { outputFormatOf, type OutputFormatName } from '../../src-core/formats/writers';
import { constraintsOf, edgesOf, lines, read, tableOf, write, PLAIN_FORMATS } from './reading';
import { AWKWARD_TABLE, TIED_GRAPH } from './samples';

const MINUS = lines(
  '# name = G',
  'c:301-400:- c:201-300:- 6',
  'c:201-300:- c:1-50:- 6',
  'c:301-400:- c:1-50:- 2',
);
const NOISY = lines('# name = N', 'a b 5', 'b c 6', 'c d 5');
const written = async (input: string, format: OutputFormatName, options = {}) =>
  write(format, (await read(input)).genes, options);
const rowsOf = (text: string) => text.split('\n').filter((line) => line && !line.startsWith('#'));

describe('each format', () => {
  it('JSON Lines', async () => {
    expect(await written('a b 2\n', 'jsonl')).toBe(
      '{"gene":"input","status":"optimal","lowerBound":1,"correction":0,"transcripts":[{"weight":2,"path":["a","b"]}]}\n',
    );
  });

  it('paths', async () => {
    expect(await written(NOISY, 'paths')).toBe(
      lines('# graph number = 0 name = N correction = 1', '5 a b c d'),
    );
  });

  it('GTF', async () => {
    const ids = 'gene_id "G"; transcript_id "G.t1";';
    expect(rowsOf(await written(MINUS, 'gtf')).slice(0, 3)).toEqual([
      `c\tSluice\ttranscript\t1\t400\t.\t-\t.\t${ids} count "6"; share "0.75"; status "optimal"; correction "0";`,
      `c\tSluice\texon\t1\t50\t.\t-\t.\t${ids} exon_number "2";`,
      `c\tSluice\texon\t201\t400\t.\t-\t.\t${ids} exon_number "1";`,
    ]);
  });

  it('GFF3', async () => {
    expect(rowsOf(await written(MINUS, 'gff3')).slice(0, 3)).toEqual([
      'c\tSluice\tgene\t1\t400\t.\t-\t.\tID=G;Name=G',
      'c\tSluice\ttranscript\t1\t400\t.\t-\t.\tID=G.t1;Parent=G;count=6;share=0.75;status=optimal;correction=0',
      'c\tSluice\texon\t1\t50\t.\t-\t.\tParent=G.t1',
    ]);
  });

  it('BED12', async () => {
    expect(rowsOf(await written(MINUS, 'bed'))[0]).toBe('c\t0\t400\tG.t1\t750\t-\t0\t0\t0\t2\t50,200\t0,200');
  });

  it('the table of transcripts, with TPM only where there are coordinates', async () => {
    expect(tableOf(await written(NOISY + MINUS, 'tsv'))).toMatchObject([
      { transcript_id: 'N.t1', count: '5', tpm: '', length: '', correction: '1', path: 'a b c d' },
      { transcript_id: 'G.t1', share: '0.75', tpm: '750000', length: '250', strand: 'minus', exons: '2' },
      { transcript_id: 'G.t2', share: '0.25', tpm: '250000' },
    ]);
  });

  it('junction counts, without steps inside an exon', async () => {
    expect(tableOf(await written(MINUS + NOISY, 'junctions'))).toMatchObject([
      { count: '6', intron_start: '51', intron_end: '200', transcripts: 'G.t1' },
      { count: '2', intron_start: '51', intron_end: '300', transcripts: 'G.t2' },
      { from: 'a', count: '5' },
      { from: 'b', count: '6', adjusted_count: '5', intron_start: '' },
      { from: 'c', count: '5' },
    ]);
  });

  it('GFA', async () => {
    expect(await written('c:1-5 c:11-30 2\n', 'gfa')).toBe(
      lines(
        ['H', 'VN:Z:1.0'],
        ['S', 'input.n0', '*', 'LN:i:5', 'DP:f:2', 'LB:Z:c:1-5'],
        ['S', 'input.n1', '*', 'LN:i:20', 'DP:f:2', 'LB:Z:c:11-30'],
        ['L', 'input.n0', '+', 'input.n1', '+', '0M', 'ct:f:2'],
        ['P', 'input.t1', 'input.n0+,input.n1+', '*', 'ct:f:2', 'st:Z:optimal', 'co:f:0'],
      ),
    );
  });

  it('is found by its longest extension', () => {
    expect(['a.GTF', 'a.tsv', 'a.junctions.tsv', 'a.catfish.graph', 'gtf'].map(outputFormatOf)).toEqual([
      'gtf',
      'tsv',
      'junctions',
      'catfish',
      undefined,
    ]);
  });

  it.each(PLAIN_FORMATS)('%s passes over invalid genes', async (format) => {
    const text = await written(`${lines('# bad', '0 1 -1', '# loop', '0 1 1', '1 0 1')}${MINUS}`, format);
    expect(text).toMatch(/\bG\b/);
    expect(text).not.toMatch(/undefined|NaN|Infinity/);
  });
});

describe('graph files for other programs', () => {
  const input = lines(
    '# A',
    'x m 1.25',
    'y m 2',
    'm z 3.25',
    'x z 0',
    '# B',
    '0 1 2',
    '1 2 2',
    'subpaths',
    '0 1 2 1',
    'pairs',
    '0 | 2',
  );

  it('have one source and sink, and a subpaths line in every graph or in none', async () => {
    const text = await written(input, 'graph');
    const { genes } = await read(text);
    expect(text).toContain('name = A nodes = start x y m z\n5\n');
    expect(genes.map((gene) => [gene.id, ...edgesOf(gene), ...constraintsOf(gene)])).toEqual([
      ['A', '0 1 1.25', '0 2 2', '1 3 1.25', '1 4 0', '2 3 2', '3 4 3.25'],
      ['B', '0 1 2', '1 2 2', '0 1 2 ≥1', '0 | 2 ≥1'],
    ]);
    expect(text.match(/subpaths/g)).toHaveLength(2);
    expect(await written(input, 'graph', { ignoreConstraints: true })).not.toContain('subpaths');
  });

  it('give Catfish and Coaster only what they read, and say what was lost', async () => {
    const warnings: string[] = [];
    const catfish = await written(input, 'catfish', { onWarning: (text) => warnings.push(text) });
    expect(catfish).toContain('scale = 100');
    expect(rowsOf(catfish)).toEqual([
      '5',
      '0 1 125',
      '0 2 200',
      '1 3 125',
      '2 3 200',
      '3 4 325',
      '3',
      '0 1 2',
      '1 2 2',
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('multiplied by 100'),
      expect.stringContaining('loses 2 of its constraints'),
    ]);
    expect(rowsOf(await written(input, 'coaster')).slice(-2)).toEqual(['subpaths', '0 1 2 1']);
    expect(rowsOf(await written(NOISY, 'coaster')).at(-1)).toBe('subpaths');
  });

  it('are balanced unless that is refused', async () => {
    expect(await written(NOISY, 'graph')).toMatch(/correction = 1 [^]*\n1 2 5\n/);
    expect(await written(NOISY, 'graph', { balance: false })).toContain('\n1 2 6\n');
  });
});

describe('certainty', () => {
  const certainty = { certainty: true };

  it('is carried with its wording', async () => {
    const gtf = await written(TIED_GRAPH, 'gtf', certainty);
    expect(gtf).toContain('# "certain" and "unique" hold given these counts');
    expect(gtf).toContain(
      'unique "false"; certain "true"; count_min "9"; count_max "9"; certainty_basis "given these counts',
    );
    expect(tableOf(await written(TIED_GRAPH, 'tsv', certainty)).map(({ certain }) => certain)).toEqual([
      'true',
      'false',
      'false',
    ]);
  });

  it.each(['gtf', 'gff3', 'bed', 'tsv', 'jsonl', 'gfa'] as const)(
    'is worded louder for a balanced gene in %s',
    async (format) => {
      expect(await written(NOISY, format, certainty)).toContain('CAUTION: given ADJUSTED counts');
      expect(await written(MINUS, format, certainty)).not.toContain('CAUTION');
    },
  );

  it('can limit an export, without changing the shares', async () => {
    const limited = { ...certainty, onlyCertain: true };
    expect(tableOf(await written(TIED_GRAPH, 'tsv', limited))).toMatchObject([
      { path: '0 7 6', share: '0.4737' },
    ]);
    expect(rowsOf(await written(TIED_GRAPH, 'paths', limited))).toEqual(['9 0 7 6']);
    expect(JSON.parse(await written(TIED_GRAPH, 'jsonl', limited)).transcripts).toHaveLength(1);
  });
});

describe('awkward names', () => {
  it('give unique, plain IDs in GTF', async () => {
    const rows = rowsOf(await written(AWKWARD_TABLE, 'gtf')).filter((row) => row.includes('\ttranscript\t'));
    const ids = rows.flatMap((row) =>
      /\tgene_id "([^";]+)"; transcript_id "([^";]+)";( \w+ "[^";]*";)+$/.exec(row)!.slice(1, 3),
    );
    expect([rows.length, new Set(ids).size]).toEqual([10, 15]);
  });

  it.each(['tsv', 'junctions'] as const)('start no formula in %s', async (format) => {
    const rows = (await written(AWKWARD_TABLE + lines('G,c:9-9:-,c:1-1:-,1'), format))
      .split('\n')
      .filter(Boolean)
      .map((row) => row.split('\t'));
    expect(rows.flat().filter((cell) => /^[-+=@"]/.test(cell))).toEqual([]);
    expect([rows.length, new Set(rows.map(({ length }) => length)).size]).toEqual([12, 1]);
  });

  it('come back whole from GFF3, and stay ASCII in GFA', async () => {
    const { genes } = await read(AWKWARD_TABLE);
    expect((await read(write('gff3', genes))).genes.map((gene) => gene.name ?? gene.id)).toEqual(
      genes.map(({ id }) => id),
    );
    expect(write('gfa', genes)).toMatch(/^[\t\n -~]+$/);
  });
});
