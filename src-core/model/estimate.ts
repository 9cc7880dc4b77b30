import type { TranscriptEstimate } from './confidence';
import type { WeightedPath } from './result';

/** `reads`: the likelihood of a gene's reads. `given`: paths that a program supplied as `Gene.fitted`. */
export const ESTIMATE_MODELS = ['reads', 'given'] as const;
export type EstimateModel = (typeof ESTIMATE_MODELS)[number];

/**
 * - `converged`: no further change to the transcripts improved the fit.
 * - `effort-spent`: the limit on effort came first, but the transcripts explain most of the reads.
 * - `abandoned`: the gene is too tangled. There are no transcripts, and its observed counts are decomposed instead.
 * - `cancelled`: the caller stopped it. The transcripts are the best so far, if they explain most of the reads.
 * - `unknown`: it was made before statuses were recorded, or by a program.
 */
export const ESTIMATE_STATUSES = ['converged', 'effort-spent', 'abandoned', 'cancelled', 'unknown'] as const;
export type EstimateStatus = (typeof ESTIMATE_STATUSES)[number];

export interface EstimatedPath extends WeightedPath, TranscriptEstimate {}

/** A model's best guess at the transcripts behind noisy counts. Nothing in it is proved. */
export interface Estimate {
  model: EstimateModel;
  status: EstimateStatus;
  /** Source-to-sink paths with whole weights, heaviest first. Absent if the model gave up. */
  transcripts?: EstimatedPath[];
  /** Where it gave up: the least count that a path of the observed counts needs to be reported. */
  minCount?: number;
  /** The least confidence that a transcript needs to be reported, unless the user sets another. */
  minConfidence?: number;
}

export interface EstimateProgress {
  /** How many the best fit so far has. */
  transcripts: number;
  /** The share of the allowed effort that is spent, from 0 to 1. */
  effort: number;
}

/** How a caller watches and stops an estimate. */
export interface EstimateControl {
  /** Polled every few milliseconds. */
  isCancelled?: () => boolean;
  /** Called each time that a further twentieth of the allowed effort is spent. */
  onProgress?: (progress: EstimateProgress) => void;
}
