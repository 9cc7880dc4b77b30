import type { SolvedGene } from '../../src-core/formats/format-genes';
import { EXIT } from './exit-status';
import { type Destination, writeOutputs } from './outputs';
import type { Progress } from './progress';
import type { Summary } from './summary';
import type { CommandContext } from './terminal';

export interface Reporting extends CommandContext {
  progress: Progress;
  summary: Summary;
  /** Files that no output may replace. */
  inputs: readonly (string | undefined)[];
  onGene?: (solved: SolvedGene) => void;
}

/** Writes the genes with a progress bar, and then the summary. Returns the exit status. */
export async function writeAndReport(
  destinations: readonly Destination[],
  batches: AsyncIterable<SolvedGene[]>,
  { terminal, signal, progress, summary, inputs, onGene }: Reporting,
): Promise<number> {
  async function* counted(): AsyncGenerator<SolvedGene[]> {
    for await (const batch of batches) {
      for (const solved of batch) {
        summary.add(solved.gene, solved.result);
        onGene?.(solved);
      }
      if (destinations[0]!.file === undefined && process.stdout.isTTY) terminal.clearProgress();
      yield batch;
      progress.written(summary.genes);
    }
    terminal.clearProgress();
  }

  await writeOutputs(destinations, counted(), { inputs, signal });
  summary.print();
  return summary.failures > 0 ? EXIT.incomplete : EXIT.success;
}
