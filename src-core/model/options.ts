import type { CountModel } from './count-model';
import type { GeneResult } from './result';

export interface SolveOptions {
  method: 'exact' | 'heuristic';
  /** Bridge reweighting in the heuristic. */
  reweight: boolean;
  /** Seconds per gene, certainty included. */
  timeout: number;
  ignoreConstraints: boolean;
  /** Whether a demand is met by all transcripts together or by one alone. */
  demand: 'total' | 'single';
  /** Adjust counts that are not a flow. Without it, such a gene is invalid. */
  balance: boolean;
  /** Settle `unique` and `certain`, and find alternatives, settling chains and safe paths. */
  certainty: boolean;
  /** `null` leaves the limit to the gene's `defaultFilter`, or off. */
  minCount: number | null;
  minShare: number | null;
  /** For estimated transcripts. `null` or absent leaves the limit to the gene's estimate; 0 keeps every candidate. */
  minConfidence?: number | null;
  /** For a gene from a graph or table. Absent means `nearest`. */
  model?: CountModel;
  /** The k of `errors` and `path-error`. `null` or absent means the gene's width. */
  maxTranscripts?: number | null;
}

export const DEFAULT_SOLVE_OPTIONS: Readonly<SolveOptions> = {
  method: 'exact',
  reweight: true,
  timeout: 10,
  ignoreConstraints: false,
  demand: 'total',
  balance: true,
  certainty: false,
  minCount: null,
  minShare: null,
  minConfidence: null,
  model: 'nearest',
  maxTranscripts: null,
};

export interface SolveProgress {
  phase: 'minimum' | 'certainty';
  lowerBound: number;
  /** Size of the best decomposition so far, if there is one. */
  upperBound: number | null;
  /** The number of transcripts being tried. */
  trying: number;
  states: number;
  seconds: number;
}

/** How a caller watches and stops a running search. */
export interface SolveControl {
  /** Polled every few milliseconds. */
  isCancelled?: () => boolean;
  /** Called about ten times a second. */
  onProgress?: (progress: SolveProgress) => void;
  /**
   * An earlier result for this very gene, constraints, demand rule and balancing. Its transcripts and its lower
   * bound are taken over on trust, so that a proof is not repeated.
   */
  resumeFrom?: GeneResult;
}
