import type { SendEvent } from '../../../src-core/ipc/channels';
import { geneRow } from '../../../src-core/ipc/gene-row';
import type { OpenGeneState, Notice } from '../../../src-core/ipc/state';
import type { SolveProgress } from '../../../src-core/model/options';
import { currentAnswer, isEdited } from '../../../src-core/project/entry';
import type { Document } from '../document/document';
import { RowFeed } from './row-feed';
import { SwitchFeed } from './switch-feed';

/** What the page is told of a gene that the document does not hold. */
type GeneActivity = Pick<OpenGeneState, 'revision' | 'canUndo' | 'canRedo' | 'estimating' | 'solving'>;

/** Sends the page what it shows of one document: the list's rows, the open gene, and the progress on it. */
export class PageFeed {
  private readonly rows: RowFeed;
  private readonly switches: SwitchFeed;
  private stopped = false;

  constructor(
    private readonly documentId: number,
    private readonly document: Document,
    private readonly send: SendEvent,
    private readonly activityOf: (index: number) => GeneActivity,
  ) {
    this.rows = new RowFeed((indices) => {
      const rows = indices.map((index) => ({
        ...geneRow(document.entries[index]!, index, document.settings),
        switch: this.switches.forRow(index),
      }));
      send('rows', { document: documentId, rows });
    });
    this.switches = new SwitchFeed(document, {
      onChange: (indices) => {
        this.rows.add(indices);
        this.sendOpenGene();
      },
      onFailure: ({ message }) =>
        this.notify('error', `The genes could not be tested for switches (${message}).`),
    });
  }

  sendRow(index: number): void {
    this.sendChanged([index]);
  }

  sendRows(from = 0): void {
    this.sendChanged(
      Array.from({ length: this.document.entries.length - from }, (_, offset) => from + offset),
    );
  }

  /** For when the groups, or the two that are compared, have changed. */
  sendSwitches(): void {
    this.switches.regroup();
    this.sendOpenGene();
  }

  sendOpenGene(): void {
    const { openIndex: index, settings } = this.document;
    if (index === undefined || this.stopped) return;
    const entry = this.document.entry(index);
    const answer = currentAnswer(entry, settings);
    this.send('gene', {
      document: this.documentId,
      index,
      gene: entry.gene,
      edited: isEdited(entry),
      result: answer?.result ?? null,
      switch: this.switches.forGene(index),
      method: answer?.options.method ?? null,
      ...this.activityOf(index),
    });
  }

  sendProgress(index: number, progress: SolveProgress): void {
    this.send('progress', { document: this.documentId, index, progress });
  }

  notify(level: Notice['level'], message: string): void {
    this.send('notice', { level, message });
  }

  /** Sends no more rows or genes, since the page has moved on to another document. */
  stop(): void {
    this.stopped = true;
    this.rows.stop();
    this.switches.stop();
  }

  private sendChanged(indices: number[]): void {
    if (this.stopped) return;
    this.switches.update(indices);
    this.rows.add(indices);
  }
}
