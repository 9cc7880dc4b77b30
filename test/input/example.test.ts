import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { exampleGraphText } from '../../examples/make-example-graph';
import { solveGene } from '../../src-core/solve/solve-gene';
import { readPath } from '../formats/reading';
import { EXAMPLE } from '../setup/command';

const { genes, warnings } = await readPath(EXAMPLE);
const gene = (id: string) => genes.find((candidate) => candidate.id === id)!;

it('is what its generator writes, and reads cleanly', () => {
  expect(readFileSync(EXAMPLE, 'utf8').replaceAll('\r', '')).toBe(exampleGraphText());
  expect(warnings).toEqual([]);
  expect(genes.filter(({ locus, problem }) => locus && !problem)).toHaveLength(36);
});

it('has a tie that the first suggested chain settles', () => {
  const tie = gene('SIM-TIE');
  const { unique, ambiguity } = solveGene(tie, { certainty: true });
  const constraints = [{ chains: [ambiguity!.settlingChains[0]!.chain] as [number[]], demand: 1 }];
  expect([unique, solveGene({ ...tie, constraints }, { certainty: true }).unique]).toEqual([false, true]);
});

it('has the other cases that it is meant to show', () => {
  expect(
    [gene('SIM-SMALL'), gene('SIM-LONG')].map(({ locus }) => locus!.exons.filter(Boolean).length),
  ).toEqual([3, 60]);
  expect(solveGene(gene('SIM-CLASH')).status).toBe('infeasible');
  expect(solveGene(gene('SIM-NOISY')).correction).toBeGreaterThan(0);
  expect(
    [false, true].map(
      (ignoreConstraints) => solveGene(gene('SIM-DEMAND'), { ignoreConstraints }).transcripts.length,
    ),
  ).toEqual([3, 2]);
  expect(solveGene(gene('SIM-PAIR'), { certainty: true }).unique).toBe(true);
  expect(solveGene(gene('SIM-HARD'), { timeout: 0.3 })).toMatchObject({
    status: 'feasible',
    stopped: 'timeout',
  });
});
