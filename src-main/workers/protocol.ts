import type { EstimateProgress } from '../../src-core/model/estimate';
import type { GeneReads } from '../../src-core/model/evidence';
import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';

/** Cells of the Int32Array that a worker shares with the pool. Unlike messages, they reach a busy thread. */
export const CANCELLED = 0;
/** Rises whenever the worker shows life. */
export const HEARTBEAT = 1;
/** Which of the request's genes is being solved. */
export const CURRENT = 2;
export const CELL_COUNT = 3;

/** The two things that a worker does with genes. */
export type Request =
  | {
      task: 'solve';
      genes: Gene[];
      options: Partial<SolveOptions>;
      /** Give each gene only a moment, and put off those that need more. */
      briefly: boolean;
      resumeFrom?: GeneResult;
    }
  /** `whole` gives exactly one gene for each, even if it has no transcript. */
  | { task: 'assemble'; genes: GeneReads[]; whole: boolean };

/** What came of assembling one gene's reads. */
export type Assembled = { genes: Gene[] } | { failure: string };

export type Reply<Result = GeneResult | Assembled, Progress = SolveProgress | EstimateProgress> =
  | { kind: 'progress'; progress: Progress }
  /** In the request's order, `null` for a gene put off. A cancelled request may leave its last genes out. */
  | { kind: 'results'; results: (Result | null)[]; done: boolean };
