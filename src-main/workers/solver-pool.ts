import { availableParallelism } from 'node:os';
import type { Gene } from '../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { undecided } from '../../src-core/solve/unsolved';
import { SolverThread, type ThreadSettings } from './solver-thread';
import createWorker from './solver-worker?nodeWorker';

export interface PoolSettings extends ThreadSettings {
  /** How many long searches run at once. */
  size: number;
}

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

type RunEvents = SolveAllEvents & Pick<SolveEvents, 'resumeFrom'>;

/** One call of `solve` or `solveAll`. */
interface Run extends RunEvents {
  genes: readonly Gene[];
  options: Partial<SolveOptions>;
  cancelled: boolean;
  unfinishedJobs: number;
  finish: () => void;
}

/** In order of priority. A batch gives each of its genes a moment; the others search one gene in full. */
const LANES = ['urgent', 'batch', 'search'] as const;
type Lane = (typeof LANES)[number];

interface Job {
  run: Run;
  lane: Lane;
  indices: number[];
}

const BATCH_GENES = 256;
const MAX_URGENT = 4;

const unanswered = (message: string, cancelled: boolean): GeneResult => ({
  ...undecided(message),
  ...(cancelled && { stopped: 'cancelled' }),
});

/**
 * Solves genes on worker threads, which start when first needed and never keep an idle process alive.
 * No call rejects: a worker that is lost is replaced, and its gene is `undecided`, with the cause.
 */
export class SolverPool {
  private readonly settings: PoolSettings;
  private readonly queues: Record<Lane, Job[]> = { urgent: [], batch: [], search: [] };
  private readonly busy = new Map<SolverThread, Job>();
  private readonly runs = new Set<Run>();
  private idle: SolverThread[] = [];

  constructor(settings: Partial<PoolSettings> = {}) {
    this.settings = {
      size: availableParallelism(),
      createWorker,
      heapMb: 2048,
      silenceMs: 60_000,
      cancelledSilenceMs: 1000,
      ...settings,
    };
  }

  /** Starts a worker ahead of need, so that the first gene does not wait for one. */
  warm(): void {
    if (!this.idle.some((thread) => thread.alive)) this.idle.push(new SolverThread(this.settings));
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

  /** Ends every worker now. Calls under way resolve as cancelled. */
  async close(): Promise<void> {
    const threads = [...this.idle.splice(0), ...this.busy.keys()];
    for (const run of this.runs) this.cancel(run);
    await Promise.all(threads.map((thread) => thread.end()));
  }

  private submit(genes: readonly Gene[], options: Partial<SolveOptions>, lane: Lane, events: RunEvents) {
    return new Promise<void>((resolve) => {
      if (genes.length === 0 || events.signal?.aborted) return resolve();
      const cancel = (): void => this.cancel(run);
      const finish = (): void => {
        events.signal?.removeEventListener('abort', cancel);
        this.runs.delete(run);
        resolve();
      };
      const run: Run = { ...events, genes, options, cancelled: false, unfinishedJobs: 0, finish };
      events.signal?.addEventListener('abort', cancel);
      this.runs.add(run);
      const indices = [...genes.keys()];
      for (let start = 0; start < indices.length; start += BATCH_GENES) {
        this.enqueue({ run, lane, indices: indices.slice(start, start + BATCH_GENES) });
      }
      this.dispatch();
    });
  }

  private enqueue(job: Job): void {
    if (job.run.cancelled || job.indices.length === 0) return;
    job.run.unfinishedJobs++;
    this.queues[job.lane].push(job);
  }

  private retire({ run }: Job): void {
    if (--run.unfinishedJobs === 0) run.finish();
  }

  private cancel(run: Run): void {
    run.cancelled = true;
    for (const [thread, job] of this.busy) if (job.run === run) thread.cancel();
    for (const lane of LANES) {
      for (const job of this.queues[lane]) if (job.run === run) this.retire(job);
      this.queues[lane] = this.queues[lane].filter((job) => job.run !== run);
    }
  }

  private hasRoom(lane: Lane): boolean {
    const running = { urgent: 0, batch: 0, search: 0 };
    for (const job of this.busy.values()) running[job.lane]++;
    if (lane === 'urgent') return running.urgent < MAX_URGENT;
    // One batch may always run, so that long searches never hold up the easy genes.
    return running.batch + running.search < this.settings.size || (lane === 'batch' && running.batch === 0);
  }

  private dispatch(): void {
    for (const lane of LANES) {
      while (this.queues[lane].length > 0 && this.hasRoom(lane)) this.start(this.queues[lane].shift()!);
    }
  }

  private start(job: Job): void {
    const { run, indices } = job;
    this.idle = this.idle.filter((thread) => thread.alive);
    const thread = this.idle.pop() ?? new SolverThread(this.settings);
    this.busy.set(thread, job);
    let answered = 0;
    const end = (): void => {
      this.busy.delete(thread);
      if (thread.alive) this.idle.push(thread);
      this.retire(job);
      this.dispatch();
    };
    // Read evidence is large, and the solver has no use for it.
    const genes = indices.map((index) => ({ ...run.genes[index]!, evidence: undefined }));
    thread.run(
      { genes, options: run.options, briefly: job.lane === 'batch', resumeFrom: run.resumeFrom },
      {
        onReply: (reply) => {
          if (reply.kind === 'progress') return run.onProgress?.(indices[0]!, reply.progress);
          const solved: IndexedResult[] = [];
          for (const result of reply.results) {
            const index = indices[answered++]!;
            if (result) solved.push({ index, result });
            else this.enqueue({ run, lane: 'search', indices: [index] });
          }
          if (reply.done) end();
          if (solved.length > 0) run.onResults(solved);
        },
        onLost: (cause, current) => {
          const blamed = Math.max(current, answered);
          this.enqueue({ ...job, indices: indices.filter((_, at) => at >= answered && at !== blamed) });
          end();
          const message = run.cancelled
            ? 'The search was cancelled before it had an answer.'
            : `The solver ${cause} while working on this gene.`;
          run.onResults([{ index: indices[blamed]!, result: unanswered(message, run.cancelled) }]);
        },
      },
    );
  }
}
