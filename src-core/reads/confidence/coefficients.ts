// Written by `npm run learn:confidence`. See docs/accuracy.md#how-the-weights-are-learned.
import type { LogisticModel, RecurrenceTerm, TranscriptKind } from './features';

export const COEFFICIENTS: Record<TranscriptKind, LogisticModel> = {
  short: {
    intercept: -9.461,
    weights: {
      fewReads: -0.936,
      share: 0.308,
      spread: -1.164,
      overhang: 1.455,
      misfit: -2.006,
      oddMotif: -1.003,
      twoIntrons: 0.749,
      lastExon: 0.349,
      longInnerExon: -0.532,
      retainedIntron: -2.628,
      piece: -1.768,
      continues: -0.305,
      unlinked: -0.405,
      hasSiblings: 0.815,
      explained: 0.68,
      ambiguousGene: -2.944,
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
    intercept: 5.187,
    weights: { reads: -0.143, share: 0.539, spread: -0.842, fewSoleReads: -3.436, uncrossed: -1.537 },
  },
  unspliced: {
    intercept: -8.868,
    weights: { depth: 0.96, length: 0.933, hasSiblings: -0.773, ambiguousGene: -3.055 },
  },
};

export const RECURRENCE_COEFFICIENTS: LogisticModel<RecurrenceTerm> = {
  intercept: -0.4,
  weights: { pooled: 0.8, found: 0.7, missed: -1.85 },
};
