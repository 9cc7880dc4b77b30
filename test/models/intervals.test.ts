import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatGenes, solveGene } from '../../src-core/index';
import { loadHighs } from '../../src-main/workers/load-highs';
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

describe('intervals of many digits', () => {
  const solved = async (rows, options?) => {
    await loadHighs();
    return solveGene((await read(['#Graph 0', ...rows, ''].join('\n'))).gene, options);
  };

  it('are not called infeasible where floating point finds no solution', async () => {
    const rows = [
      '0 2 45139900088 45139900090',
      '2 4 45139900087 45139900089',
      '4 6 91291700159 91291700162',
      '0 3 46151800071 46151800072',
      '3 4 46151800070 46151800072',
      'subpaths',
      '0 2 4 45139900089',
      '4 6 46151800071',
    ];
    expect((await solved(rows, { demand: 'single' })).status).toMatch(/^(undecided|feasible|optimal)$/);
  });

  it('keep their first answer where HiGHS fails', async () => {
    const rows =
      '0 4 1907642 1907645,4 7 1907643 1907645,7 8 1907644 1907646,8 9 1907644 1907647,0 1 1 2,1 5 2 2,5 7 0 3,0 2 2134890 2134891,2 3 2134890 2134892,3 4 2134890 2134890,4 5 2134889 2134892,5 9 2134890 2134892,subpaths,7 8 9 2';
    expect(await solved(rows.split(','))).toMatchObject({ status: 'feasible', lowerBound: 3 });
  });

  it('never get a bound above the paths that were planted, heavy and thin together', async () => {
    const planted = [
      ['0 1 4 5 6 7 8', 450_686_072],
      ['0 1 2 3 5 6 7 8', 233_820_051],
      ['0 3 5 6 8', 606_928_036],
      ['0 1 3 4 5 6 7 8', 2],
    ];
    const loads = new Map();
    for (const [path, weight] of planted)
      for (let at = 0; at + 2 < path.length; at += 2)
        loads.set(path.slice(at, at + 3), (loads.get(path.slice(at, at + 3)) ?? 0) + weight);
    const margins = fc.array(fc.nat(2), { minLength: 2 * loads.size, maxLength: 2 * loads.size });
    await fc.assert(
      fc.asyncProperty(margins, async (own) => {
        const result = await solved(
          [...loads].map(([edge, load], at) => `${edge} ${load - own[2 * at]} ${load + own[2 * at + 1]}`),
        );
        expect(result.transcripts.length).toBeGreaterThan(0);
        expect(result.lowerBound).toBeLessThanOrEqual(planted.length);
      }),
      { seed: 15, numRuns: 40 },
    );
  });
});
