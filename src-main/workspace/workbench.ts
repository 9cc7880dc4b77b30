import type { Gene } from '../../src-core/model/gene';
import type { Outcome } from '../../src-core/ipc/channels';
import { geneRow } from '../../src-core/ipc/gene-row';
import { currentAnswer, fileAnswer, isCostly, isEdited, withFilter } from '../../src-core/project/entry';
import { sufficientAnswer, type Answer, type Entry } from '../../src-core/project/entry';
import { haveSameGraph } from '../../src-core/project/same-gene';
import type { SolveOptions, SolveProgress } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import type { SolverPool } from '../workers/solver-pool';
import type { Document } from './document';
import { searchGene } from './gene-search';
import type { Host } from './host';
import { RowFeed } from './row-feed';
import { Run } from './run';

/** Solving that took this long is work that the user would not want to lose. */
const LONG_SECONDS = 15;

/** The settings that change a gene's answer, and not just how far the search gets. */
const QUESTION: (keyof SolveOptions)[] = [
  'reweight',
  'ignoreConstraints',
  'demand',
  'balance',
  'minCount',
  'minShare',
];

interface Search {
  index: number;
  controller: AbortController;
  phase: SolveProgress['phase'] | null;
  /** The user asked for it, so it goes on while they look at other genes. */
  asked: boolean;
}

/** A document while it is shown: its searches and runs, and the rows and open gene that the page is sent. */
export class Workbench {
  run: Run | undefined;
  private readonly rows: RowFeed;
  private readonly searches = new Map<number, Search>();
  private comparisons = new AbortController();
  /** Per edited gene: its revision, and the first one that had its present nodes. */
  private readonly revisions = new Map<number, { latest: number; rebuilt: number }>();
  private closed = false;

  constructor(
    readonly id: number,
    readonly document: Document,
    private readonly pool: SolverPool,
    private readonly send: Host['send'],
    private readonly onStateChange: () => void,
  ) {
    this.rows = new RowFeed((indices) => {
      const rows = indices.map((index) => geneRow(document.entries[index]!, index, document.settings));
      send('rows', { document: id, rows });
    });
  }

  entry(index: number): Entry {
    const entry = this.document.entries[index];
    if (!entry) throw new Error(`${this.document.name} has no gene number ${index + 1}.`);
    return entry;
  }

  sendRows(from = 0): void {
    this.rows.add(Array.from({ length: this.document.entries.length - from }, (_, offset) => from + offset));
  }

  sendOpenGene(): void {
    const { openIndex: index, settings } = this.document;
    if (index === undefined || this.closed) return;
    const entry = this.entry(index);
    const answer = currentAnswer(entry, settings);
    this.send('gene', {
      document: this.id,
      index,
      revision: this.revisions.get(index)?.latest ?? 0,
      gene: entry.gene,
      edited: isEdited(entry),
      result: answer?.result ?? null,
      method: answer?.options.method ?? null,
      solving: this.searches.get(index)?.phase ?? null,
    });
  }

  select(index: number): void {
    const entry = this.entry(index);
    const left = this.document.openIndex;
    if (left !== undefined && left !== index) {
      this.cancelComparisons();
      // One search at most goes on in the background, so that the open gene always finds a worker.
      const stopped = this.searches.get(left)?.asked
        ? [...this.searches.keys()].filter((other) => other !== left)
        : [left];
      for (const other of stopped) if (other !== index) this.stopSearch(other);
    }
    this.document.openIndex = index;
    if (this.searches.has(index)) this.sendOpenGene();
    else void this.search(index, { method: currentAnswer(entry, this.document.settings)?.options.method });
  }

  async search(
    index: number,
    changes: Partial<Pick<SolveOptions, 'method' | 'timeout'>> = {},
    asked = false,
  ) {
    const { document } = this;
    const entry = this.entry(index);
    const { method = document.settings.method, timeout = document.settings.timeout } = changes;
    this.stopSearch(index);
    const search: Search = { index, controller: new AbortController(), phase: null, asked };
    this.searches.set(index, search);
    const isLatest = () => this.searches.get(index) === search;
    const isWatched = () => isLatest() && document.openIndex === index;

    await searchGene(this.pool, entry, { ...document.settings, method, timeout }, asked, {
      signal: search.controller.signal,
      onPhase: (phase) => {
        search.phase = phase;
        if (isWatched()) this.sendOpenGene();
      },
      onProgress: (progress) => isWatched() && this.send('progress', { document: this.id, index, progress }),
      onAnswer: (answer) => {
        const { result, options, seconds } = answer;
        const abandoned = !isLatest() && result.stopped === 'cancelled' && !options.certainty;
        const provisional = answer.provisional || (abandoned && seconds < LONG_SECONDS);
        this.file(index, { ...answer, provisional }, !isLatest());
        if (asked && document.projectPath) document.markChanged(index);
      },
    });
    if (isLatest()) this.searches.delete(index);
    if (document.openIndex === index) this.sendOpenGene();
  }

