// The constructions by which Williams et al. (Section 4) prove demands and pairs NP-complete.
import { describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { geneOf } from './random-genes';

/** Figure 4, with a node on each of its parallel edges. */
function threePartition(items: number[]) {
  const bins = items.length / 3;
  const size = items.reduce((a, b) => a + b) / bins;
  const edges = [
    ...items.map((item, at) => `s a${at} ${item}, a${at} m ${item}`),
    ...Array.from({ length: bins }, (_, at) => `m b${at} ${size}, b${at} t ${size}`),
  ];
  return geneOf(edges.join(), ...items.map((item, at) => `s a${at} m *${item}`));
}

/** Figure 5: three ways past each vertex and each edge, and an edge's two ends tied to different ways. */
function threeColouring(vertices: number, edges: number[][]) {
  const stages = Array.from({ length: vertices + edges.length }, (_, at) =>
    ['x', 'y', 'z'].map((way) => `n${at} ${way}${at} 1, ${way}${at} n${at + 1} 1`),
  );
  const pairs = edges.flatMap(([u, v], edge) => {
    const at = vertices + edge;
    return [`n${u} x${u} | n${at} x${at}`, `n${v} x${v} | n${at} y${at}`];
  });
  return geneOf(stages.flat().join(), ...pairs);
}

const ring = (length: number) => Array.from({ length }, (_, at) => [at, (at + 1) % length]);
const wheel = (spokes: number) => [...ring(spokes), ...ring(spokes).map(([at]) => [at, spokes])];
const PETERSEN = [
  ...ring(5),
  ...ring(5).flatMap(([at]) => [
    [at, at + 5],
    [at + 5, ((at + 2) % 5) + 5],
  ]),
];

describe('3-PARTITION as demands on single transcripts', () => {
  test.each([
    [[5, 5, 6, 4, 6, 6], 'optimal'],
    [[26, 33, 41, 27, 35, 38, 30, 31, 39, 28, 29, 43], 'optimal'],
    [[26, 33, 41, 27, 35, 38, 30, 31, 39, 28, 29, 43, 32, 34, 34, 26, 37, 37], 'optimal'],
    [[5, 5, 5, 5, 5, 7], 'infeasible'],
    // Even items cannot fill a bin of 101.
    [[26, 26, 28, 28, 30, 32, 34, 36, 38, 40, 42, 44], 'infeasible'],
  ])('%j is %s', (items, status) => {
    const result = solveGene(threePartition(items), { demand: 'single', timeout: Infinity });
    expect([result.status, result.transcripts.length]).toEqual([
      status,
      status === 'optimal' ? items.length : 0,
    ]);
  });

  test('a no instance is feasible when transcripts may share a demand', () => {
    expect(solveGene(threePartition([5, 5, 5, 5, 5, 7])).transcripts).toHaveLength(7);
  });
});

describe('3-colouring as pairs', () => {
  test.each([
    ['a triangle', 3, ring(3), 'optimal'],
    ['an even wheel', 7, wheel(6), 'optimal'],
    ['the Petersen graph', 10, PETERSEN, 'optimal'],
    ['four vertices, all joined', 4, wheel(3), 'infeasible'],
    ['an odd wheel', 8, wheel(7), 'infeasible'],
  ])('%s', (_, vertices, edges, status) => {
    const gene = threeColouring(vertices, edges);
    const result = solveGene(gene, { timeout: Infinity });
    expect([result.status, result.transcripts.length]).toEqual([status, status === 'optimal' ? 3 : 0]);
    const quick = solveGene(gene, { method: 'heuristic' }).status;
    expect([status, 'undecided']).toContain(quick);
  });

  test('the clash leaves out the pairs that play no part', () => {
    const { clash } = solveGene(threeColouring(6, [[4, 5], ...wheel(3), [0, 4]]), { timeout: Infinity });
    expect(clash).toEqual({ constraints: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13] });
  });

  test('a search that is stopped before it knows says undecided', () => {
    const result = solveGene(threeColouring(8, wheel(7)), { timeout: 0 });
    expect(result).toMatchObject({ status: 'undecided', stopped: 'timeout', transcripts: [] });
  });
});
