import { availableParallelism } from 'node:os';
import { isAsReadsGaveIt } from '../../src-core/model/constraint';
import type { EstimateProgress } from '../../src-core/model/estimate';
import type { GeneReads } from '../../src-core/model/evidence';
import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import type { PreparedLocus } from '../../src-core/reads/loci/locus-context';
import { undecided } from '../../src-core/solve/unsolved';
import { JobQueue, type Lane, type PoolSettings } from './job-queue';
import type { Assembled, AssemblyRequest } from './protocol';
import createWorker from './solver-worker?nodeWorker';

export interface SolveEvents {
  /** Stops the search, which still resolves, with its best result so far and `stopped: 'cancelled'`. */
  signal?: AbortSignal;
  onProgress?: (progress: SolveProgress) => void;
  /** Start at once, on an extra worker if all are busy. */
  urgent?: boolean;
  /** As in `SolveControl`: an earlier result whose proof need not be repeated. */
  resumeFrom?: GeneResult;
}

export interface IndexedResult {
  /** Into the genes that were given. */
  index: number;
  result: GeneResult;
}

export interface SolveAllEvents {
  /** Stops the run. Long searches under way report their best so far; genes not reached report nothing. */
  signal?: AbortSignal;
  /** Results as they come, in no particular order. */
  onResults: (results: IndexedResult[]) => void;
  /** The progress of a long search. */
  onProgress?: (index: number, progress: SolveProgress) => void;
}

export interface AssembleEvents {
  signal?: AbortSignal;
  onProgress?: (progress: EstimateProgress) => void;
}

/** Read evidence is large, and is needed only to estimate again under constraints that the reads did not give. */
const withoutIdleEvidence = (gene: Gene): Gene =>
  gene.constraints.every(isAsReadsGaveIt) ? { ...gene, evidence: undefined } : gene;

const unanswered = (message: string, cancelled: boolean): GeneResult => ({
  ...undecided(message),
  ...(cancelled && { stopped: 'cancelled' }),
});

/**
 * Estimates and solves genes on worker threads. No call rejects: a worker that is lost is replaced, and its gene
 * gets the cause in place of an answer.
 */
export class SolverPool {
  private readonly queue: JobQueue;

  constructor(settings: Partial<PoolSettings> = {}) {
    this.queue = new JobQueue({
      size: availableParallelism(),
      createWorker,
      heapMb: 2048,
      silenceMs: 60_000,
      cancelledSilenceMs: 1000,
      ...settings,
    });
  }

  /** Starts a worker ahead of need, so that the first gene does not wait for one. */
  warm(): void {
    this.queue.warm();
  }

  /** Allows one more worker. */
  grow(): void {
    this.queue.grow();
  }

  async solve(gene: Gene, options: Partial<SolveOptions>, events: SolveEvents = {}): Promise<GeneResult> {
    let result = unanswered('The search was cancelled before it began.', true);
    await this.submit([gene], options, events.urgent ? 'urgent' : 'search', {
      signal: events.signal,
      resumeFrom: events.resumeFrom,
      onResults: (results) => (result = results[0]!.result),
      onProgress: (_, progress) => events.onProgress?.(progress),
    });
    return result;
  }

  /** Solves in batches. A gene that needs more than a moment is put off until the batches are done. */
  solveAll(genes: readonly Gene[], options: Partial<SolveOptions>, events: SolveAllEvents): Promise<void> {
    return this.submit(genes, options, 'batch', events);
  }

  /** Builds one gene from its reads at once, for someone who is waiting. It has the very evidence that was given. */
  async assemble(reads: GeneReads, events: AssembleEvents = {}): Promise<Assembled> {
    const [own] = await this.submitReads(1, () => ({ task: 'assemble', genes: [reads] }), 'urgent', events);
    return 'genes' in own! ? { genes: [{ ...own.genes[0]!, evidence: reads.evidence }] } : own!;
  }

  /** What `assembleLocus` gives for each, in the same order. */
  assembleLoci(loci: readonly PreparedLocus[], forExport: boolean): Promise<Assembled[]> {
    const request = (indices: number[]): AssemblyRequest => ({
      task: 'loci',
      genes: indices.map((index) => loci[index]!),
      forExport,
    });
    return this.submitReads(loci.length, request, 'batch', {});
  }

  /** Ends every worker now. Calls under way resolve as cancelled. */
  close(): Promise<void> {
    return this.queue.close();
  }

  private submit(
    genes: readonly Gene[],
    options: Partial<SolveOptions>,
    lane: Lane,
    events: SolveAllEvents & Pick<SolveEvents, 'resumeFrom'>,
  ): Promise<void> {
    return this.queue.submit<GeneResult, SolveProgress>(
      {
        ...events,
        count: genes.length,
        request: (indices, lane) => ({
          task: 'solve',
          genes: indices.map((index) => withoutIdleEvidence(genes[index]!)),
          options,
          briefly: lane === 'batch',
          resumeFrom: events.resumeFrom,
        }),
        lost: (cause) =>
          cause === undefined
            ? unanswered('The search was cancelled before it had an answer.', true)
            : unanswered(`The solver ${cause} while working on this gene.`, false),
      },
      lane,
    );
  }

  private async submitReads(
    count: number,
    request: (indices: number[]) => AssemblyRequest,
    lane: Lane,
    { signal, onProgress }: AssembleEvents,
  ): Promise<Assembled[]> {
    const lost = (cause = 'was cancelled'): Assembled => ({ failure: `The estimate ${cause}.` });
    const assembled = Array.from({ length: count }, () => lost());
    await this.queue.submit<Assembled, EstimateProgress>(
      {
        count,
        signal,
        request,
        lost,
        onResults: (results) => results.forEach(({ index, result }) => (assembled[index] = result)),
        onProgress: (_, progress) => onProgress?.(progress),
      },
      lane,
    );
    return assembled;
  }
}
