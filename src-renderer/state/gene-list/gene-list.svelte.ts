import type { GeneRow } from '../../../src-core/ipc/state';
import { session } from '../session.svelte';
import {
  FILE_ORDER,
  USUAL_FILTER,
  filterRows,
  isAboutSwitches,
  sortRows,
  stepFrom,
  type Filter,
  type Sort,
} from './query';
import { summarise } from './summary';

/** During a run rows pour in, and each redraw filters and counts the whole file. */
const REDRAW_MS = 200;

class GeneList {
  /** By gene index, as last drawn. */
  rows: readonly GeneRow[] = $state.raw([]);
  filter: Filter = $state.raw(USUAL_FILTER);
  sort: Sort = $state.raw(FILE_ORDER);
  /** Moves at once, ahead of the gene itself. */
  selected: number | null = $state(null);

  private latest: GeneRow[] = [];
  private pause: ReturnType<typeof setTimeout> | undefined;
  private behind = false;
  private selecting = false;
  /** Renewed only when a sort key may have changed: results do not move a list that is sorted by name. */
  private rowsToSort: readonly GeneRow[] = $state.raw([]);

  private readonly order = $derived.by(() => {
    const byResult = ['reads', 'transcripts', 'status', 'confidence', 'switch'].includes(this.sort.by);
    return sortRows(byResult ? this.rows : this.rowsToSort, this.sort);
  });
  readonly shown = $derived(filterRows(this.rows, this.order, this.filter));
  /** Whether the rows give each gene's change and q-value, in place of its reads and transcripts. */
  readonly showsSwitches = $derived(isAboutSwitches(this.filter, this.sort));
  readonly summary = $derived(summarise(this.rows));

  receive(rows: readonly GeneRow[]): void {
    for (const row of rows) this.latest[row.index] = row;
    this.behind = true;
    if (this.pause === undefined) this.redraw();
  }

  clear({ keepQuery }: { keepQuery: boolean }): void {
    clearTimeout(this.pause);
    this.pause = undefined;
    this.latest = [];
    this.rows = this.rowsToSort = [];
    this.selected = null;
    if (!keepQuery) [this.filter, this.sort] = [USUAL_FILTER, FILE_ORDER];
  }

  /** Ahead of `rows`, which wait for the next redraw. */
  get received(): readonly GeneRow[] {
    return this.latest;
  }

  changeFilter(change: Partial<Filter>): void {
    this.filter = { ...this.filter, ...change };
  }

  /** One request is in flight at a time, so a held arrow key skips the genes that it passes. */
  async select(index: number): Promise<void> {
    if (index === this.selected) return;
    this.selected = index;
    if (this.selecting) return;
    this.selecting = true;
    let asked: { document: number; index: number } | undefined;
    while (session.document && this.selected !== null) {
      if (asked?.document === session.document.id && asked.index === this.selected) break;
      asked = { document: session.document.id, index: this.selected };
      await session.request('selectGene', asked);
    }
    this.selecting = false;
  }

  /** The main process has opened this gene, as it does on restoring a project. */
  follow(index: number): void {
    if (!this.selecting) this.selected = index;
  }

  step(steps: number): void {
    const index = stepFrom(this.shown, this.selected, steps);
    if (index !== undefined) void this.select(index);
  }

  private redraw(): void {
    this.pause = undefined;
    if (!this.behind) return;
    this.behind = false;
    this.rows = this.latest.slice();
    if (this.rows.length !== this.rowsToSort.length) this.rowsToSort = this.rows;
    this.pause = setTimeout(() => this.redraw(), REDRAW_MS);
  }
}

export const geneList = new GeneList();
