import type { SendEvent } from '../../../src-core/ipc/channels';
import type { SolveOptions } from '../../../src-core/model/options';
import { withFilter } from '../../../src-core/project/entry';
import type { SolverPool } from '../../workers/solver-pool';
import type { Document } from '../document/document';
import { GeneEdits } from '../editing/gene-edits';
import { PageFeed } from '../page/page-feed';
import { DocumentRuns } from '../solving/document-runs';
import { GeneSearches } from '../solving/gene-searches';
import type { ChosenFiles } from './chosen-files';

/** The settings that change a gene's answer, and not just how far the search gets. */
const QUESTION: (keyof SolveOptions)[] = [
  'reweight',
  'ignoreConstraints',
  'demand',
  'balance',
  'model',
  'maxTranscripts',
  'minCount',
  'minShare',
  'minConfidence',
];

/** A document while the window shows it. This joins the parts that work on it, and does what touches them all. */
export class ShownDocument {
  readonly page: PageFeed;
  readonly searches: GeneSearches;
  readonly runs: DocumentRuns;
  readonly edits: GeneEdits;

  constructor(
    /** New with each showing, so that a request meant for an earlier one is told apart. */
    readonly id: number,
    readonly document: Document,
    pool: SolverPool,
    chosenFiles: ChosenFiles,
    send: SendEvent,
    onStateChange: () => void,
  ) {
    this.page = new PageFeed(id, document, send, (index) => ({
      ...this.edits.stateOf(index),
      solving: this.searches.phaseOf(index),
    }));
    this.searches = new GeneSearches(document, pool, this.page);
    this.runs = new DocumentRuns(document, pool, this.page, this.searches, onStateChange);
    this.edits = new GeneEdits(
      document,
      pool,
      this.page,
      (path) => chosenFiles.canRead(path),
      (index) => this.searches.restart(index),
    );
  }

  cancel(scope: 'gene' | 'run' | 'all'): void {
    if (scope !== 'gene') this.runs.cancel();
    if (scope === 'run') return;
    this.searches.cancel(scope);
    this.edits.cancel(scope === 'gene' ? this.document.openIndex : undefined);
  }

  changeSettings(settings: SolveOptions): void {
    const { document, page } = this;
    const before = document.settings;
    const changed = (name: keyof SolveOptions) => settings[name] !== before[name];
    document.settings = settings;
    if (changed('minCount') || changed('minShare') || changed('minConfidence')) {
      for (const entry of document.entries)
        entry.answers = entry.answers.map((old) => withFilter(old, settings));
    }
    if (document.projectPath || document.unsaved) document.markChanged();
    const newQuestion = QUESTION.some(changed);
    if (newQuestion) {
      if (this.runs.current) page.notify('info', 'Solving stopped, because the settings changed.');
      this.runs.cancel();
      this.searches.cancel('all');
      page.sendRows();
    }
    if (document.openIndex !== undefined && (newQuestion || changed('method')))
      void this.searches.search(document.openIndex);
  }

  close(): void {
    this.page.stop();
    this.runs.close();
    this.cancel('all');
  }
}
