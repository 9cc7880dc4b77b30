import type { SolverPool } from '../../workers/solver-pool';
import type { Document } from '../document/document';
import type { PageFeed } from '../page/page-feed';
import { GeneEditor, type EditingState } from './gene-editor';

const UNTOUCHED: EditingState = { revision: 0, canUndo: false, canRedo: false, estimating: null };

/** Gives each of a document's genes an editor when it is first edited, and passes on what they report. */
export class GeneEdits {
  private readonly editors = new Map<number, GeneEditor>();

  constructor(
    private readonly document: Document,
    private readonly pool: SolverPool,
    private readonly page: PageFeed,
    private readonly canRead: (path: string) => boolean,
    private readonly onEdit: (index: number) => void,
  ) {}

  /** Settles when the edits so far have taken effect or been dropped. `undefined` if none is waiting. */
  get pending(): Promise<unknown> | undefined {
    const pending = [...this.editors.values()].flatMap(({ queue }) => queue.pending ?? []);
    return pending.length > 0 ? Promise.all(pending) : undefined;
  }

  stateOf(index: number): EditingState {
    return this.editors.get(index)?.state ?? UNTOUCHED;
  }

  editorOf(index: number): GeneEditor {
    let editor = this.editors.get(index);
    if (!editor) this.editors.set(index, (editor = this.createEditor(index)));
    return editor;
  }

  /** Drops the waiting edits of one gene, or of all. */
  cancel(only?: number): void {
    for (const [index, { queue }] of this.editors) if (only === undefined || index === only) queue.cancel();
  }

  private createEditor(index: number): GeneEditor {
    const { document, page } = this;
    const { genomeFile, mitochondrialCode } = document.origin.options;
    const genome =
      genomeFile !== undefined && this.canRead(genomeFile) ? { genomeFile, mitochondrialCode } : {};
    return new GeneEditor(document.entry(index), this.pool, genome, {
      onEdit: () => {
        document.markChanged(index);
        page.sendRow(index);
        this.onEdit(index);
      },
      onActivity: () => index === document.openIndex && page.sendOpenGene(),
      onLostConstraints: (count) =>
        page.notify(
          'warning',
          `The gene no longer has the exons or junctions that ${count} of your constraints used, so ` +
            `${count === 1 ? 'that one was' : 'those were'} removed. Undo goes back.`,
        ),
    });
  }
}
