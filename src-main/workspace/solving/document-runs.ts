import type { Outcome } from '../../../src-core/ipc/channels';
import type { SolveOptions } from '../../../src-core/model/options';
import { currentAnswer, sufficientAnswer, type Answer, type Entry } from '../../../src-core/project/entry';
import type { SolverPool } from '../../workers/solver-pool';
import type { Document } from '../document/document';
import type { PageFeed } from '../page/page-feed';
import { acceptAnswer, LONG_SECONDS } from './accept-answer';
import { DocumentRun } from './document-run';
import type { GeneSearches } from './gene-searches';

/** Starts the runs over many of a document's genes, one at a time, and takes in their answers. */
export class DocumentRuns {
  current: DocumentRun | undefined;
  private closed = false;

  constructor(
    private readonly document: Document,
    private readonly pool: SolverPool,
    private readonly page: PageFeed,
    private readonly searches: GeneSearches,
    private readonly onStateChange: () => void,
  ) {}

  /** Solves the genes that lack a result under `options`, and shows that result for the others. */
  solveAll(options: SolveOptions): Promise<Outcome> {
    return this.solveWhere(options, (entry, index) => {
      const answer = sufficientAnswer(entry, options);
      if (answer && answer !== currentAnswer(entry, options)) this.accept(index, answer, false);
      return !answer;
    });
  }

  /** Replaces any run in progress. */
  async solveWhere(
    options: SolveOptions,
    needsSolving: (entry: Entry, index: number) => boolean,
  ): Promise<Outcome> {
    const { document } = this;
    if (this.closed) return 'cancelled';
    this.cancel();
    const run = (this.current = new DocumentRun(options));
    await run.solve(this.pool, document, {
      needsSolving: (index) => needsSolving(document.entry(index), index),
      onAnswer: (index, answer) => this.accept(index, answer, run.cancelled),
      onStateChange: this.onStateChange,
    });
    if (this.current === run) this.current = undefined;
    if (run.done > 0 && (document.projectPath || run.state.seconds >= LONG_SECONDS)) document.markChanged();
    this.onStateChange();
    return run.cancelled ? 'cancelled' : 'done';
  }

  cancel(): void {
    this.current?.cancel();
  }

  /** Stops the run, and starts no other. */
  close(): void {
    this.closed = true;
    this.cancel();
  }

  private accept(index: number, answer: Answer, cancelled: boolean): void {
    acceptAnswer(this.document, this.page, index, answer, cancelled);
    if (index !== this.document.openIndex) return;
    if (cancelled) this.page.sendOpenGene();
    // Selecting it again shows the answer, and goes on to what a run may leave out, such as certainty.
    else this.searches.select(index);
  }
}
