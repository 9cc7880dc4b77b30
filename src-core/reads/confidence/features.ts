// The terms of the logistic models. Each is bounded or a logarithm, so that a library unlike those that the weights
// were learned from cannot push it far. See docs/reads.md#confidence.
import { clamp } from '../../model/clamp';
import type { Junction } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { sumOf } from '../../model/sum';
import { coveredBases } from '../alignments/alignment';
import { exonsOfBlocks } from '../measures/structure';
import type { Recurrence, Signs } from './signs';

const { log, log1p, min, max } = Math;
/** 1 for no read, a half for one, and soon 0: the first few reads matter most. */
const scarcity = (reads: number) => 1 / (1 + reads);
const count = <Item>(items: readonly Item[], test: (item: Item) => boolean) => items.filter(test).length;

/** In bases. The bounds only say where a feature stops changing, and the weights are learned for them. */
const LENGTH = {
  /** Overhangs beyond these cannot match by chance, for short reads and for noisy long ones. */
  sureOverhang: { short: 200, long: 30 },
  /** Few inner exons are longer, and few introns longer or shorter. */
  innerExon: 400,
  longIntron: 30_000,
  shortIntron: 50,
  /** About the length of a typical mRNA, and of the shortest reads that count as long. */
  transcript: 2000,
  read: 500,
};

const readsOn = (junctions: readonly Junction[]) => sumOf(junctions, ({ reads }) => reads);
const longestOf = (spans: readonly Interval[]) => max(0, ...spans.map(([start, end]) => end - start));

/** Where a feature stops changing. These only keep it in the range that its weight was learned on. */
const MOST = { reads: 1000, unlinked: 5 };
const LEAST = { share: 0.001, spread: 0.05, probability: 0.001 };

export const FEATURES = {
  // Its reads
  reads: ({ transcript }) => log1p(min(transcript.reads, MOST.reads)),
  depth: ({ transcript }) => log1p(min(transcript.weight, MOST.reads)),
  fewReads: ({ transcript }) => scarcity(transcript.reads),
  fewSoleReads: ({ transcript }) => scarcity(transcript.soleReads),
  share: ({ share }) => log(max(share, LEAST.share)),
  spread: ({ spread }) => log(max(spread, LEAST.spread)),
  // Half a read is added, as for any share that may be 0.
  wholeShare: ({ wholeReads, transcript }) => log(min((wholeReads + 0.5) / (transcript.reads + 1), 1)),

  // Its junctions
  thinJunctions: ({ junctions: { all } }) => scarcity(readsOn(all) / max(all.length, 1)),
  uncrossed: ({ junctions: { all } }) => count(all, ({ reads }) => reads === 0) / max(all.length, 1),
  overhang: ({ junctions, evidence }) =>
    log(clamp(junctions.overhang, 1, LENGTH.sureOverhang[evidence.readType])),
  ambiguous: ({ junctions }) => junctions.ambiguous,
  misfit: ({ junctions }) => junctions.misfit,
  misfitOverall: ({ junctions: { all } }) => sumOf(all, ({ misfit = 0 }) => misfit) / max(readsOn(all), 1),
  rough: ({ junctions }) => junctions.rough,
  oddMotif: ({ junctions }) => Number(junctions.all.some(({ oddMotif, verdict }) => oddMotif && !verdict)),
  oneIntron: ({ junctions }) => Number(junctions.all.length === 1),
  twoIntrons: ({ junctions }) => Number(junctions.all.length === 2),
  shortIntron: ({ junctions }) =>
    Number(junctions.all.some(({ start, end }) => end - start < LENGTH.shortIntron)),
  longIntron: ({ junctions }) =>
    log1p(longestOf(junctions.all.map(({ start, end }) => [start, end])) / LENGTH.longIntron),

  // Its exons
  length: ({ transcript }) => log(min(coveredBases(transcript.blocks), LENGTH.transcript)),
  lastExon: ({ ends }) => log(ends[1].exonLength),
  longInnerExon: ({ transcript }) =>
    log1p(longestOf(exonsOfBlocks(transcript.blocks).slice(1, -1)) / LENGTH.innerExon),
  lacksTinyExon: ({ lacksTinyExon }) => Number(lacksTinyExon),
  retainedIntron: ({ junctions }) => junctions.retained?.spliced ?? 0,

  // Its ends, and how its parts are linked
  piece: ({ ends }) => count(ends, ({ isPiece }) => isPiece),
  pieceUpstream: ({ ends }) => Number(ends[0].isPiece),
  continues: ({ ends }) => count(ends, ({ continues }) => continues),
  ownStart: ({ hasOwnStart }) => Number(hasOwnStart),
  primed: ({ ends }) => Number(ends[1].isPrimed),
  unlinked: ({ stretches }) =>
    min(
      count(stretches, ({ reads }) => reads === 0),
      MOST.unlinked,
    ),

  // The annotation, where there is one
  missingFromAnnotation: ({ evidence }) => Number(evidence.annotated ?? false),

  // Its gene and library
  hasSiblings: ({ geneTranscripts }) => Number(geneTranscripts > 1),
  explained: ({ explained }) => explained,
  intronDepth: ({ intronDepth, transcript }) => min(intronDepth / (transcript.weight + 0.5), 1),
  ambiguousGene: ({ evidence }) => evidence.ambiguousShare ?? 0,
  readLength: ({ evidence }) => log(clamp(evidence.fragmentLength, LENGTH.read, LENGTH.transcript)),
} satisfies Record<string, (signs: Signs) => number>;

export type FeatureName = keyof typeof FEATURES;

/** Each kind of transcript has a model of its own. */
export type TranscriptKind = 'short' | 'long' | 'annotated' | 'unspliced';

export function kindOf({ transcript, evidence }: Signs): TranscriptKind {
  if (transcript.isAnnotated) return 'annotated';
  return transcript.blocks.length === 2 ? 'unspliced' : evidence.readType;
}

/** The terms of a second model, for several samples. It corrects `pooled`, the probability by their reads together. */
export function recurrenceTerms(pooled: number, { found, able }: Recurrence) {
  const bounded = clamp(pooled, LEAST.probability, 1 - LEAST.probability);
  // With one sample more in the divisor, a few samples say less than many.
  return {
    pooled: log(bounded / (1 - bounded)),
    found: found / (able + 1),
    missed: (able - found) / (able + 1),
  };
}

export type RecurrenceTerm = keyof ReturnType<typeof recurrenceTerms>;

/** Log-odds are `intercept` plus each feature times its weight. */
export interface LogisticModel<Name extends string = FeatureName> {
  intercept: number;
  weights: Partial<Record<Name, number>>;
}

export function probabilityUnder<Name extends string>(
  { intercept, weights }: LogisticModel<Name>,
  valueOf: (name: Name) => number,
): number {
  let logOdds = intercept;
  for (const name in weights) logOdds += weights[name]! * valueOf(name);
  return 1 / (1 + Math.exp(-logOdds));
}
