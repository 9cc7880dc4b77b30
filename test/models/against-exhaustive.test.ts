import { beforeAll, describe, expect, it } from 'vitest';
import { solveGene, verifyResult } from '../../src-core/index';
import { loadHighs } from '../../src-main/workers/load-highs';
import { bubblePath, pieceOf, plantedGene, seeded, skippingPath } from '../solve/random-genes';
import { fewestPaths, leastObjective } from './exhaustive';

const SEEDS = Number(process.env.SLUICE_SEEDS ?? 60);
/** Beyond so many paths, trying every weight takes too long. */
const MOST_PATHS = 3;

/** A few light paths, with counts on edges, nodes or both that are off by a little, and constraints of each kind. */
function noisyGene(seed: number, onEdgesOnly = false) {
  const below = seeded(seed);
  const pathOf = () => (seed % 2 ? skippingPath(below, 3) : bubblePath(below, 2));
  const { gene, paths } = plantedGene(below, 2 + below(2), 3, pathOf);
  const blur = (count: number) => Math.max(0, count + below(4) - 1 - (below(8) === 0 ? 3 : 0));
  gene.counts = gene.counts.map(blur);
  if (!onEdgesOnly && below(3) === 0) {
    const through = (node: number) =>
      paths.reduce((sum, { path, weight }) => sum + (path.includes(node) ? weight : 0), 0);
    gene.nodeCounts = gene.nodes.map((_, node) => blur(through(node)));
    if (below(2) === 0) gene.counts = gene.counts.map(() => null);
  }
  const piece = () => pieceOf(below, paths[below(paths.length)].path, 1, 4);
  for (let left = below(4); left > 0; left--)
    gene.constraints.push({
      chains: below(3) ? [piece()] : [piece(), piece()],
      demand: below(3) ? 1 : 2 + below(4),
    });
  return { gene, below, demand: below(2) ? 'total' : 'single' } as const;
}

/** Runs `check` on each seed, and makes sure that the kinds of outcome which it names all occur. */
function onEachSeed(kinds: string[], check: (seed: number) => string | undefined, seeds = SEEDS) {
  const met = new Set(Array.from({ length: seeds }, (_, seed) => check(seed)));
  expect([...met]).toEqual(expect.arrayContaining(kinds));
}

beforeAll(loadHighs);

describe('each model agrees with exhaustive search', () => {
  it.each(['errors', 'path-error'] as const)('%s', (model) => {
    onEachSeed(['optimal floating-point', 'infeasible exact'], (seed) => {
      const { gene, below, demand } = noisyGene(seed);
      const given = below(2) ? 1 + below(MOST_PATHS) : null;
      const k = given ?? fewestPaths(gene, 'cover', demand, MOST_PATHS);
      if (k > MOST_PATHS) return undefined;
      const result = solveGene(gene, { model, demand, maxTranscripts: given });
      const least = leastObjective(gene, model, demand, k);
      expect({ status: result.status, ...result.model }, `seed ${seed}: ${result.message}`).toMatchObject(
        least < Infinity ? { status: 'optimal', objective: least, k } : { status: 'infeasible' },
      );
      return `${result.status} ${result.model.proof}`;
    });
  });

  // Few covers need HiGHS, and all are quick.
  it('cover', () => {
    onEachSeed(
      ['optimal exact', 'optimal floating-point', 'infeasible exact'],
      (seed) => {
        const { gene, demand } = noisyGene(seed);
        const result = solveGene(gene, { model: 'cover', demand });
        const fewest = fewestPaths(gene, 'cover', demand, 7);
        expect([result.status, result.transcripts.length], `seed ${seed}`).toEqual(
          fewest < Infinity ? ['optimal', fewest] : ['infeasible', 0],
        );
        return `${result.status} ${result.model.proof}`;
      },
      4 * SEEDS,
    );
  });

  it('intervals', () => {
    onEachSeed(['optimal exact', 'optimal floating-point', 'infeasible exact'], (seed) => {
      const { gene, below, demand } = noisyGene(seed, true);
      gene.countRanges = gene.counts.map((count) => [
        Math.max(0, count - 1 - below(2)),
        count + 1 + below(2),
      ]);
      gene.counts = gene.counts.map(() => null);
      const result = solveGene(gene, { demand });
      const size = result.status === 'optimal' ? result.transcripts.length : Infinity;
      expect(result.status, `seed ${seed}: ${result.message}`).toMatch(/optimal|infeasible/);
      expect(fewestPaths(gene, 'intervals', demand, Math.min(size, MOST_PATHS + 1)), `seed ${seed}`).toBe(
        size > MOST_PATHS + 1 ? Infinity : size,
      );
      return `${result.status} ${result.model.proof}`;
    });
  });

  it('fit meets the constraints whenever any paths can', () => {
    onEachSeed(['feasible', 'infeasible'], (seed) => {
      const { gene, demand } = noisyGene(seed);
      const result = solveGene(gene, { model: 'fit', demand });
      if (!result.model) return undefined;
      const isPossible = fewestPaths(gene, 'cover', demand, 7) < Infinity;
      expect(result.status, `seed ${seed}: ${result.message}`).toBe(isPossible ? 'feasible' : 'infeasible');
      expect(verifyResult(gene, result, { demand, ignoreConstraints: false })).toBeUndefined();
      return result.status;
    });
  });
});
