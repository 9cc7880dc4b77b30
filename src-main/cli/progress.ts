import type { Gene } from '../../src-core/model/gene';
import type { SolveProgress } from '../../src-core/model/options';
import type { ReadEvents } from '../files/read-events';
import { counted } from './amounts';
import type { Terminal } from './terminal';

/** A search that has not reported for this long is over. */
const SEARCH_SHOWN_MS = 500;

/** What the progress bar says: how much has been read and written, and how the longest search is going. */
export class Progress {
  readonly events: ReadEvents = {
    onWarning: (message) => this.terminal.warn(message),
    onProgress: (fraction) => {
      this.fraction = fraction;
      this.show();
    },
  };
  private fraction = 0;
  private genesRead = 0;
  private genesWritten = 0;
  private search: { gene: Gene; progress: SolveProgress; until: number } | undefined;

  constructor(private readonly terminal: Terminal) {}

  async *counting(batches: AsyncIterable<Gene[]>): AsyncGenerator<Gene[]> {
    for await (const genes of batches) {
      this.genesRead += genes.length;
      yield genes;
    }
  }

  written(genes: number): void {
    this.genesWritten = genes;
    this.show();
  }

  searching(gene: Gene, progress: SolveProgress): void {
    const shown = this.currentSearch();
    if (!shown || shown.gene === gene)
      this.search = { gene, progress, until: performance.now() + SEARCH_SHOWN_MS };
    this.show();
  }

  private currentSearch() {
    return this.search && performance.now() < this.search.until ? this.search : undefined;
  }

  private show(): void {
    // Reading runs ahead of a long search, and the bar should not.
    const finished = this.genesRead > 0 ? this.genesWritten / this.genesRead : 1;
    this.terminal.showProgress(this.fraction * finished, () => {
      const search = this.currentSearch();
      if (!search) return `${counted(this.genesWritten, 'gene')} done`;
      const { phase, lowerBound, upperBound, seconds } = search.progress;
      const bounds = upperBound === null ? `at least ${lowerBound}` : `${lowerBound} to ${upperBound}`;
      const state = phase === 'certainty' ? 'looking for ties' : `${bounds} transcripts`;
      return `${search.gene.id}: ${state}, ${seconds.toFixed(0)} s`;
    });
  }
}
