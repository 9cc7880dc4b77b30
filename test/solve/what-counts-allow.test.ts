// Proofs must hold for the counts as given: whatever edges lack one, however many decimals, and in any order of rows.
import { describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { allMinima, allPaths } from './exhaustive';
import {
  bubblePath,
  geneOf,
  namesOf,
  plantedGene,
  seeded,
  skippingPath,
  withRowsShuffled,
} from './random-genes';
import { addConstraints, KINDS, smallGene } from './small-genes';

const SEEDS = Number(process.env.SLUICE_SEEDS ?? 150);
const listed = (gene, { transcripts }) =>
  transcripts.map(({ weight, path }) => `${weight} ${namesOf(gene, path)}`);

describe('edges without counts', () => {
  const crossing = (nodeCounts, ...constraints) => ({
    ...geneOf('a c ?, b d ?, a d ?, b c ?', ...constraints),
    nodeCounts,
  });

  test.each([[[]], [['a c *50']]])('take the amounts that need the fewest paths, with %j', (constraints) => {
    const gene = crossing([50, 50, 30, 30], ...constraints);
    const result = solveGene(gene, { balance: false, certainty: true });
    expect(result).toMatchObject({ status: 'optimal', correction: 0, unique: null });
    expect(listed(gene, result)).toEqual(['50 a c', '30 b d']);
  });

  test('claim no minimum that another flow might beat, and say why', () => {
    const edges = ['a', 'b', 'c'].flatMap((start) => ['x', 'y', 'z'].map((end) => `${start} ${end} ?`));
    const gene = { ...geneOf(edges.join()), nodeCounts: [90, 90, 61, 17, 45, 33] };
    expect(solveGene(gene)).toMatchObject({
      status: 'feasible',
      lowerBound: 3,
      message: expect.stringContaining('Junctions without counts'),
    });
  });

  test('are infeasible only by constraints that clash in every flow', () => {
    const { clash } = solveGene(crossing([50, 50, 30, 30], 'b d', 'a c *40', 'b c *20'), { balance: false });
    expect(clash).toEqual({ constraints: [1, 2] });
  });

  /** Every flow that has the gene's counts, from all ways to weigh its paths. */
  function fittingGenes(gene) {
    const paths = allPaths({ ...gene, counts: gene.counts.map((count) => count ?? 1) });
    const flows = new Map();
    const weigh = (next, edges, nodes) => {
      if (nodes.some((left) => left < 0) || edges.some((sum, edge) => sum > (gene.counts[edge] ?? Infinity)))
        return;
      if (nodes.every((left) => left === 0) && edges.every((sum, edge) => sum === (gene.counts[edge] ?? sum)))
        flows.set(edges.join(), edges);
      for (let at = next; at < paths.length; at++)
        weigh(
          at,
          edges.map((sum, edge) => sum + paths[at].edges.includes(edge)),
          nodes.map((left, node) => left - paths[at].path.includes(node)),
        );
    };
    weigh(
      0,
      gene.counts.map(() => 0),
      gene.nodeCounts,
    );
    return [...flows.values()].map((counts) => ({ ...gene, counts }));
  }

  test.each(KINDS)(
    'have no claim that exhaustive search over all flows refutes: %s',
    (kind) => {
      const seen = { several: 0, proved: 0, smallest: 0 };
      for (let seed = 0; seed < SEEDS; seed++) {
        const below = seeded(seed);
        const throughLayers = () => [below(2), ...(seed % 2 && below(4) ? [2 + below(2)] : []), 4 + below(2)];
        const { gene } = plantedGene(below, 5 + below(3), 1 + below(2), throughLayers);
        const demand = addConstraints(below, gene, kind);
        const total = (ends, node) =>
          gene.counts.reduce((sum, count, edge) => sum + (ends[edge] === node ? count : 0), 0);
        gene.nodeCounts = gene.nodes.map((_, node) => Math.max(total(gene.from, node), total(gene.to, node)));
        gene.counts = gene.counts.map((count) => (below(20) === 0 ? count : null));
        const flows = fittingGenes(gene);
        const all = flows.flatMap((flow) => allMinima(flow, demand));
        const size = Math.min(...all.map(({ length }) => length));
        const minima = all.filter(({ length }) => length === size);
        const result = solveGene(gene, { demand, balance: false, certainty: true, timeout: Infinity });
        const where = `seed ${seed}`;
        expect(result.message ?? '', where).not.toContain('bug');
        if (result.status === 'infeasible') {
          const constraints = result.clash.constraints.map((index) => gene.constraints[index]);
          expect(
            flows.flatMap((flow) => allMinima({ ...flow, constraints }, demand)),
            where,
          ).toEqual([]);
        }
        expect([result.correction, result.lowerBound <= size], where).toEqual([0, true]);
        expect([undefined, null, minima.length === 1], where).toContain(result.unique);
        if (flows.length === 1) expect(result.status, where).toBe(size < Infinity ? 'optimal' : 'infeasible');
        if (flows.length === 1 || size === Infinity) continue;
        seen.several++;
        if (result.status === 'optimal') seen.proved++;
        if (result.transcripts.length === size) seen.smallest++;
      }
      expect(seen.proved).toBeGreaterThan(0);
      expect(seen.smallest).toBeGreaterThan(0.6 * seen.several);
    },
    3_600_000,
  );
});

describe('an exact flow', () => {
  test('with ten decimals keeps them all', () => {
    const [light, heavy, both] = [8.8076683665, 794.8411035258, 803.6487718923];
    const gene = geneOf(
      `0 1 ${light}, 1 2 ${light}, 2 4 ${light}, 4 5 ${both}, 5 6 ${both}, 0 2 ${heavy}, 2 3 ${heavy}, 3 4 ${heavy}`,
    );
    const result = solveGene(gene, { certainty: true, balance: false });
    expect(result).toMatchObject({ status: 'optimal', correction: 0, unique: true });
    expect(listed(gene, result)).toEqual([`${heavy} 0 2 3 4 5 6`, `${light} 0 1 2 4 5 6`]);
  });

  test.each([10, 11, 13, 20])(
    'with %i decimals gains no path and no correction',
    (decimals) => {
      let proved = 0;
      for (let seed = 0; seed < SEEDS; seed++) {
        const below = seeded(seed);
        const pathOf = seed % 2 ? () => bubblePath(below, 3, 3) : () => skippingPath(below, 7);
        const { gene, paths } = plantedGene(below, 2 + below(5), 1, pathOf);
        const weights = paths.map(() =>
          Number((Math.sqrt(1 + below(1e6)) * 10 ** (below(4) - 2)).toFixed(decimals)),
        );
        const uses = ({ path }, edge) =>
          path.some((node, step) => node === gene.from[edge] && path[step + 1] === gene.to[edge]);
        gene.counts = gene.counts.map((_, edge) =>
          paths.reduce((sum, path, at) => sum + (uses(path, edge) ? weights[at] : 0), 0),
        );
        gene.constraints = [{ chains: [paths[0].path], demand: seed % 3 === 0 ? weights[0] : 0 }];
        const result = solveGene(gene, { balance: false, certainty: true, timeout: Infinity });
        const where = `seed ${seed}`;
        expect([result.status, result.correction, result.adjustedCounts], where).toEqual([
          expect.stringMatching(/optimal|feasible/),
          0,
          undefined,
        ]);
        expect(result.transcripts.length, where).toBeLessThanOrEqual(paths.length);
        if (result.unique !== null) proved++;
      }
      expect(proved).toBeGreaterThan(SEEDS / 3);
    },
    3_600_000,
  );

  test('with more digits than can be kept still shows its ties', () => {
    const [a, b] = [Math.PI, Math.E];
    const gene = geneOf(`a m ${a}, b m ${b}, c m ${a + b}, m x ${a}, m y ${b}, m z ${a + b}`);
    expect(solveGene(gene, { certainty: true })).toMatchObject({ status: 'optimal', unique: true });
    gene.counts = [a, a, b, a, a, b];
    expect(solveGene(gene, { certainty: true })).toMatchObject({ status: 'optimal', unique: false });
  });

  test('with more digits than can be kept has no bound above its width', () => {
    const gene = geneOf(
      `a m ${Math.PI}, b m ${Math.E}, m x ${Math.SQRT2}, m y ${Math.PI + Math.E - Math.SQRT2}`,
    );
    expect(solveGene(gene)).toMatchObject({
      status: 'feasible',
      lowerBound: 2,
      message: expect.stringContaining('digits'),
    });
  });
});

describe('the order of the rows', () => {
  const answerTo = (gene, options = {}) => {
    const result = solveGene(gene, { ...options, timeout: Infinity });
    return [result.status, result.correction, listed(gene, result).sort()];
  };

  test('does not choose among equally near flows', () => {
    const answers = [
      'a c 53, b c 4, c d 50, c e 4',
      'c e 4, c d 50, b c 4, a c 53',
      'b c 4, a c 53, c d 50, c e 4',
      'a c 53, b c 4, c e 4, c d 50',
    ].map((rows) => answerTo(geneOf(rows)));
    expect(answers).toEqual(Array(4).fill(answers[0]));
  });

  test.each(KINDS)(
    'changes no answer, to a flow or to noisy counts: %s',
    (kind) => {
      for (let seed = 0; seed < SEEDS; seed++) {
        const below = seeded(seed);
        const { gene, demand } = smallGene(seed, kind);
        if (seed % 3 > 0)
          gene.counts = gene.counts.map((count) => (seed % 3 === 2 && below(2) ? null : count + below(3)));
        const options = { demand, method: seed % 2 ? 'exact' : 'heuristic' };
        expect(answerTo(withRowsShuffled(below, gene), options), `seed ${seed}`).toEqual(
          answerTo(gene, options),
        );
      }
    },
    3_600_000,
  );
});
