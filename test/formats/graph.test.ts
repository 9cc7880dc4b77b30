import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src-core/formats/text/limits';
import { solveGene } from '../../src-core/solve/solve-gene';
import { constraintsOf, edgesOf, lines, read, transcriptsOf, write } from './reading';

const GOOD = lines('# graph number = 9 name = good', '2', '0 1 4');

describe('graph files', () => {
  it('reads headers, edges, subpaths and pairs, with their lines', async () => {
    const { gene, warnings } = await read(
      lines(
        '# graph number = 3 name = GENE',
        '#S 0 1',
        '4',
        '2 3 5.00',
        '0 1 2.5',
        '1 2 2.5',
        '0\t2  2.5e0 ',
        '0 3 -0.0',
      ) + lines('subpaths', '1 2 3 2.0', 'pairs', '0 1 | 2 3', '0 2 | 3 | 2'),
    );
    expect(gene).toMatchObject({ id: 'GENE', number: 3, line: 1, nodes: ['0', '1', '2', '3'] });
    expect(edgesOf(gene)).toEqual(['0 1 2.5', '0 2 2.5', '0 3 0', '1 2 2.5', '2 3 5']);
    expect(constraintsOf(gene)).toEqual(['0 1 ≥1', '1 2 3 ≥2', '0 1 | 2 3 ≥1', '0 2 | 3 ≥2']);
    expect(gene.constraints.map(({ line }) => line)).toEqual([2, 10, 12, 13]);
    expect(warnings).toEqual([]);
  });

  it.each([
    ['#Graph 3\n', 'Graph 3', 3],
    ['# example 12\n', 'example 12', 12],
    ['# graph number = 4 name = A b paths = 2\n', 'A b', 4],
    ['#made by -k 21\n#from u to v\n', 'input', undefined],
    ['#Graph 3\n# graph number = 3 name = X\n', 'X', 3],
    ['# graph number = 3 name = X\n#Graph 3\n', 'X', 3],
    ['#Graph 3\n# gene: X\n', 'X', 3],
    ['# made today\n# name = X\n# by hand\n', 'X', undefined],
    ['', 'input', undefined],
  ])('names the graph under %j', async (header, id, number) => {
    const { genes } = await read(`${header}0 1 5\n1 2 5\n`);
    expect(genes.map((gene) => [gene.id, gene.number, gene.counts])).toEqual([[id, number, [5, 5]]]);
  });

  it('does not take a legend for the header of a table', async () => {
    const { genes } = await read(lines('# from to count', '0 1 2', '# second', '0 1 3'));
    expect(genes.map(({ counts }) => counts)).toEqual([[2], [3]]);
  });

  it.each([
    ['u\tv\t3\nv\tw\t3\n', ['u v 3', 'v w 3'], []],
    ['# g\nsource\tsink\t3\n', ['source sink 3'], []],
    ['u v 3\nv w 3\nsubpaths\nu v w 1\n', ['u v 3', 'v w 3'], ['u v w ≥1']],
    ['#S u v w\nu v 3\nv w 3\n', ['u v 3', 'v w 3'], ['u v w ≥1']],
    ['# from to count\na b 3\nsubpaths\na b 1\n', ['a b 3'], ['a b ≥1']],
    ['# g\n3\n#S 0 1 2\n#S 0 1\n0 1 3\n1 2 3\n', ['0 1 3', '1 2 3'], ['0 1 2 ≥1', '0 1 ≥1']],
    ['s a;1 3\na;1 b,2 3\nsubpaths\ns a;1 2\n', ['a;1 b,2 3', 's a;1 3'], ['s a;1 ≥2']],
    ['gi|1 gi|2 3\npairs\ngi|1 | gi|2 | 2\n', ['gi|1 gi|2 3'], ['gi|1 | gi|2 ≥2']],
  ])('reads %j as one graph', async (text, edges, constraints) => {
    const { genes } = await read(text);
    expect(genes.map((gene) => [gene.problem, edgesOf(gene), constraintsOf(gene)])).toEqual([
      [undefined, edges, constraints],
    ]);
  });

  it('keeps node names as spelled, and orders numbered nodes', async () => {
    const { genes } = await read(lines('# a', '007 7 1', '7 __proto__ 1', '# b', '900000 20 1', '20 3 1'));
    expect(genes.map(({ nodes }) => nodes)).toEqual([
      ['007', '7', '__proto__'],
      ['3', '20', '900000'],
    ]);
  });

  it.each([
    ['0 1 -2', 'the count -2 is negative', 3],
    ['0 1 many', 'the count "many" is not a number', 3],
    ['0 1 1e400', 'above the limit', 3],
    ['0 1 1,234', 'thousands separator or a decimal mark', 3],
    ['0 1', 'expected "from to count"', 3],
    ['0 1 2\nsubpaths\n0 7 1', 'names "7"', 5],
    ['0 1 2\nsubpaths\n0 1 x', 'demand "x"', 5],
    ['0 1 2\npairs\n0 1', 'two subpaths around a bar', 5],
    ['', 'it has no junctions', 1],
  ])('gives %j a problem, and goes on', async (body, cause, line) => {
    const { genes } = await read(`# graph number = 1 name = bad\n2\n${body}\n${GOOD}`);
    expect(genes[0]!.problem).toEqual({ cause: expect.stringContaining(cause), line });
    expect(genes[1]!.problem).toBeUndefined();
    expect(edgesOf(genes[1]!)).toEqual(['0 1 4']);
  });

  it('adds up a repeated edge, and says so', async () => {
    const { gene, warnings } = await read(lines('0 1 2', '1 2 5', '0 1 3'));
    expect(edgesOf(gene)).toEqual(['0 1 5', '1 2 5']);
    expect(warnings).toEqual([expect.stringContaining('0 → 1 again')]);
  });

  it('notices a file that was cut short', async () => {
    const whole = GOOD + lines('# graph number = 10 name = cut', '4', '0 1 25', '1 2 25', '2 3 25');
    expect((await read(whole.slice(0, -1))).warnings).toEqual([]);
    expect((await read(whole.slice(0, -2))).warnings).toEqual([expect.stringContaining('cut short')]);
    expect((await read(whole.slice(0, -4))).genes[1]!.problem!.cause).toContain('cut short');
    expect((await read(whole.slice(0, -7))).warnings).toEqual([expect.stringContaining('cut short')]);
    expect((await read(`${GOOD}# graph number = 10`)).genes[1]!.problem!.cause).toContain('cut short');
  });

  it('refuses a gene past the edge limit, and reads the next', async () => {
    const edges = Array.from(
      { length: LIMITS.edgesPerGene + 1 },
      (_, i) => `${i % 1000} ${1000 + Math.floor(i / 1000)} 1`,
    );
    const { genes } = await read(`# big\n${edges.join('\n')}\n${GOOD}`);
    expect(genes[0]).toMatchObject({ from: [], problem: { cause: expect.stringContaining('1,000,000') } });
    expect(edgesOf(genes[1]!)).toEqual(['0 1 4']);
  });
});

