import { describe, expect, it } from 'vitest';
import { formatGenes, solveGene } from '../../src-core/index';
import { read } from '../formats/reading';

const ROWS = ['0 1 90 110', '1 3 95 120', '0 2 0 2', '2 3 0 2'];
const RANGES = [
  [90, 110],
  [95, 120],
  [0, 2],
  [0, 2],
];
const graph = (...rows: string[]) => ['#Graph 0', '4', ...rows, ''].join('\n');

describe('intervals', () => {
  it.each([
    ['a graph', graph(...ROWS)],
    ['a graph without a header', ['4', ...ROWS].join('\r\n')],
    ['a table', ['from to low high', ...ROWS].join('\n').replaceAll(' ', ',')],
  ])('are read from %s', async (_, text) => {
    const { gene, warnings } = await read(text);
    expect([gene.countRanges, gene.counts, warnings]).toEqual([RANGES, [null, null, null, null], []]);
    expect(solveGene(gene)).toMatchObject({
      status: 'optimal',
      correction: 0,
      transcripts: [{ weight: 102, path: [0, 1, 3] }],
      model: { name: 'intervals', proof: 'exact' },
    });
  });

  it('leave a table with counts as it was', async () => {
    const { gene } = await read('from,to,count,min,max\na,b,5,1,9\n');
    expect([gene.counts, gene.countRanges]).toEqual([[5], undefined]);
  });

  it.each([
    ['0 1 9 3', 'low end must come first'],
    ['0 1 -1 3', 'is negative'],
    ['0 1 3 x', 'expected "from to count"'],
  ])('refuse %s with its line', async (row, cause) => {
    expect((await read(graph(row))).gene.problem).toEqual({ cause: expect.stringContaining(cause), line: 3 });
  });

  it('hold a plain count exactly, with a warning, and add up where an edge is repeated', async () => {
    const { gene, warnings } = await read(graph('0 1 1.5 2.25', '1 2 2.5', '0 1 1'));
    expect([gene.countRanges, gene.counts]).toEqual([
      [[2.5, 3.25], null],
      [null, 2.5],
    ]);
    expect(warnings[0]).toContain('both counts and intervals');
    expect(solveGene(gene).transcripts).toEqual([{ weight: 2.5, path: [0, 1, 2] }]);
  });

  it('are infeasible if no flow lies within them, and invalid if they fall', async () => {
    const { gene } = await read(graph('0 1 1 2', '1 2 3 4'));
    expect(solveGene(gene)).toMatchObject({ status: 'infeasible', model: { proof: 'exact' } });
    expect(solveGene({ ...gene, countRanges: [[2, 1], null] }).status).toBe('invalid');
  });

  it('are written to a graph as they are, and for Catfish as one flow within them', async () => {
    const { gene } = await read(graph(...ROWS));
    expect((await read(formatGenes([{ gene }], { format: 'graph' }))).gene.countRanges).toEqual(RANGES);
    const warnings = [];
    const text = formatGenes([{ gene }], {
      format: 'catfish',
      onWarning: (message) => warnings.push(message),
    });
    expect([(await read(text)).gene.counts, warnings]).toEqual([
      [102, 102],
      [expect.stringContaining('loses its intervals')],
    ]);
  });
});
