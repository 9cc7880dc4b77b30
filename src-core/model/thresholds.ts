import type { ReadType } from './evidence';

/** How much evidence each part of a gene needs. Shares run from 0 to 1. */
export interface ReadThresholds {
  /** Reads across a junction. */
  minJunctionReads: number;
  /** A junction's reads, as a share of the busiest junction or exon that it competes with. */
  minJunctionShare: number;
  /** Depth inside an intron, as a share of the reads that splice it out. */
  minRetainedShare: number;
  /** The count of a transcript that is only a part of longer ones, as a share of theirs. */
  minEndShare: number;
  /** Reads that show a chain of exons, for it to become a constraint. */
  minChainReads: number;
  /** A transcript's count. */
  minTranscriptReads: number;
  /** A transcript's count, as a share of all that use its busiest exon. */
  minTranscriptShare: number;
}

export const DEFAULT_THRESHOLDS: Readonly<Record<ReadType, Readonly<ReadThresholds>>> = {
  short: {
    minJunctionReads: 1,
    minJunctionShare: 0.005,
    minRetainedShare: 0.05,
    minEndShare: 0.3,
    minChainReads: 2,
    minTranscriptReads: 1,
    minTranscriptShare: 0.01,
  },
  long: {
    minJunctionReads: 1,
    minJunctionShare: 0.005,
    minRetainedShare: 0.02,
    minEndShare: 0.3,
    minChainReads: 2,
    minTranscriptReads: 1,
    minTranscriptShare: 0.005,
  },
};
