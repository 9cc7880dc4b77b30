// Written by `npm run learn:confidence`. See docs/accuracy.md#how-the-weights-are-learned.
import type { LogisticModel, RecurrenceTerm, TranscriptKind } from './features';

export const COEFFICIENTS: Record<TranscriptKind, LogisticModel> = {
  short: {
    intercept: -9.456,
    weights: {
      fewReads: -0.759,
      share: 0.284,
      spread: -1.188,
      overhang: 1.426,
      misfit: -2.053,
      oddMotif: -1.013,
      twoIntrons: 0.748,
      lastExon: 0.357,
      longInnerExon: -0.517,
      retainedIntron: -2.507,
      piece: -1.712,
      continues: -0.36,
      unlinked: -0.395,
      hasSiblings: 0.797,
      explained: 0.674,
      ambiguousGene: -2.926,
    },
  },
  long: {
    intercept: -27.448,
    weights: {
      share: 0.292,
      spread: -1.271,
      wholeShare: 1.009,
      thinJunctions: -2.715,
      overhang: 3.634,
      ambiguous: -1.783,
      misfitOverall: -2.277,
      rough: -3.372,
      oddMotif: -2.788,
      oneIntron: -1.274,
      shortIntron: -4.118,
      longIntron: -0.285,
      lastExon: 0.433,
      longInnerExon: -0.521,
      lacksTinyExon: -1.598,
      pieceUpstream: -2.75,
      ownStart: 0.35,
      primed: -1.42,
      unlinked: -1.4,
      missingFromAnnotation: -0.817,
      explained: 2.615,
      intronDepth: -3.366,
      ambiguousGene: -2.532,
      readLength: 1.712,
    },
  },
  annotated: {
    intercept: 5.173,
    weights: { reads: -0.139, share: 0.533, spread: -0.851, fewSoleReads: -3.452, uncrossed: -1.516 },
  },
  unspliced: {
    intercept: -8.909,
    weights: { depth: 0.968, length: 0.936, hasSiblings: -0.773, ambiguousGene: -3.071 },
  },
};

export const RECURRENCE_COEFFICIENTS: LogisticModel<RecurrenceTerm> = {
  intercept: -0.354,
  weights: { pooled: 0.729, found: 0.845, missed: -2.179 },
};
