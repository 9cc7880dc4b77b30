// Files that are easily taken for something else, and numbers that are easily misread.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withinRowLimit } from '../../src-core/formats/text/row-limit';
import { PROJECT_SIGNATURE } from '../../src-core/project/records';
import { readTruthFile } from '../../src-main/input/read-truth';
import { edgesOf, gtfRows, lines, read, readPath, withFiles, write } from './reading';

describe('BED without blocks', () => {
  it.each([
    'chr1\t1200\t1700\nchr1\t1900\t2400\n',
    '1\t1200\t1700\nX\t1900\t2400\n',
    '#chrom\tstart\tend\nscaffold_7\t0\t90\n',
    'track name=peaks\nchr1\t1200\t1700\tpeak1\t5\n',
    'chr1\t1200\t1700\t90\n',
    'chr1\t1200\t1700\tJUNC1\t90\t+\n',
  ])('%j is refused', (text) => expect(read(text)).rejects.toThrow('a BED without blocks'));

  it.each([
    's 1 5\ns 2 7\n',
    '0 100 500\n100 200 500\n',
    'TP53 1200 1700 90\n',
    '# name = G\nchr1 1200 1700\n',
  ])('%j is none', async (text) =>
    expect((await read(text)).gene.counts[0]).toBe(Number(/(\d+)\n/.exec(text)[1])),
  );
});

describe('a header that lacks a column', () => {
  it.each([
    ['gene,to,count\nA,e2,5\n', 'line 1: there is no "from" column'],
    ['My genes\ngene\tfrom\tend\treads\nA\te1\te2\t5\n', 'line 2: there is no "to" column'],
    ['gene;left;right;count\nA;e1;e2;5\n', 'no "from" column and no "to" column'],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));

  it('does no harm above three columns in the usual order', async () => {
    expect(edgesOf((await read('left,to,count\na,b,5\nb,c,5\n')).gene)).toEqual(['a b 5', 'b c 5']);
  });
});

it('says what a project is, and what JSON is', async () => {
  await expect(readPath(join(import.meta.dirname, '../workspace/fixtures/version-1.sluice'))).rejects.toThrow(
    'a Sluice project',
  );
  await expect(read(`${PROJECT_SIGNATURE},"version":2}\n`)).rejects.toThrow('a Sluice project');
  await expect(read(write('jsonl', (await read('a b 1\n')).genes))).rejects.toThrow('this is JSON');
});

describe('a point before three digits', () => {
  const linesWarnedOf = async (...args) =>
    (await read(...args)).warnings.map((text) => /line (\d+)/.exec(text)[1]).join();

  it('gets a warning among whole numbers, as does a demand that is none', async () => {
    const table = lines('gene,from,to,count', 'A,e1,e2,1.200', 'A,e2,e3,1.200', 'A,e1,e3,45');
    expect((await read(table)).warnings[0]).toContain(
      '1.200 stands among whole numbers, and was read as 1.2. If it means 1200',
    );
    expect(await linesWarnedOf(table)).toBe('2,3');
    expect(await linesWarnedOf('# g\n0 1 45\n1 2 1.000\n1 3 2.500\n')).toBe('3,4');
    const constraintsFile = lines('path,demand', 'a b,n/a', 'a b,1.200', 'a b,3', 'a b,');
    expect(await linesWarnedOf('a b 9\n', { constraintsFile })).toBe('3,2');
    const abundanceFile = lines('id,count', 'a,1.200', 'b,45');
    expect(await linesWarnedOf(gtfRows('G', 'a', '1-9') + gtfRows('G', 'b', '1-19'), { abundanceFile })).toBe(
      '2',
    );
  });

  it.each([
    'from,to,count\na,b,1.200\na,c,45\na,d,0.5\n',
    '0 1 1.200\n0 2 45\n0 3 2.00\n',
    '0 1 1.200\n0 2 45.000\n',
  ])('gets none in %j', async (text) => expect(await linesWarnedOf(text)).toBe(''));
});

it.each(['gi|12|ref|NC_1.1|', 'a;b"c', 'a%7Cb', '50%'])(
  'the sequence name %s comes back unchanged',
  async (sequence) => {
    const { genes, gene } = await read(gtfRows('G', 'T', '1-9 21-30', { sequence, more: 'cov 5;' }));
    expect((await read(write('graph', genes))).gene.locus).toEqual(gene.locus);
    const truth = await withFiles({ truth: write('paths', genes) }, (folder) =>
      readTruthFile(join(folder, 'truth')),
    );
    expect(truth.get(0)).toEqual([{ weight: 5, path: gene.nodes.join(' ') }]);
  },
);

describe('the limit on rows', () => {
  const isRow = (_, line) => line > 1;

  it('is met before any row is passed on, without reading further', async () => {
    let taken = 0;
    function* endless() {
      for (;;) yield `row ${++taken}\n`;
    }
    await expect(withinRowLimit({ blocks: endless() }, 3, isRow)).rejects.toThrow(
      'line 5: the file has more than the limit of 3 rows',
    );
    expect(taken).toBe(5);
  });

  it('counts no header, comment or blank line, and gives the text back', async () => {
    const blocks = ['head\né\n\n# note\n', 'b\nc'];
    const again = [];
    for await (const block of (await withinRowLimit({ blocks }, 3, isRow)).blocks) again.push(block);
    expect(again).toEqual(blocks);
  });
});
