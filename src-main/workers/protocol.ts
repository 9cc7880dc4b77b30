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

export interface Request {
  genes: Gene[];
  options: Partial<SolveOptions>;
  /** Give each gene only a moment, and put off those that need more. */
  briefly: boolean;
  resumeFrom?: GeneResult;
}

export type Reply =
  | { kind: 'progress'; progress: SolveProgress }
  /** In the request's order, `null` for a gene put off. A cancelled request may leave its last genes out. */
  | { kind: 'results'; results: (GeneResult | null)[]; done: boolean };
