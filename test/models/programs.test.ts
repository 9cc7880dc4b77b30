import { describe, expect, it } from 'vitest';
import { solveGene, verifyResult } from '../../src-core/index';
import { loadHighs } from '../../src-main/workers/load-highs';
import { SolverPool } from '../../src-main/workers/solver-pool';
import { geneOf, plantedGene, seeded, skippingPath } from '../solve/random-genes';

const NOISY = 's a 96, a m 107, m c 103, c t 92, s b 411, b m 388, m d 395, d t 409';
const RULES = { demand: 'total', ignoreConstraints: false } as const;

function hardGene() {
  const below = seeded(3);
  const { gene } = plantedGene(below, 14, 500, () => skippingPath(below, 16));
  return { ...gene, counts: gene.counts.map((count) => count + below(40)) };
}

describe('before HiGHS is loaded', () => {
  it('only a gene that needs it asks for it', () => {
    expect(solveGene(geneOf(NOISY), { model: 'cover' }).model).toEqual({ name: 'cover', proof: 'exact' });
    expect(solveGene(geneOf(NOISY), { model: 'path-error', method: 'heuristic' }).status).toBe('feasible');
    expect(() => solveGene(geneOf(NOISY), { model: 'path-error' })).toThrow('await loadHighs()');
  });

  it('a worker loads it by itself', async () => {
    const pool = new SolverPool({ size: 1 });
    const result = await pool.solve(geneOf(NOISY), { model: 'path-error', timeout: 100 });
    await pool.close();
    expect(result).toMatchObject({ status: 'optimal', model: { objective: 20, proof: 'floating-point' } });
  });
});

describe('with HiGHS', () => {
  it.each(['errors', 'path-error'] as const)(
    '%s keeps its best so far when cancelled or out of time',
    async (model) => {
      await loadHighs();
      const unproved = (stopped) => ({ status: 'feasible', stopped, model: { name: model } });
      const isInHighs = () => new Error().stack.includes('highs.ts');
      const cancelled = solveGene(hardGene(), { model, timeout: 1000 }, { isCancelled: isInHighs });
      expect(cancelled).toMatchObject(unproved('cancelled'));
      expect(cancelled.model.objectiveBound).toBeLessThan(cancelled.model.objective);
      expect(solveGene(hardGene(), { model, timeout: 0.7 })).toMatchObject(unproved('timeout'));
    },
  );

  it('says that k is too small, or that the counts are too fine to prove', async () => {
    await loadHighs();
    const gene = geneOf(NOISY);
    expect(solveGene(gene, { model: 'path-error', maxTranscripts: 1 })).toMatchObject({
      status: 'infeasible',
      message: expect.stringMatching(/^One transcript cannot/),
    });
    const fine = solveGene(
      { ...gene, counts: gene.counts.map((count) => count / 7) },
      { model: 'path-error' },
    );
    expect(fine).toMatchObject({ status: 'feasible', message: expect.stringContaining('too many digits') });
    expect([fine.model.objective, fine.model.objectiveBound]).toEqual([
      expect.closeTo(19 / 7, 4),
      expect.closeTo(19 / 7, 4),
    ]);
  });

  it('the verifier refuses an answer that breaks its model', async () => {
    await loadHighs();
    const gene = geneOf(NOISY);
    const faultWith = (options, change) => {
      const result = solveGene(gene, options);
      const changed = structuredClone(gene);
      change(result, changed);
      return verifyResult(changed, result, RULES);
    };
    const errors = { model: 'errors' };
    expect(faultWith(errors, () => {})).toBeUndefined();
    expect(faultWith(errors, (_, { counts }) => counts[0]--)).toContain('total error');
    expect(faultWith(errors, ({ model }) => model.objectiveBound--)).toContain('is called optimal');
    expect(faultWith(errors, ({ model }) => model.k--)).toContain('more than 1');
    expect(faultWith({ ...errors, maxTranscripts: 1 }, ({ model }) => model.unexplained.pop())).toContain(
      'unexplained',
    );
    expect(faultWith({ model: 'path-error' }, (_, { counts }) => (counts[0] = 50))).toContain(
      'beyond the slack',
    );
    expect(faultWith({ model: 'path-error' }, ({ transcripts }) => transcripts[0].slack++)).toContain(
      'total slack',
    );
    const withEdge = (from, to) => (result, changed) => {
      for (const [list, value] of [
        [changed.from, from],
        [changed.to, to],
        [changed.counts, 0],
        [result.adjustedCounts, 0],
      ])
        list.push(value);
      changed.nodes.push('x');
    };
    expect(faultWith({ model: 'cover' }, withEdge(0, 2))).toContain('on no transcript');
    expect(faultWith({ model: 'cover' }, withEdge(7, 0))).toContain('does not run from a source');
    gene.countRanges = gene.counts.map((count) => [count - 20, count + 20]);
    gene.counts = gene.counts.map(() => null);
    expect(faultWith({}, (_, { countRanges }) => (countRanges[0] = [1, 2]))).toContain(
      'outside its interval',
    );
  });
});
