// Limited by work and not by time, so that a slow machine gets the same answers.
import { expect, it } from 'vitest';
import { checkGene } from '../../src-core/solve/prepare/checked-gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { verifyResult } from '../../src-core/verify/verify';
import { readGenes } from '../../src-main/library';
import { solveWithin } from '../solve/problems';
import { namesOf, seeded, withRowsShuffled } from '../solve/random-genes';
import { peersOfDense } from './dense-peers';
import { sharedPath } from './shared';

/** About half a second. */
const WORK = 1e7;

async function genesOf(file: string) {
  const genes = [];
  for await (const batch of readGenes(sharedPath(file))) genes.push(...batch);
  return genes;
}

it('of every third dense graph, nine in ten are proved, few exceed the planted paths, and none Catfish', async () => {
  const peers = peersOfDense();
  const rows = (await genesOf('data/hard/dense.graph.gz')).flatMap((gene, index) => {
    if (index % 3 !== 0) return [];
    const result = solveWithin(WORK, checkGene(gene, false));
    expect(verifyResult(gene, result, { demand: 'total', ignoreConstraints: false })).toBeUndefined();
    expect(result.lowerBound).toBeLessThanOrEqual(peers[index].planted);
    return { status: result.status, size: result.transcripts.length, ...peers[index] };
  });
  const count = (holds) => rows.filter(holds).length;
  expect(rows).toHaveLength(120);
  expect(count(({ status }) => status === 'optimal')).toBeGreaterThanOrEqual(107);
  // This third holds 11 of the 20 that exceed them with so little work. Any change to the draws moves that by a few.
  expect(count(({ size, planted }) => size > planted)).toBeLessThanOrEqual(13);
  expect(count(({ size, catfish }) => size > catfish)).toBe(0);
});

it('the stubborn hubs are proved', async () => {
  const hubs = (await genesOf('cases/stubborn.graph')).filter(({ id }) => id.startsWith('hub'));
  expect(hubs.map((gene) => solveWithin(WORK, checkGene(gene, false)))).toMatchObject(
    Array(3).fill({ status: 'optimal', lowerBound: 14 }),
  );
});

it('shuffling the rows of the noisy mouse genes changes no answer', async () => {
  const below = seeded(0);
  const answerTo = (gene) => {
    // The few large genes might never be proved.
    const method = gene.from.length < 100 ? 'exact' : 'heuristic';
    const { status, correction, transcripts } = solveGene(gene, { method, timeout: Infinity });
    const paths = transcripts.map(({ weight, path }) => `${weight} ${namesOf(gene, path)}`);
    return [status, correction, ...paths.sort()].join();
  };
  const genes = await genesOf('data/graphs/mouse-raw.grp.gz');
  expect(genes).toHaveLength(15_877);
  const changed = genes.filter((gene) => answerTo(withRowsShuffled(below, gene)) !== answerTo(gene));
  expect(changed.map(({ id }) => id)).toEqual([]);
});
