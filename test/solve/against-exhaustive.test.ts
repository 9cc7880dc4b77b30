import { describe, expect, test } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { allMinima, contains } from './exhaustive';
import { KINDS, smallGene } from './small-genes';

const SEEDS = Number(process.env.SLUICE_SEEDS ?? 400);
const setOf = (paths) =>
  paths
    .map(({ path }) => path.join())
    .sort()
    .join('/');

describe.each(KINDS)('constraints: %s', (kind) => {
  test('statuses, sizes, bounds, certainty and alternatives agree with exhaustive search', () => {
    const seen = { infeasible: 0, unique: 0, tied: 0, searched: 0 };
    for (let seed = 0; seed < SEEDS; seed++) {
      const { gene, demand } = smallGene(seed, kind);
      const minima = allMinima(gene, demand);
      const exact = solveGene(gene, { demand, certainty: true, timeout: Infinity });
      const quick = solveGene(gene, { demand, method: 'heuristic', reweight: seed % 2 === 0 });
      const where = `seed ${seed}`;
      if (minima.length === 0) {
        seen.infeasible++;
        expect(exact.status, where).toBe('infeasible');
        expect(kind === 'subpaths' ? ['infeasible'] : ['infeasible', 'undecided'], where).toContain(
          quick.status,
        );
        const clashing = exact.clash.constraints.map((index) => gene.constraints[index]);
        expect(allMinima({ ...gene, constraints: clashing }, demand), where).toEqual([]);
        continue;
      }
      const size = minima[0].length;
      expect([exact.status, exact.transcripts.length, exact.unique], where).toEqual([
        'optimal',
        size,
        minima.length === 1,
      ]);
      expect(quick.lowerBound, where).toBeLessThanOrEqual(size);
      expect(quick.status, where).toMatch(
        kind === 'subpaths' ? /optimal|feasible/ : /^(optimal|feasible|undecided)/,
      );
      expect(quick.message ?? '', where).not.toContain('bug');
      if (quick.status !== 'optimal') seen.searched++;
      expectLabels(exact, minima, where);
      if (exact.unique) seen.unique++;
      else seen.tied++;
      if (!exact.unique) expectAmbiguity(exact, minima, where);
    }
    expect(Math.min(seen.unique, seen.tied, seen.searched)).toBeGreaterThan(10);
    expect(seen.infeasible > 0).toBe(kind !== 'none');
  }, 3_600_000);
});

function expectLabels({ transcripts }, minima, where) {
  for (const { path, certain, weightRange } of transcripts) {
    const weights = minima.map(
      (paths) => paths.find((other) => other.path.join() === path.join())?.weight ?? 0,
    );
    const range = [Math.min(...weights), Math.max(...weights)];
    expect([certain, weightRange], where).toEqual(range[0] > 0 ? [true, range] : [false, undefined]);
  }
}

function expectAmbiguity(
  { transcripts, ambiguity: { alternatives, complete, settlingChains } },
  minima,
  where,
) {
  const listed = alternatives.map(setOf);
  const all = [...new Set(minima.map(setOf))];
  expect(listed[0], where).toBe(setOf(transcripts));
  expect(new Set(listed).size, where).toBe(listed.length);
  expect(all, where).toEqual(expect.arrayContaining(listed));
  if (complete) expect(listed.length, where).toBe(all.length);
  expect(settlingChains.length > 0, where).toBe(listed.length > 1);
  const holding = (chain) =>
    [...alternatives.keys()].filter((at) => alternatives[at].some(({ path }) => contains(path, chain)));
  for (const { chain, alternatives: owners } of settlingChains) {
    expect(owners, where).toEqual(holding(chain));
    expect(
      Math.min(holding(chain.slice(1)).length, holding(chain.slice(0, -1)).length),
      where,
    ).toBeGreaterThan(owners.length);
  }
}
