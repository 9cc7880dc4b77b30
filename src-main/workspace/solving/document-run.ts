import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import type { RunState } from '../../../src-core/ipc/state';
import type { Answer } from '../../../src-core/project/entry';
import type { SolveOptions, SolveProgress } from '../../../src-core/model/options';
import type { SolverPool } from '../../workers/solver-pool';
import type { Document } from '../document/document';

const LOOK_FOR_GENES_MS = 200;

export interface DocumentRunEvents {
  /** Asked once for each gene, when it has been read. */
  needsSolving(index: number): boolean;
  onAnswer(index: number, answer: Answer): void;
  onStateChange(): void;
}

/** Solves many of a document's genes, including those that are still to be read. */
export class DocumentRun {
  private readonly controller = new AbortController();
  private readonly startedAt = performance.now();
  private readonly searches = new Map<number, SolveProgress>();
  private total = 0;
  done = 0;

  constructor(readonly options: SolveOptions) {}

  get cancelled(): boolean {
    return this.controller.signal.aborted;
  }

  get state(): RunState {
    return {
      method: this.options.method,
      done: this.done,
      total: this.total,
      seconds: (performance.now() - this.startedAt) / 1000,
      searches: [...this.searches].map(([index, progress]) => ({ index, progress })),
    };
  }

  cancel(): void {
    this.controller.abort();
  }

  async solve(pool: SolverPool, document: Document, events: DocumentRunEvents): Promise<void> {
    const unfinished: Promise<void>[] = [];
    // Each call to the pool listens for the abort, and a long read makes many.
    setMaxListeners(0, this.controller.signal);
    let next = 0;
    while (!this.cancelled) {
      const indices: number[] = [];
      for (; next < document.entries.length; next++) if (events.needsSolving(next)) indices.push(next);
      unfinished.push(this.submit(pool, document, indices, events));
      if (document.reading !== 'reading') break;
      await setTimeout(LOOK_FOR_GENES_MS);
    }
    await Promise.all(unfinished);
  }

  private submit(
    pool: SolverPool,
    document: Document,
    indices: number[],
    events: DocumentRunEvents,
  ): Promise<void> {
    const { options } = this;
    const genes = indices.map((index) => document.entries[index]!.gene);
    this.total += indices.length;
    events.onStateChange();
    return pool.solveAll(genes, options, {
      signal: this.controller.signal,
      onProgress: (at, progress) => {
        this.searches.set(indices[at]!, progress);
        events.onStateChange();
      },
      onResults: (results) => {
        for (const { index: at, result } of results) {
          const index = indices[at]!;
          events.onAnswer(index, {
            gene: genes[at]!,
            options,
            result,
            seconds: this.searches.get(index)?.seconds ?? 0,
          });
          this.searches.delete(index);
        }
        this.done += results.length;
        events.onStateChange();
      },
    });
  }
}
