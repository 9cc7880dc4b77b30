import { describe, expect, it } from 'vitest';
import { solveGene, verifyResult, type Gene, type SolveOptions } from '../../src-core/index';
import {
  bubblePath,
  geneOf,
  namesOf,
  pieceOf,
  plantedGene,
  seeded,
  skippingPath,
} from '../solve/random-genes';

/** 100 reads along s a m c t, and 400 along s b m d t, a little off. */
const NOISY = 's a 96, a m 107, m c 103, c t 92, s b 411, b m 388, m d 395, d t 409';
/** Both ways in and both ways out are equally heavy. */
const TIED = 's a 98, a m 104, m c 103, c t 97, s b 101, b m 96, m d 99, d t 102';

function fit(gene: Gene, options: Partial<SolveOptions> = {}) {
  const result = solveGene(gene, { model: 'fit', ...options });
  return { ...result, paths: result.transcripts.map(({ path }) => namesOf(gene, path)) };
}

function largeGene() {
  const below = seeded(5);
  const { gene } = plantedGene(below, 30, 300, () => skippingPath(below, 40));
  return { ...gene, counts: gene.counts.map((count) => count + below(5)) };
}

describe('fit', () => {
  it('finds the transcripts that the nearest flow buries, with their counts and ranges', () => {
    expect(solveGene(geneOf(NOISY)).transcripts.length).toBeGreaterThan(2);
    const { paths, transcripts, status, model } = fit(geneOf(NOISY));
    expect([paths, status, model]).toEqual([
      ['s b m d t', 's a m c t'],
      'feasible',
      { name: 'fit', spread: 0 },
    ]);
    expect(transcripts).toMatchObject([
      { weight: 401, confidence: 0.99, reasons: [{ kind: 'needed' }] },
      {
        weight: expect.toBeOneOf([99, 100]),
        confidence: 0.99,
        shareRange: [expect.closeTo(0.185), expect.closeTo(0.215)],
      },
    ]);
  });

  it('decomposes an exact flow as without it, and leaves the refusal of other counts to `balance`', () => {
    const flow = geneOf('s a 3, a m 3, m c 5, c t 5, s b 9, b m 9, m d 7, d t 7');
    expect(solveGene(flow, { model: 'fit', certainty: true })).toEqual(solveGene(flow, { certainty: true }));
    expect(fit(geneOf(NOISY), { balance: false }).status).toBe('invalid');
  });

  it('halves the confidence in a tie, until a constraint settles it', () => {
    const tied = fit(geneOf(TIED), { certainty: true });
    expect(tied.unique).toBeNull();
    for (const transcript of tied.transcripts)
      expect(transcript).toMatchObject({
        confidence: expect.closeTo(0.5, 0.7),
        reasons: [{ kind: 'other-pairing' }],
        certain: null,
      });
    expect(fit(geneOf(TIED), { minConfidence: 0.8 }).leftOut).toHaveLength(2);
    for (const chain of ['a m c', 'a m d']) {
      const settled = fit(geneOf(TIED, chain));
      expect(settled.paths).toEqual(expect.arrayContaining([`s ${chain} t`]));
      expect(settled.transcripts.map(({ confidence }) => confidence > 0.85)).toEqual([true, true]);
    }
  });

  it('leaves a lone thin junction unexplained and says so, unless a constraint needs it', () => {
    const stray = fit(geneOf(`${NOISY}, a d 1`));
    expect([stray.paths.length, stray.model.unexplained]).toEqual([2, [8]]);
    const needed = fit(geneOf(`${NOISY}, a d 1`, 'a d'));
    expect([needed.paths[2], needed.model.unexplained]).toEqual(['s a d t', undefined]);
  });

  it('raises a count to its demand, and names a pair that no path can meet', () => {
    expect(fit(geneOf(NOISY, 'a m c *130')).transcripts[1].weight).toBe(130);
    expect(fit(geneOf(NOISY, 'm c', 's a | s b'))).toMatchObject({
      status: 'infeasible',
      clash: { constraints: [1] },
    });
  });

  it('judges the noise from the gene, in any unit', () => {
    const rough = 's a 61, a m 140, m c 85, c t 122, s b 560, b m 270, m d 330, d t 480';
    for (const unit of [1, 1000, 0.001]) {
      const gene = geneOf(rough);
      const { paths, transcripts } = fit({ ...gene, counts: gene.counts.map((count) => count * unit) });
      expect(paths).toEqual(['s b m d t', 's a m c t']);
      expect(transcripts[0].weight / unit).toBeCloseTo(410, -1.5);
      expect(transcripts[0].shareRange[0]).toBeLessThan(0.76);
    }
    expect(fit(geneOf(rough)).model.spread).toBeGreaterThanOrEqual(0.2);
  });

  it('takes counts on nodes', () => {
    const gene = geneOf(NOISY.replace(/\d+/g, '?'));
    gene.nodeCounts = gene.nodes.map(
      (node) => ({ s: 510, a: 96, m: 489, c: 107, t: 502, b: 411, d: 390 })[node],
    );
    expect(fit(gene).paths).toEqual(['s b m d t', 's a m c t']);
  });

  it('crosses a junction that chance left empty, and ends where many reads do', () => {
    expect(fit(geneOf('a b 3, b c 0, c d 2, d e 1')).paths).toEqual(['a b c d e']);
    expect(fit(geneOf('a b 300, b c 310, c d 0')).paths).toEqual(['a b c']);
  });

  it('does not depend on the order of the rows', () => {
    expect(fit(geneOf(TIED.split(', ').reverse().join(', '))).paths.sort()).toEqual(
      fit(geneOf(TIED)).paths.sort(),
    );
  });

  it.each(['total', 'single'] as const)(
    'meets the demands on a gene that is searched in groups, by the rule %s',
    (demand) => {
      const below = seeded(8);
      const { gene, paths } = plantedGene(below, 24, 30, () => bubblePath(below, 2, 20));
      gene.counts[0] += 3;
      gene.constraints = paths.map(({ path }) => ({
        chains: [pieceOf(below, path, 3, 9)],
        demand: 1 + below(70),
      }));
      const result = fit(gene, { demand, timeout: 1000 });
      expect([result.status, result.transcripts.length > 10]).toEqual(['feasible', true]);
      expect(verifyResult(gene, result, { demand, ignoreConstraints: false })).toBeUndefined();
    },
  );

  it('rates every transcript of a large gene, and keeps its best so far when stopped', () => {
    const { transcripts, stopped } = fit(largeGene(), { timeout: 1000 });
    expect([transcripts.length > 14, transcripts.every(({ confidence }) => confidence > 0), stopped]).toEqual(
      [true, true, undefined],
    );
    expect(fit(largeGene(), { timeout: 0 })).toMatchObject({ status: 'feasible', stopped: 'timeout' });
    // Without a look at its rivals, no transcript may be rated.
    expect(fit(largeGene(), { timeout: 0 }).transcripts.filter(({ confidence }) => confidence)).toEqual([]);
    expect(solveGene(largeGene(), { model: 'fit' }, { isCancelled: () => true }).stopped).toBe('cancelled');
  });
});
