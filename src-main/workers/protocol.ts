import type { EstimateProgress } from '../../src-core/model/estimate';
import type { GeneReads } from '../../src-core/model/evidence';
import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import type { PreparedLocus } from '../../src-core/reads/loci/locus-context';

/** Cells of the Int32Array that a worker shares with the pool. Unlike messages, they reach a busy thread. */
export const CANCELLED = 0;
/** Rises whenever the worker shows life. */
export const HEARTBEAT = 1;
/** Which of the request's genes is being solved. */
export const CURRENT = 2;
export const CELL_COUNT = 3;

/** What a worker does, for each of `genes` in turn. */
export type Request =
  | {
      task: 'solve';
      genes: Gene[];
      options: Partial<SolveOptions>;
      /** Give each gene only a moment, and put off those that need more. */
      briefly: boolean;
      resumeFrom?: GeneResult;
    }
  | AssemblyRequest;

export type AssemblyRequest =
  /** Gives exactly one gene for each, even if it has no transcript. */
  | { task: 'assemble'; genes: GeneReads[] }
  /** Gives the genes of each locus; with `forExport`, without the evidence that no export needs. */
  | { task: 'loci'; genes: PreparedLocus[]; forExport: boolean };

/** What came of assembling the reads of one gene or locus. */
export type Assembled = { genes: Gene[] } | { failure: string };

export type Reply<Result = GeneResult | Assembled, Progress = SolveProgress | EstimateProgress> =
  | { kind: 'progress'; progress: Progress }
  /** In the request's order, `null` for a gene put off. A cancelled request may leave its last genes out. */
  | { kind: 'results'; results: (Result | null)[]; done: boolean };
