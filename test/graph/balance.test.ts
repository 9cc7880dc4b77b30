import { describe, expect, test } from 'vitest';
import { checkGene } from '../../src-core/solve/prepare/checked-gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { allPaths } from '../solve/exhaustive';
import { geneOf, pieceOf, plantedGene, seeded, skippingPath } from '../solve/random-genes';
import { KINDS, smallGene } from '../solve/small-genes';

/** Of all flows with `floors` and at most `most` on an edge: the least change, and then the fewest empty edges. */
function nearestByTrial({ nodes, from, to, counts }, floors, most) {
  const inner = [...nodes.keys()].filter((node) => from.includes(node) && to.includes(node));
  let best = [Infinity, 0];
  const extend = (flow, change) => {
    if (change > best[0]) return;
    const edge = flow.length;
    if (edge < counts.length) {
      for (let amount = floors[edge]; amount <= most; amount++)
        extend([...flow, amount], change + Math.abs(amount - counts[edge]));
      return;
    }
    const net = (node) =>
      flow.reduce((sum, amount, at) => sum + amount * ((to[at] === node) - (from[at] === node)), 0);
    const empty = flow.filter((amount) => amount === 0).length;
    if (inner.every((node) => net(node) === 0) && (change < best[0] || empty < best[1]))
      best = [change, empty];
  };
  extend([], 0);
  return best;
}

test('the flow is the nearest that can serve the constraints, and empties the fewest junctions', () => {
  let compared = 0;
  for (let seed = 0; seed < 250; seed++) {
    const below = seeded(seed);
    const { gene } = plantedGene(below, 3, 1, () => skippingPath(below, 3));
    gene.counts = gene.counts.map(() => 1 + below(3));
    if (gene.counts.length > 6 || solveGene(gene).correction === 0) continue;
    const paths = allPaths(gene);
    const chains = Array.from({ length: below(4) }, () =>
      pieceOf(below, paths[below(paths.length)].path, 2, 4),
    );
    gene.constraints = chains.map((chain) => ({ chains: [chain], demand: 1 }));
    const { status, correction, adjustedCounts } = solveGene(gene);
    const floors = checkGene(gene, false).constraints?.floors.edges ?? gene.counts.map(() => 0);
    const empty = adjustedCounts.filter((amount) => amount === 0).length;
    expect([status, correction, empty], `seed ${seed}`).toEqual([
      'optimal',
      ...nearestByTrial(gene, floors, 6),
    ]);
    compared++;
  }
  expect(compared).toBeGreaterThan(40);
});

test.each(KINDS)('noise never makes constraints clash that some path holds: %s', (kind) => {
  let noisy = 0;
  for (let seed = 0; seed < 200; seed++) {
    const below = seeded(seed);
    const { gene, demand } = smallGene(seed, kind);
    const paths = allPaths(gene).map(({ path }) => `,${path.join()},`);
    gene.constraints = gene.constraints.filter(({ chains }) =>
      paths.some((path) => chains.every((chain) => path.includes(`,${chain.join()},`))),
    );
    gene.counts = gene.counts.map(() => 1 + below(3));
    if (solveGene(gene, { balance: false }).status !== 'invalid') continue;
    const [exact, quick] = ['exact', 'heuristic'].map((method) => solveGene(gene, { demand, method }));
    expect([exact.status, exact.message, quick.message], `seed ${seed}`).toEqual([
      'optimal',
      undefined,
      undefined,
    ]);
    expect(quick.adjustedCounts).toEqual(exact.adjustedCounts);
    noisy++;
  }
  expect(noisy).toBeGreaterThan(100);
});

describe('counts', () => {
  test('that are a flow are never altered, whole or not', () => {
    const result = solveGene(geneOf('s a 0.3, a b 0.1, a c 0.2'));
    expect([
      result.correction,
      result.adjustedCounts,
      result.transcripts.map(({ weight }) => weight),
    ]).toEqual([0, undefined, [0.2, 0.1]]);
  });

  test('that are fractional are corrected in their own units', () => {
    expect(solveGene(geneOf('a b 1.25, b c 1.5, c d 1.25'))).toMatchObject({
      correction: 0.25,
      adjustedCounts: [1.25, 1.25, 1.25],
    });
  });

  test('that differ from a flow only by binary rounding are not called adjusted', () => {
    const result = solveGene(geneOf(`s a ${0.1 + 0.2}, a b 0.1, a c 0.2, x y ${(3 * (0.1 + 0.2)) / 0.3}`));
    expect([result.status, result.correction, result.adjustedCounts]).toEqual(['optimal', 0, undefined]);
  });

  test('that are too small to keep are reported as corrected', () => {
    const { correction, adjustedCounts } = solveGene(geneOf('s a 5, s b 1e-18'));
    expect([correction * 1e18, adjustedCounts]).toEqual([expect.closeTo(1), [5, 0]]);
  });

  test('may sit on the nodes', () => {
    const gene = { ...geneOf('s a ?, s b ?, a t ?, b t ?'), nodeCounts: [10, 7, 3, 10] };
    expect(solveGene(gene, { balance: false })).toMatchObject({
      status: 'optimal',
      correction: 0,
      adjustedCounts: [7, 3, 7, 3],
    });
    gene.nodeCounts[3] = 12;
    expect(solveGene(gene)).toMatchObject({ correction: 2, adjustedCounts: [7, 3, 7, 3] });
    expect(solveGene(gene, { balance: false }).message).toContain('the counts at exon t do not add up');
  });

  test('that are no flow are refused without balancing, naming the exon', () => {
    expect(solveGene(geneOf('s a 5, a t 3'), { balance: false })).toMatchObject({
      status: 'invalid',
      message: expect.stringContaining('5 enter exon a and 3 leave it'),
    });
  });

  test("give way to a reader's model, whose paths stand on a tie", () => {
    const gene = geneOf('a m 5, b m 4, m c 4, m d 3');
    for (const ends of [
      [3, 4],
      [4, 3],
    ]) {
      const fitted = [0, 2].map((start, at) => ({ weight: 4, path: [start, 1, ends[at]] }));
      expect(solveGene({ ...gene, fitted })).toMatchObject({
        status: 'optimal',
        correction: 2,
        transcripts: fitted,
      });
    }
  });

  test('can be cancelled while they are balanced, but are not cut short by the time limit', () => {
    const below = seeded(3);
    const { gene } = plantedGene(below, 3, 50, () => skippingPath(below, 300));
    gene.counts = gene.counts.map((count) => count + below(3));
    expect(solveGene(gene, {}, { isCancelled: () => true })).toMatchObject({
      status: 'undecided',
      stopped: 'cancelled',
    });
    expect(solveGene(gene, { timeout: 0 }).status).toBe('feasible');
  });
});
