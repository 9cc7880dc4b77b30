import { describe, expect, it } from 'vitest';
import { constraintsOf, edgesOf, lines, read } from './reading';

const TWO_GENES = lines('gene,from,to,count', 'A,a,b,1200.5', 'B,1,2,3', 'A,b,c,1200.5', 'B,2,3,3');

describe('edge tables', () => {
  it.each([
    ['CSV', TWO_GENES],
    ['TSV', TWO_GENES.replaceAll(',', '\t')],
    ['aligned columns', TWO_GENES.replaceAll(',', '   ')],
    [
      'semicolons with decimal commas',
      `sep=;\n${TWO_GENES.replaceAll(',', ';').replaceAll('1200.5', '1.200,5')}`,
    ],
    ['quoted cells', TWO_GENES.replace(/[^,\n]+/g, '"$&"').replaceAll('1200.5', '1,200.5')],
    ['other headers', TWO_GENES.replace(/.*/, 'Gene ID,Donor,ACCEPTOR,Read count (n)')],
    [
      "R's row names",
      lines(
        '"gene" "from" "to" "count"',
        '"1" "A" "a" "b" 1200.5',
        '"2" "B" "1" "2" 3',
        '"4" "A" "b" "c" 1200.5',
        '"7" "B" "2" "3" 3',
      ),
    ],
    ['a commented header', `#${TWO_GENES}`],
    ['no header', TWO_GENES.replace(/.*\n/, '')],
    ['other columns, in another order', TWO_GENES.replace(/(.*),(.*),(.*),(.*)/g, '$4,note,$3,$2,$1')],
    [
      'a title, empty rows and a total',
      `Junctions from run 4 to run 5,,,\n,,,\n${TWO_GENES},,,\nTotal,,,2407\n`,
    ],
  ])('reads %s', async (_, text) => {
    const { genes } = await read(text);
    expect(genes.map((gene) => [gene.id, gene.problem, ...edgesOf(gene)])).toEqual([
      ['A', undefined, 'a b 1200.5', 'b c 1200.5'],
      ['B', undefined, '1 2 3', '2 3 3'],
    ]);
  });

  it.each([',', ';', '\t'])('keeps spaces in names without a header, between %j', async (separator) => {
    const { gene } = await read('s,Exon 1,5\nExon 1,Exon 2,5\n'.replaceAll(',', separator));
    expect([gene.nodes, gene.counts]).toEqual([
      ['s', 'Exon 1', 'Exon 2'],
      [5, 5],
    ]);
  });

  it('does not take the nodes u and v for a header', async () => {
    const { gene } = await read(lines(['A', 'u', 'v', 4], ['A', 'v', 'w', 4]));
    expect([gene.id, ...edgesOf(gene)]).toEqual(['A', 'u v 4', 'v w 4']);
  });

  it('keeps a symbol beside the ID', async () => {
    const { genes } = await read(lines('gene_name,gene_id,from,to,count', 'TP53,G1,a,b,4', 'NA,G2,a,b,4'));
    expect(genes.map(({ id, name }) => [id, name])).toEqual([
      ['G1', 'TP53'],
      ['G2', undefined],
    ]);
  });

  it('names a lone gene after the file, and keeps odd names whole', async () => {
    const { gene } = await read(lines('u,v,weight', '"exon 1, long","say ""b""",2', '"#2",x,NA'));
    expect([gene.id, ...edgesOf(gene)]).toEqual(['input', '#2 x null', 'exon 1, long say "b" 2']);
  });

  it.each([
    ['A;a;b;1.234', 'thousands separator'],
    ['A;a;b;', 'the count is missing'],
    ['A;a;;2', 'needs both'],
    ['A;a;b;2;5', 'has 5 cells, not 4'],
  ])('gives the row %s a problem', async (row, cause) => {
    const { genes } = await read(lines('gene;from;to;count', row, 'B;a;b;2'));
    expect(genes.map(({ problem }) => problem)).toEqual([
      { cause: expect.stringContaining(cause), line: 2 },
      undefined,
    ]);
  });

  it('warns of what it assumes', async () => {
    const { gene, warnings } = await read(lines('gene,from,to,count', 'A,a,b,1', ',B,c,1', '#N/A,c,d,1'));
    expect(edgesOf(gene)).toEqual(['B c 1', 'a b 1']);
    expect(warnings).toEqual([
      expect.stringContaining('was given to A'),
      expect.stringContaining('as a comment'),
      expect.stringContaining('differ only in case'),
    ]);
  });

  it.each([
    ['from,to,height\na,b,1\n', 'line 1: the table has no column of counts'],
    ['from,to,count\n', 'holds no genes'],
    ['from,to,count\n"a,b,1\nb,c,1\n', 'line 2: a quotation mark'],
  ])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));
});

describe('constraints from a second file', () => {
  it.each([
    lines('gene,path,mate,demand', 'A,a > b > c,,20', 'B,"1,2",2 3,'),
    lines(['Gene', 'Exon chain', 'Demand'], ['A', 'a b c', 20], ['B', '1 2 | 2 3', 1]),
    lines('# graph number = 0 name = A', 'subpaths', 'a b c 20', '# gene = B', 'pairs', '1 2 | 2 3'),
  ])('reads %j', async (constraintsFile) => {
    const { genes, warnings } = await read(TWO_GENES, { constraintsFile });
    expect(genes.map(constraintsOf)).toEqual([['a b c ≥20'], ['1 2 | 2 3 ≥1']]);
    expect(warnings).toEqual([]);
  });

  it('needs no gene for an input with one', async () => {
    const constraintsFile = 'a b c\n';
    expect(constraintsOf((await read('a b 1\nb c 1\n', { constraintsFile })).gene)).toEqual(['a b c ≥1']);
    await expect(read(TWO_GENES, { constraintsFile })).rejects.toThrow('names no gene');
  });

  it('does not guess whether a last number is a demand', async () => {
    await expect(read('1 2 1\n', { constraintsFile: '1 2 1\n' })).rejects.toThrow('a node or a demand');
  });

  it('names the second file in a problem, and warns of unknown genes', async () => {
    const { genes, warnings } = await read(TWO_GENES, {
      constraintsFile: lines('gene,path', 'A,a c', 'C,x y'),
    });
    expect(genes.map(({ problem }) => problem?.cause)).toEqual([
      expect.stringMatching(/constraintsFile, line 2: .*no path/),
      undefined,
    ]);
    expect(warnings).toEqual([expect.stringContaining('line 3: the input has no gene "C"')]);
  });
});
