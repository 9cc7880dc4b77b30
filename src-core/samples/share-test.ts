// The moderated F-test of each gene's shares. See docs/samples.md#the-test.
import { clamp } from '../model/clamp';
import { meanOf, sum, sumOf } from '../model/sum';
import { rootOfFalling } from '../numeric/bisect';
import { fTail } from '../numeric/f-distribution';
import { moderate, priorOf, type Variance } from './moderation';
import { type Observation, residualSquares } from './share-model';

/** A gene's observations, by group. */
export type Groups = readonly (readonly Observation[])[];

/** Fewer genes say too little of what is usual, and fixed values stand in. */
const LEAST_GENES = 20;
/** Those values: shares that vary by about a fifth between replicates, believed as firmly as four degrees of freedom. */
const ASSUMED = { biological: 0.05, prior: { value: 1, freedom: 4 } };
/** From technical replicates to shares that vary e-fold. So many halvings find it to a few percent. */
const BIOLOGICAL = { least: 0.001, most: 1, halvings: 8 };
/** It shows best in the deepest genes, where counting adds little. A thousand are plenty. */
const DEEPEST = { share: 0.25, most: 1000 };

const freeShares = (groups: Groups) => groups[0]![0]!.logShares.length - 1;

function varianceWithin(groups: Groups, biological: number): Variance {
  const freedom = freeShares(groups) * sumOf(groups, ({ length }) => length - 1);
  return { value: sumOf(groups, (group) => residualSquares(group, biological)) / freedom, freedom };
}

/** The variance that counting gives the ratio of a gene's two best measured transcripts. */
function countingNoise(groups: Groups): number {
  return meanOf(groups.flat(), ({ countingVariances }) =>
    sum(countingVariances.toSorted((a, b) => a - b).slice(0, 2)),
  );
}

/** The variance between replicates, beyond counting, at which a typical deep gene varies as much as its weights say. */
function biologicalVariance(genes: readonly Groups[]): number {
  const deepest = genes
    .map((groups) => ({ groups, noise: countingNoise(groups) }))
    .sort((a, b) => a.noise - b.noise)
    .slice(0, clamp(DEEPEST.share * genes.length, LEAST_GENES, DEEPEST.most));
  const excessAt = (trial: number) =>
    priorOf(deepest.map(({ groups }) => varianceWithin(groups, trial))).value - 1;
  return rootOfFalling(excessAt, BIOLOGICAL.least, BIOLOGICAL.most, BIOLOGICAL.halvings);
}

/** Each gene's p-value. Every group needs two samples or more. */
export function testShares(genes: readonly Groups[]): number[] {
  const areEnough = genes.length >= LEAST_GENES;
  const biological = areEnough ? biologicalVariance(genes) : ASSUMED.biological;
  const within = genes.map((groups) => varianceWithin(groups, biological));
  const prior = areEnough ? priorOf(within) : ASSUMED.prior;
  return genes.map((groups, index) => {
    const own = within[index]!;
    const between = Math.max(residualSquares(groups.flat(), biological) - own.value * own.freedom, 0);
    const { value, freedom } = moderate(own, prior);
    // Replicates that agree better than counting and the usual variation allow do so by luck.
    return fTail(between / freeShares(groups) / Math.max(value, 1), freeShares(groups), freedom);
  });
}
