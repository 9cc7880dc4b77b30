import type { Reply, Request } from './protocol';
import { SolverThread, type ThreadSettings } from './solver-thread';

export interface PoolSettings extends ThreadSettings {
  /** How many long searches run at once. */
  size: number;
}

/** In order of priority. A batch takes many genes in turn; the others give one gene all the time that it needs. */
const LANES = ['urgent', 'batch', 'search'] as const;
export type Lane = (typeof LANES)[number];

/** Work on `count` genes, which the queue knows only by their indices. */
export interface Order<Result, Progress> {
  count: number;
  signal?: AbortSignal;
  request(indices: number[], lane: Lane): Request;
  /** Stands in for the result of a gene whose worker was lost. There is no cause if it had been cancelled. */
  lost(cause: string | undefined): Result;
  /** Results as they come, in no particular order. */
  onResults(results: { index: number; result: Result }[]): void;
  onProgress?(index: number, progress: Progress): void;
}

interface OpenOrder extends Order<unknown, unknown> {
  cancelled: boolean;
  unfinishedJobs: number;
  finish: () => void;
}

interface Job {
  order: OpenOrder;
  lane: Lane;
  indices: number[];
}

const BATCH_GENES = 256;
const MAX_URGENT = 4;

/** Hands jobs to worker threads, which start when first needed and never keep an idle process alive. */
export class JobQueue {
  private readonly queues: Record<Lane, Job[]> = { urgent: [], batch: [], search: [] };
  private readonly busy = new Map<SolverThread, Job>();
  private readonly orders = new Set<OpenOrder>();
  private idle: SolverThread[] = [];

  constructor(private readonly settings: PoolSettings) {}

  /** Starts a worker ahead of need, so that the first gene does not wait for one. */
  warm(): void {
    if (!this.idle.some((thread) => thread.alive)) this.idle.push(new SolverThread(this.settings));
  }

  /** Lets one more job run at a time. */
  grow(): void {
    this.settings.size++;
    this.dispatch();
  }

  /** Ends every worker now. Calls under way resolve as cancelled. */
  async close(): Promise<void> {
    const threads = [...this.idle.splice(0), ...this.busy.keys()];
    for (const order of this.orders) this.cancel(order);
    await Promise.all(threads.map((thread) => thread.end()));
  }

  /** Resolves when every gene has its result, or the order is cancelled and its workers have stopped. */
  submit<Result, Progress>(given: Order<Result, Progress>, lane: Lane): Promise<void> {
    const { count, signal } = given;
    return new Promise<void>((resolve) => {
      if (count === 0 || signal?.aborted) return resolve();
      const cancel = (): void => this.cancel(order);
      const finish = (): void => {
        signal?.removeEventListener('abort', cancel);
        this.orders.delete(order);
        resolve();
      };
      const order: OpenOrder = { ...given, cancelled: false, unfinishedJobs: 0, finish };
      signal?.addEventListener('abort', cancel);
      this.orders.add(order);
      const indices = Array.from({ length: count }, (_, index) => index);
      for (let start = 0; start < indices.length; start += BATCH_GENES) {
        this.enqueue({ order, lane, indices: indices.slice(start, start + BATCH_GENES) });
      }
      this.dispatch();
    });
  }

  private enqueue(job: Job): void {
    if (job.order.cancelled || job.indices.length === 0) return;
    job.order.unfinishedJobs++;
    this.queues[job.lane].push(job);
  }

  private retire({ order }: Job): void {
    if (--order.unfinishedJobs === 0) order.finish();
  }

  private cancel(order: OpenOrder): void {
    order.cancelled = true;
    for (const [thread, job] of this.busy) if (job.order === order) thread.cancel();
    for (const lane of LANES) {
      for (const job of this.queues[lane]) if (job.order === order) this.retire(job);
      this.queues[lane] = this.queues[lane].filter((job) => job.order !== order);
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
    const { order, indices } = job;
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
    thread.run(order.request(indices, job.lane), {
      onReply: (reply: Reply) => {
        if (reply.kind === 'progress') return order.onProgress?.(indices[answered]!, reply.progress);
        const solved: { index: number; result: unknown }[] = [];
        for (const result of reply.results) {
          const index = indices[answered++]!;
          if (result) solved.push({ index, result });
          else this.enqueue({ order, lane: 'search', indices: [index] });
        }
        if (reply.done) end();
        if (solved.length > 0) order.onResults(solved);
      },
      onLost: (cause, current) => {
        const blamed = Math.max(current, answered);
        this.enqueue({ ...job, indices: indices.filter((_, at) => at >= answered && at !== blamed) });
        end();
        order.onResults([
          { index: indices[blamed]!, result: order.lost(order.cancelled ? undefined : cause) },
        ]);
      },
    });
  }
}