describe('nodes named by coordinates', () => {
  it('joins abutting nodes, and takes falling positions for the minus strand', async () => {
    const { gene } = await read(lines('s c:901-1,000 3', 'c:901-1,000 c:801-900 3', 'c:801-900 c:1-50 3'));
    expect(transcriptsOf(gene)).toEqual(['3 - 1-50 801-1000']);
  });

  it('gives each transcript its own strand', async () => {
    const { gene } = await read(lines('c:1-5:+ c:10-20:+ 3', 'c:40-50:- c:1-8:- 2'));
    expect(transcriptsOf(gene)).toEqual(['2 - 1-8 40-50', '3 + 1-5 10-20']);
  });

  it.each([
    ['a:1-5 b:10-20 1', 'several sequences'],
    ['a:1-15 a:10-20 1', 'overlap'],
    ['a:1-5 7 1\n7 a:10-20 1', '"7" has no coordinates'],
    ['a:1-5 x 1\nx a:10-20 1', '"x" has no coordinates'],
    ['c:100-200 c:500-600 1\nc:500-600 c:150-250 1', 'turn back along the genome at "c:500-600"'],
  ])('falls back to schematic for %j', async (body, why) => {
    const { gene, warnings } = await read(`${body}\n`);
    expect(gene.locus).toBeUndefined();
    expect(warnings).toEqual([expect.stringContaining(why)]);
  });

  it.each(['a:0-5', 'a:9-5'])('refuses the exon %s', async (name) => {
    expect((await read(`${name} a:10-20 1\n`)).gene.problem!.cause).toContain('is no exon');
  });
});

describe('.ngraph', () => {
  const nodes = lines(
    '# graph number = 1',
    '#S 0 1',
    '#S 0 2',
    '4',
    '#NODES id flow',
    '0 7',
    '1 7',
    '2 7',
    '3 2.5',
    '#EDGES u v flow',
  );

  it('prefers edge counts, keeps a lone node, and reads unjoined nodes as a pair', async () => {
    const { genes, gene, warnings } = await read(nodes + lines('0 1 6', '1 2 6'));
    expect(genes).toHaveLength(1);
    expect(constraintsOf(gene)).toEqual(['0 1 ≥1', '0 | 2 ≥1']);
    expect(solveGene(gene).transcripts).toEqual([
      { weight: 6, path: [0, 1, 2] },
      { weight: 2.5, path: [3] },
    ]);
    expect(warnings).toHaveLength(2);
  });

  it.each([' *', ''])('uses node counts where edges end in %j', async (none) => {
    const { gene } = await read(nodes + lines(`0 1${none}`, `1 2${none}`));
    expect(solveGene(gene).transcripts[0]).toEqual({ weight: 7, path: [0, 1, 2] });
  });
});

it('warns of an end that may be a mistyped exon', async () => {
  const { gene, warnings } = await read(lines('TSS2 c:1-100 2', 'c:1-100 c:300_400 2'));
  expect(transcriptsOf(gene)).toEqual(['2 . 1-100']);
  expect(warnings).toEqual([expect.stringContaining('"c:300_400" is not written like chr1:1000-1200')]);
});

it('finds the exons of a constraint without their strand, unless it is in doubt', async () => {
  const edge = (strand) => `c:1-9:${strand} c:20-29:${strand} 2`;
  const subpath = lines('subpaths', 'c:1-9 c:20-29 1');
  const { genes } = await read(
    lines('# a', edge('-')) + subpath + lines('# b', edge('+'), edge('-')) + subpath,
  );
  expect(constraintsOf(genes[0]!)).toEqual(['c:1-9:- c:20-29:- ≥1']);
  expect(genes[1]!.problem?.cause).toContain('"c:1-9", which is no node');
});

it('keeps the coordinates of a gene with several starts and ends through a conversion', async () => {
  const { genes } = await read(
    lines('s1 c:1-9 1', 's2 c:1-9 2', 'c:1-9 t1 1', 'c:1-9 c:20-29 2', 'c:20-29 t2 2'),
  );
  const { gene, warnings } = await read(write('graph', genes));
  expect([transcriptsOf(gene), warnings]).toEqual([['1 . 1-9', '2 . 1-9 20-29'], []]);
});

it('gives a subpath below an empty graph to the next', async () => {
  const { genes } = await read(lines('# empty', '0', '#S 0 1', '# next', '0 1 2'));
  expect(genes.map(constraintsOf)).toEqual([[], ['0 1 ≥1']]);
});
