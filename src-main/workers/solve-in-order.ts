import { setImmediate } from 'node:timers/promises';
import { isEstimated, type Gene } from '../../src-core/model/gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { loadPool } from './load-pool';
import { solveBriefly } from './solve-briefly';
import type { SolverPool } from './solver-pool';
import { Stopwatch } from './stopwatch';

export interface Solved {
  gene: Gene;
  result: GeneResult;
}

export interface StreamSettings {
  threads: number;
  /** The progress of a long search. */
  onProgress?: (gene: Gene, progress: SolveProgress) => void;
  createPool?: (size: number) => Promise<SolverPool>;
  /** How many edges may wait behind an unfinished gene before reading pauses. */
  backlogEdges?: number;
}

/** The genes of one batch of the input, as their results come in. */
interface Batch {
  genes: Gene[];
  results: GeneResult[];
  edges: number;
  unsolved: number;
}

/** Some 20,000 ordinary genes: enough to keep busy behind a long search, in modest memory. */
const BACKLOG_EDGES = 300_000;
/** How long this thread solves before it looks for signals and workers' replies. */
const TURN_MS = 5;
/** Copying to and from a worker costs this thread a tenth of this; the margin pays for the worker's slow start. */
const WORTH_SENDING_MS_PER_EDGE = 0.004;
/** Until this much time has gone on solving, the code is still being compiled and a new worker would not pay. */
const WARM_UP_MS = 250;
/** With more, this thread's reading is the bottleneck, and it should pass on all else that it can. */
const FEW_THREADS = 3;

/**
 * Solves a stream of genes and yields their results in the same order, holding a bounded number at a time.
 *
 * Most genes are solved in less time than it takes to copy them to a worker, so each gets a moment on this
 * thread first. Those that need longer go to the pool, as do whole batches once that is measured to pay.
 */
export async function* solveInOrder(
  input: AsyncIterable<Gene[]>,
  options: Partial<SolveOptions>,
  settings: StreamSettings,
): AsyncGenerator<Solved[]> {
  const scheduler = new Scheduler(options, settings);
  const backlog: Batch[] = [];
  let edges = 0;
  async function* drain(edgesToKeep: number): AsyncGenerator<Solved[]> {
    for (let first = backlog[0]; first && (first.unsolved === 0 || edges > edgesToKeep); first = backlog[0]) {
      const { genes, results } = first;
      while (first.unsolved > 0) await scheduler.nextResults();
      edges -= backlog.shift()!.edges;
      yield genes.map((gene, index) => ({ gene, result: results[index]! }));
    }
  }

  try {
    for await (const genes of input) {
      const size = genes.reduce((sum, gene) => sum + sizeOf(gene), 0);
      const batch: Batch = {
        genes,
        results: new Array<GeneResult>(genes.length),
        edges: size,
        unsolved: genes.length,
      };
      backlog.push(batch);
      edges += size;
      await scheduler.start(batch);
      yield* drain(settings.backlogEdges ?? BACKLOG_EDGES);
    }
    yield* drain(0);
  } finally {
    await scheduler.close();
  }
}

/** In edges, or what takes as much memory. */
function sizeOf({ from, constraints, evidence }: Gene): number {
  return 4 + from.length + constraints.length + (evidence ? evidence.coverage.depths.length / 8 : 0);
}

/** Decides which thread solves each gene. */
class Scheduler {
  private pool: SolverPool | undefined;
  private jobs = 0;
  private wake = (): void => {};
  private solvingMs = 0;
  /** Recent work on this thread, with the older counting for less. */
  private readonly recent = { ms: 0, edges: 0 };

  constructor(
    private readonly options: Partial<SolveOptions>,
    private readonly settings: StreamSettings,
  ) {}

  /** Resolves when every gene of the batch is either solved or with the pool. */
  async start(batch: Batch): Promise<void> {
    const { genes } = batch;
    for (let next = 0; next < genes.length;) {
      if (this.sendingPays(genes[next]!) && this.jobs < this.settings.threads - 1)
        return this.sendRest(batch, next);
      const turn = new Stopwatch();
      let edges = 0;
      let result: GeneResult | null;
      do {
        const gene = genes[next++]!;
        result = solveBriefly(gene, this.options);
        if (!result) break;
        this.fill(batch, next - 1, result);
        edges += sizeOf(gene);
      } while (next < genes.length && turn.passedMs() < TURN_MS);
      // A hard gene says nothing of how long the easy ones take.
      if (result) this.record(turn.workedMs(), edges);
      else await this.sendHard(batch, next - 1);
      if (next < genes.length) await setImmediate();
    }
  }

  nextResults(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }

  async close(): Promise<void> {
    await this.pool?.close();
  }

  private record(ms: number, edges: number): void {
    const kept = 1 - Math.min(1, ms / WARM_UP_MS) / 2;
    this.solvingMs += ms;
    this.recent.ms = this.recent.ms * kept + ms;
    this.recent.edges = this.recent.edges * kept + edges;
  }

  private sendingPays(gene: Gene): boolean {
    // Workers that assemble reads already keep so few cores busy.
    if (isEstimated(gene) && this.settings.threads <= FEW_THREADS) return false;
    return this.solvingMs > WARM_UP_MS && this.recent.ms > this.recent.edges * WORTH_SENDING_MS_PER_EDGE;
  }

  private async sendHard(batch: Batch, index: number): Promise<void> {
    const gene = batch.genes[index]!;
    const pool = await this.openPool();
    const onProgress = (progress: SolveProgress) => this.settings.onProgress?.(gene, progress);
    const job = this.track(
      pool.solve(gene, this.options, { onProgress }).then((result) => this.fill(batch, index, result)),
    );
    // One thread means one core: this thread rests while the worker searches.
    if (this.settings.threads === 1) await job;
  }

  private async sendRest(batch: Batch, start: number): Promise<void> {
    const genes = batch.genes.slice(start);
    const pool = await this.openPool();
    void this.track(
      pool.solveAll(genes, this.options, {
        onResults: (results) =>
          results.forEach(({ index, result }) => this.fill(batch, start + index, result)),
        onProgress: (index, progress) => this.settings.onProgress?.(genes[index]!, progress),
      }),
    );
  }

  private async track(job: Promise<void>): Promise<void> {
    this.jobs++;
    await job;
    this.jobs--;
  }

  private fill(batch: Batch, index: number, result: GeneResult): void {
    batch.results[index] = result;
    if (--batch.unsolved === 0) this.wake();
  }

  private async openPool(): Promise<SolverPool> {
    const { createPool = loadPool, threads } = this.settings;
    return (this.pool ??= await createPool(threads));
  }
}
