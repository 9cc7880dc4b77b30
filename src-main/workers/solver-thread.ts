import type { Worker, WorkerOptions } from 'node:worker_threads';
import { CANCELLED, CELL_COUNT, CURRENT, HEARTBEAT, type Reply, type Request } from './protocol';

export interface ThreadSettings {
  createWorker: (options: WorkerOptions) => Worker;
  /** A worker's JavaScript heap. The search's tables lie outside it and have their own cap. */
  heapMb: number;
  /** How long a busy worker may show no life before it is ended. */
  silenceMs: number;
  /** The same, once it has been told to stop. */
  cancelledSilenceMs: number;
}

export interface ThreadListener {
  onReply(reply: Reply): void;
  /** The thread is gone. `current` is the index in the request of the gene that it was solving. */
  onLost(cause: string, current: number): void;
}

const WATCH_EVERY_MS = 100;

/** One worker, watched: every request ends in either a last reply or a loss. */
export class SolverThread {
  alive = true;
  private readonly cells = new Int32Array(new SharedArrayBuffer(CELL_COUNT * Int32Array.BYTES_PER_ELEMENT));
  private readonly worker: Worker | undefined;
  private listener: ThreadListener | undefined;
  private watchdog: NodeJS.Timeout | undefined;

  constructor(private readonly settings: ThreadSettings) {
    try {
      this.worker = this.startWorker();
    } catch (error) {
      // The system may refuse another thread. Like any other loss, that is reported later.
      setImmediate(() => void this.end(`could not start (${(error as Error).message})`));
    }
  }

  run(request: Request, listener: ThreadListener): void {
    this.listener = listener;
    Atomics.store(this.cells, CANCELLED, 0);
    Atomics.store(this.cells, CURRENT, 0);
    this.worker?.postMessage(request);
    this.watch();
  }

  cancel(): void {
    Atomics.store(this.cells, CANCELLED, 1);
  }

  async end(cause = 'was closed'): Promise<void> {
    if (!this.alive) return;
    this.alive = false;
    this.release()?.onLost(cause, Atomics.load(this.cells, CURRENT));
    await this.worker?.terminate();
  }

  private startWorker(): Worker {
    const worker = this.settings.createWorker({
      workerData: this.cells,
      resourceLimits: { maxOldGenerationSizeMb: this.settings.heapMb },
    });
    worker.on('message', (reply: Reply) => {
      const listener = reply.kind === 'results' && reply.done ? this.release() : this.listener;
      listener?.onReply(reply);
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const outOfMemory = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      void this.end(outOfMemory ? 'ran out of memory' : `failed (${error.message})`);
    });
    worker.on('exit', (code) => void this.end(`ended unexpectedly (status ${code})`));
    worker.unref();
    return worker;
  }

  /** The timer also keeps the process alive for as long as there is work, and no longer. */
  private watch(): void {
    let heartbeat = Atomics.load(this.cells, HEARTBEAT);
    // Counting ticks, not reading the clock, forgives the time for which the computer slept.
    let silentMs = 0;
    this.watchdog = setInterval(() => {
      const latest = Atomics.load(this.cells, HEARTBEAT);
      silentMs = latest === heartbeat ? silentMs + WATCH_EVERY_MS : 0;
      heartbeat = latest;
      const cancelled = Atomics.load(this.cells, CANCELLED) !== 0;
      const limit = cancelled ? this.settings.cancelledSilenceMs : this.settings.silenceMs;
      if (silentMs >= limit) void this.end('stopped answering');
    }, WATCH_EVERY_MS);
  }

  private release(): ThreadListener | undefined {
    const listener = this.listener;
    this.listener = undefined;
    clearInterval(this.watchdog);
    return listener;
  }
}
