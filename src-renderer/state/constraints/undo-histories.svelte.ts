import type { Constraint } from '../../../src-core/model/constraint';
import type { OpenGeneState } from '../../../src-core/ipc/state';
import { emptyHistory, type History } from './history';

type Edits = History<Constraint[]>;

/** Constraints name nodes by index, so they mean nothing once the gene is rebuilt with other nodes or edges. */
const graphKey = ({ gene }: OpenGeneState) => JSON.stringify([gene.nodes, gene.from, gene.to]);

/** The undo history of each gene that has been edited since the document was opened. */
export class UndoHistories {
  private entries: Record<number, { graph: string; history: Edits }> = $state.raw({});

  of(view: OpenGeneState): Edits {
    const entry = this.entries[view.index];
    return entry && entry.graph === graphKey(view) ? entry.history : emptyHistory();
  }

  keep(view: OpenGeneState, history: Edits): void {
    this.entries = { ...this.entries, [view.index]: { graph: graphKey(view), history } };
  }

  clear(): void {
    this.entries = {};
  }
}
