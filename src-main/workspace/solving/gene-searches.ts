import type { SolveOptions, SolveProgress } from '../../../src-core/model/options';
import type { GeneResult } from '../../../src-core/model/result';
import { currentAnswer } from '../../../src-core/project/entry';
import type { SolverPool } from '../../workers/solver-pool';
import type { Document } from '../document/document';
import type { PageFeed } from '../page/page-feed';
import { acceptAnswer, LONG_SECONDS } from './accept-answer';
import { searchGene } from './search-gene';

interface SearchUnderWay {
  controller: AbortController;
  phase: SolveProgress['phase'] | null;
  /** The user asked for it, so it goes on while they look at other genes. */
  asked: boolean;
}

/** The searches for single genes that someone is waiting on: at most one per gene, and the comparisons. */
export class GeneSearches {
  private readonly underWay = new Map<number, SearchUnderWay>();
  private comparisons = new AbortController();

  constructor(
    private readonly document: Document,
    private readonly pool: SolverPool,
    private readonly page: PageFeed,
  ) {}

  phaseOf(index: number): SolveProgress['phase'] | null {
    return this.underWay.get(index)?.phase ?? null;
  }

  /** Makes this the open gene, and turns the workers to it. */
  select(index: number): void {
    const { document } = this;
    const entry = document.entry(index);
    const left = document.openIndex;
    if (left !== undefined && left !== index) {
      this.cancelComparisons();
      // One search at most goes on in the background, so that the open gene always finds a worker.
      const stopped = this.underWay.get(left)?.asked
        ? [...this.underWay.keys()].filter((other) => other !== left)
        : [left];
      for (const other of stopped) if (other !== index) this.abandon(other);
    }
    document.openIndex = index;
    if (this.underWay.has(index)) this.page.sendOpenGene();
    else void this.search(index, { method: currentAnswer(entry, document.settings)?.options.method });
  }

  /** Replaces any search of this gene. */
  async search(
    index: number,
    changes: Partial<Pick<SolveOptions, 'method' | 'timeout'>> = {},
    asked = false,
  ): Promise<void> {
    const { document, page } = this;
    const entry = document.entry(index);
    const { method = document.settings.method, timeout = document.settings.timeout } = changes;
    this.abandon(index);
    const search: SearchUnderWay = { controller: new AbortController(), phase: null, asked };
    this.underWay.set(index, search);
    const isLatest = () => this.underWay.get(index) === search;
    const isWatched = () => isLatest() && document.openIndex === index;

    await searchGene(this.pool, entry, { ...document.settings, method, timeout }, asked, {
      signal: search.controller.signal,
      onPhase(phase) {
        search.phase = phase;
        if (isWatched()) page.sendOpenGene();
      },
      onProgress: (progress) => isWatched() && page.sendProgress(index, progress),
      onAnswer(answer) {
        const { result, options, seconds } = answer;
        const abandoned = !isLatest() && result.stopped === 'cancelled' && !options.certainty;
        const provisional = answer.provisional || (abandoned && seconds < LONG_SECONDS);
        acceptAnswer(document, page, index, { ...answer, provisional }, !isLatest());
        if (asked && document.projectPath) document.markChanged(index);
      },
    });
    if (isLatest()) this.underWay.delete(index);
    if (document.openIndex === index) page.sendOpenGene();
  }

  /** What other options would give. The result is not kept, and is `null` if cancelled. */
  async compare(index: number, changes: Partial<SolveOptions>): Promise<GeneResult | null> {
    const { gene } = this.document.entry(index);
    const { signal } = this.comparisons;
    const options = { ...this.document.settings, certainty: false, ...changes };
    const result = await this.pool.solve(gene, options, { urgent: true, signal });
    return signal.aborted ? null : result;
  }

  /** For a gene that has changed, of which no earlier search or comparison speaks. */
  restart(index: number): void {
    this.cancelComparisons();
    void this.search(index);
  }

  /** Stops the open gene's search, or all of them. The best result so far stands. */
  cancel(scope: 'gene' | 'all'): void {
    this.cancelComparisons();
    for (const [index, { controller }] of this.underWay) {
      if (scope === 'all' || index === this.document.openIndex) controller.abort();
    }
  }

  /** Stops a search and forgets it, so that what it still reports counts as superseded. */
  private abandon(index: number): void {
    this.underWay.get(index)?.controller.abort();
    this.underWay.delete(index);
  }

  private cancelComparisons(): void {
    this.comparisons.abort();
    this.comparisons = new AbortController();
  }
}
