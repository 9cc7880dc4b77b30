import type { Gene } from '../../src-core/model/gene';
import { sumOf } from '../../src-core/model/sum';
import { assembleLocus } from '../../src-core/reads/assemble-gene';
import type { PreparedLocus } from '../../src-core/reads/loci/locus-context';
import { loadPool } from './load-pool';
import type { SolverPool } from './solver-pool';

export interface AssemblySettings {
  /** With more than one, up to so many workers assemble, while this thread reads and writes. */
  threads: number;
  /** The genes will only be exported, and so may come without their coverage and chains. */
  forExport?: boolean;
  createPool?: (size: number) => Promise<SolverPool>;
  /** Workers take a moment to start, which pays only in a run that has spent this long on assembly. */
  warmUpMs?: number;
}

const WARM_UP_MS = 40;
/**
 * Each worker compiles all the code for itself, which takes over a second of a core. So this thread's core gets one
 * only after it has stood idle for as long.
 */
const IDLE_MS_BEFORE_LAST_WORKER = 1500;
/** Either makes some tens of milliseconds of work: enough to be worth a message, and little enough to share out evenly. */
const BATCH = { loci: 12, bytes: 1 << 20 };
/** Reading pauses when so much waits for the workers, or so many batches wait behind a slow one. That bounds the memory. */
const MOST = { bytesPerWorker: 16 << 20, batches: 256 };

const bytesOf = (loci: readonly PreparedLocus[]) =>
  sumOf(loci, ({ fragments, genome }) => fragments.rows.byteLength + (genome?.bases.length ?? 0));

/** The batches that were sent to the pool, in their order. */
class SentBatches {
  private readonly waiting: { genes?: Gene[] }[] = [];
  private bytes = 0;
  private idleMs = 0;
  private isClosed = false;
  private failure: { cause: unknown } | undefined;
  private wake = (): void => {};

  constructor(
    private readonly pool: SolverPool,
    private readonly settings: AssemblySettings,
  ) {}

  send(loci: PreparedLocus[]): void {
    const batch: { genes?: Gene[] } = {};
    this.waiting.push(batch);
    this.bytes += bytesOf(loci);
    void this.pool
      .assembleLoci(loci, this.settings.forExport ?? false)
      .then((results) => {
        if (this.isClosed) return;
        // The locus of a lost worker gets a second try here, where a fault stops the run with its cause.
        batch.genes = results.flatMap((result, index) =>
          'genes' in result ? result.genes : assembleLocus(loci[index]!),
        );
        this.bytes -= bytesOf(loci);
      })
      .catch((cause: unknown) => (this.failure ??= { cause }))
      .finally(() => this.wake());
  }

  /** Yields those that are done, and waits until there is room for more, or with `toTheEnd` until all are. */
  async *finished(toTheEnd = false): AsyncGenerator<Gene[]> {
    const { waiting } = this;
    while (waiting.length > 0) {
      if (this.failure) throw this.failure.cause;
      if (waiting[0]!.genes) yield waiting.shift()!.genes!;
      else if (toTheEnd || this.isFull) await this.nextBatch();
      else return;
    }
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.pool.close();
  }

  private async nextBatch(): Promise<void> {
    const began = performance.now();
    const left = IDLE_MS_BEFORE_LAST_WORKER - this.idleMs;
    await new Promise<void>((resolve) => (this.wake = resolve));
    const waited = performance.now() - began;
    this.idleMs += waited;
    if (left > 0 && waited >= left) this.pool.grow();
  }

  private get isFull(): boolean {
    const { threads } = this.settings;
    // However large the loci are, each worker may have one.
    const hasWorkForAll = this.waiting.filter(({ genes }) => !genes).length >= threads;
    return (
      this.waiting.length > MOST.batches || (hasWorkForAll && this.bytes > MOST.bytesPerWorker * threads)
    );
  }
}

/** Assembles a stream of loci, and yields their genes in order. Assembly is deterministic, so the thread does not matter. */
export async function* assembleOnWorkers(
  loci: AsyncIterable<PreparedLocus>,
  settings: AssemblySettings,
): AsyncGenerator<Gene[]> {
  const { threads, createPool = loadPool, warmUpMs = WARM_UP_MS } = settings;
  let sent: SentBatches | undefined;
  let batch: PreparedLocus[] = [];
  let spentMs = 0;
  try {
    for await (const locus of loci) {
      if (threads === 1 || spentMs < warmUpMs) {
        const began = performance.now();
        const genes = assembleLocus(locus);
        spentMs += performance.now() - began;
        yield genes;
        continue;
      }
      sent ??= new SentBatches(await createPool(threads - 1), settings);
      if (batch.push(locus) < BATCH.loci && bytesOf(batch) < BATCH.bytes) continue;
      sent.send(batch);
      batch = [];
      yield* sent.finished();
    }
    sent?.send(batch);
    if (sent) yield* sent.finished(true);
  } finally {
    await sent?.close();
  }
}