  async compare(index: number, changes: Partial<SolveOptions>): Promise<GeneResult | null> {
    const { gene } = this.entry(index);
    const { signal } = this.comparisons;
    const options = { ...this.document.settings, certainty: false, ...changes };
    const result = await this.pool.solve(gene, options, { urgent: true, signal });
    return signal.aborted ? null : result;
  }

  /** Solves the genes that lack a result under `options`, and shows that result for the others. */
  solveAll(options: SolveOptions): Promise<Outcome> {
    return this.solveWhere(options, (entry, index) => {
      const answer = sufficientAnswer(entry, options);
      if (answer && answer !== currentAnswer(entry, options)) this.fileFromRun(index, answer, false);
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
    this.run?.cancel();
    const run = (this.run = new Run(options));
    await run.solve(this.pool, document, {
      needsSolving: (index) => needsSolving(this.entry(index), index),
      onAnswer: (index, answer) => this.fileFromRun(index, answer, run.cancelled),
      onStateChange: this.onStateChange,
    });
    if (this.run === run) this.run = undefined;
    if (run.done > 0 && (document.projectPath || run.state.seconds >= LONG_SECONDS)) document.markChanged();
    this.onStateChange();
    return run.cancelled ? 'cancelled' : 'done';
  }

  cancel(scope: 'gene' | 'run' | 'all'): void {
    if (scope !== 'gene') this.run?.cancel();
    if (scope === 'run') return;
    this.cancelComparisons();
    for (const { index, controller } of this.searches.values()) {
      if (scope === 'all' || index === this.document.openIndex) controller.abort();
    }
  }

  changeSettings(settings: SolveOptions): void {
    const { document } = this;
    const changed = (name: keyof SolveOptions) => settings[name] !== before[name];
    const before = document.settings;
    document.settings = settings;
    if (changed('minCount') || changed('minShare')) {
      for (const entry of document.entries)
        entry.answers = entry.answers.map((old) => withFilter(old, settings));
    }
    if (document.projectPath || document.unsaved) document.markChanged();
    const newQuestion = QUESTION.some(changed);
    if (newQuestion) {
      if (this.run)
        this.send('notice', { level: 'info', message: 'Solving stopped, because the settings changed.' });
      this.cancel('all');
      this.sendRows();
    }
    if (document.openIndex !== undefined && (newQuestion || changed('method')))
      void this.search(document.openIndex);
  }

  /** Whether node numbers from that revision of a gene still mean the same exons. */
  hasNodesOf(index: number, revision: number): boolean {
    return revision >= (this.revisions.get(index)?.rebuilt ?? 0);
  }

  replaceGene(index: number, gene: Gene): void {
    const entry = this.entry(index);
    if (gene === entry.gene) return;
    const { latest = 0, rebuilt = 0 } = this.revisions.get(index) ?? {};
    this.revisions.set(index, {
      latest: latest + 1,
      rebuilt: haveSameGraph(gene, entry.gene) ? rebuilt : latest + 1,
    });
    entry.gene = gene;
    this.document.markChanged(index);
    this.cancelComparisons();
    this.rows.add([index]);
    void this.search(index);
  }

  close(): void {
    this.closed = true;
    this.cancel('all');
    this.rows.stop();
  }

  private file(index: number, answer: Answer, superseded: boolean): void {
    const { gene, result } = answer;
    const { settings } = this.document;
    if (result.status === 'undecided' && result.stopped === 'cancelled') return;
    fileAnswer(this.entry(index), answer, settings, superseded);
    // An earlier result outranks the failure of a worker, which would otherwise go unmentioned.
    const failed = result.status === 'undecided' && !result.stopped && !superseded;
    if (failed && currentAnswer(this.entry(index), settings)?.result.status !== 'undecided') {
      this.send('notice', { level: 'warning', message: `${gene.name ?? gene.id}: ${result.message}` });
    }
    if (answer.seconds >= LONG_SECONDS) this.document.markChanged(index);
    else if (isCostly(answer)) this.document.includeInJournal(index);
    this.rows.add([index]);
  }

  private fileFromRun(index: number, answer: Answer, cancelled: boolean): void {
    this.file(index, answer, cancelled);
    if (index !== this.document.openIndex) return;
    if (cancelled) this.sendOpenGene();
    else this.select(index);
  }

  private stopSearch(index: number): void {
    this.searches.get(index)?.controller.abort();
    this.searches.delete(index);
  }

  private cancelComparisons(): void {
    this.comparisons.abort();
    this.comparisons = new AbortController();
  }
}
