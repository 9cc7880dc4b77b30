import type { EstimateProgress } from '../../../src-core/model/estimate';
import type { GeneReads } from '../../../src-core/model/evidence';
import type { Gene } from '../../../src-core/model/gene';
import type { SolverPool } from '../../workers/solver-pool';

interface EstimateUnderWay {
  controller: AbortController;
  progress: EstimateProgress;
}

/** The estimates that edits have started on the workers: at most one per gene. */
export class GeneEstimates {
  private readonly underWay = new Map<number, EstimateUnderWay>();

  constructor(
    private readonly pool: SolverPool,
    /** An estimate has started, advanced or ended with nothing. */
    private readonly onActivity: (index: number) => void,
  ) {}

  progressOf(index: number): EstimateProgress | null {
    return this.underWay.get(index)?.progress ?? null;
  }

  /** Replaces any estimate of this gene. `undefined` if it is cancelled or replaced in its turn. */
  async assemble(index: number, reads: GeneReads): Promise<Gene | undefined> {
    this.underWay.get(index)?.controller.abort();
    const estimate = { controller: new AbortController(), progress: { transcripts: 0, effort: 0 } };
    const { signal } = estimate.controller;
    this.underWay.set(index, estimate);
    this.onActivity(index);
    const assembled = await this.pool.assemble(reads, {
      signal,
      onProgress: (progress) => {
        estimate.progress = progress;
        this.onActivity(index);
      },
    });
    if (this.underWay.get(index) === estimate) this.underWay.delete(index);
    if (!signal.aborted && 'genes' in assembled) return assembled.genes[0];
    this.onActivity(index);
    if (!signal.aborted && 'failure' in assembled)
      throw new Error(`${assembled.failure} The gene is unchanged.`);
    return undefined;
  }

  /** Stops one gene's estimate, or all of them. The genes stay as they were. */
  cancel(only?: number): void {
    for (const [index, { controller }] of this.underWay)
      if (only === undefined || index === only) controller.abort();
  }
}
