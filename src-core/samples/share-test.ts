// The moderated F-test of each gene's shares. See docs/samples.md#the-test.
import { sumOf } from '../model/sum';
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
/** From technical replicates, to shares that vary e-fold. So many genes, and halvings, find it to a few percent. */
const BIOLOGICAL = { least: 0.001, most: 1, genes: 1000, halvings: 8 };

const freeShares = (groups: Groups) => groups[0]![0]!.logShares.length - 1;

function varianceWithin(groups: Groups, biological: number): Variance {
  const freedom = freeShares(groups) * sumOf(groups, ({ length }) => length - 1);
  return { value: sumOf(groups, (group) => residualSquares(group, biological)) / freedom, freedom };
}

/** The variance between replicates, beyond counting, at which the typical gene varies as much as its weights say. */
function biologicalVariance(genes: readonly Groups[]): number {
  const stride = Math.ceil(genes.length / BIOLOGICAL.genes);
  const some = genes.filter((_, index) => index % stride === 0);
  const excessAt = (trial: number) => priorOf(some.map((groups) => varianceWithin(groups, trial))).value - 1;
  return rootOfFalling(excessAt, BIOLOGICAL.least, BIOLOGICAL.most, BIOLOGICAL.halvings);
}

/** Each gene's p-value. Every group needs two samples or more. */
export function testShares(genes: readonly Groups[]): { pValues: number[]; biological: number } {
  const areEnough = genes.length >= LEAST_GENES;
  const biological = areEnough ? biologicalVariance(genes) : ASSUMED.biological;
  const within = genes.map((groups) => varianceWithin(groups, biological));
  const prior = areEnough ? priorOf(within) : ASSUMED.prior;
  const pValues = genes.map((groups, index) => {
    const own = within[index]!;
    const between = Math.max(residualSquares(groups.flat(), biological) - own.value * own.freedom, 0);
    const { value, freedom } = moderate(own, prior);
    return fTail(between / freeShares(groups) / value, freeShares(groups), freedom);
  });
  return { pValues, biological };
}
