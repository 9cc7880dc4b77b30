import type { Gene } from '../../../src-core/model/gene';

export type Direction = 'undo' | 'redo';

/** What one gene has been since its document was shown. Whole genes are kept, so that undoing estimates nothing. */
export class GeneHistory {
  /** Every gene that has stood, by its revision. */
  private readonly revisions: Gene[];
  /** Nearest last. */
  private readonly steps: Record<Direction, Gene[]> = { undo: [], redo: [] };

  constructor(first: Gene) {
    this.revisions = [first];
  }

  get revision(): number {
    return this.revisions.length - 1;
  }

  get present(): Gene {
    return this.revisions.at(-1)!;
  }

  at(revision: number): Gene | undefined {
    return this.revisions[revision];
  }

  can(direction: Direction): boolean {
    return this.steps[direction].length > 0;
  }

  record(edited: Gene): void {
    this.steps.undo.push(this.present);
    this.steps.redo = [];
    this.revisions.push(edited);
  }

  /** Does nothing at the end of the history. */
  travel(direction: Direction): void {
    const gene = this.steps[direction].pop();
    if (!gene) return;
    this.steps[direction === 'undo' ? 'redo' : 'undo'].push(this.present);
    this.revisions.push(gene);
  }
}
