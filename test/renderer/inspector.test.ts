import { expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { adjustmentsOf } from '../../src-renderer/inspector/adjustments';
import { geneOf } from './genes';

test('the listed adjustments add up to the correction, for counts on junctions or on exons', () => {
  const onJunctions = geneOf('a/b/9; b/c/7; c/d/9; d/e/14');
  const onExons = geneOf('a/b; b/c', { counts: [null, null], nodeCounts: [6, 9, 6] });
  for (const noisy of [onJunctions, onExons]) {
    const result = solveGene(noisy);
    const changes = adjustmentsOf(noisy, result).map(({ observed, adjusted }) =>
      Math.abs(observed - adjusted),
    );
    expect(changes).toEqual(noisy === onExons ? [3] : [5, 2]);
    expect(changes.reduce((sum, change) => sum + change)).toBe(result.correction);
  }
});
