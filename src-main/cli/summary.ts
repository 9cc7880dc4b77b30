import { withCommas } from '../../src-core/formats/text/limits';
import { isEstimated, type Gene } from '../../src-core/model/gene';
import { topologicalOrder } from '../../src-core/graph/order';
import type { GeneResult } from '../../src-core/model/result';
import { unfinishedEstimate } from '../../src-core/transcripts/certainty-wording';
import { counted, rounded } from './amounts';
import { LeftOut, type FilterFlags } from './left-out';
import { ModelSummary, type ModelFlags } from './model-summary';
import type { Terminal } from './terminal';

const MAX_NAMED_GENES = 20;

/** Why a gene has no transcripts, with its name; `undefined` if it has some. */
export function describeFailure(gene: Gene, result: GeneResult): string | undefined {
  if (result.transcripts.length > 0 || result.leftOut?.length) return undefined;
  if (result.status === 'invalid') return result.message;
  const empty = gene.countRanges
    ? 'all its intervals allow 0, so it needs no transcript.'
    : 'it has no reads.';
  return `Gene ${gene.id}: ${result.message ?? empty}`;
}

/** Counts what a run did, and names the first genes that it failed on. */
export class Summary {
  genes = 0;
  failures = 0;
  private readonly statuses = { optimal: 0, feasible: 0, infeasible: 0, undecided: 0, invalid: 0 };
  private transcripts = 0;
  private timedOut = 0;
  private readonly adjusted = { genes: 0, change: 0 };
  private readonly estimated = { genes: 0, unfinished: 0 };
  private readonly leftOut: LeftOut;
  private readonly models: ModelSummary;
  private readonly certainty = { unique: 0, tied: 0, unsettled: 0, certain: 0 };

  constructor(
    private readonly terminal: Terminal,
    private readonly flags: FilterFlags & ModelFlags & { certainty?: boolean } = {},
  ) {
    this.leftOut = new LeftOut(flags);
    this.models = new ModelSummary(flags);
  }

  add(gene: Gene, result: GeneResult | undefined): void {
    this.genes++;
    if (!result) {
      // The writer has warned of it.
      if (gene.problem || topologicalOrder(gene).length < gene.nodes.length) this.failures++;
      return;
    }
    const failure = describeFailure(gene, result);
    if (failure !== undefined && ++this.failures <= MAX_NAMED_GENES) this.terminal.warn(failure);
    this.transcripts += this.leftOut.add(gene, result).length;
    const isCounted = this.models.add(gene, result);
    if (isEstimated(gene) && failure === undefined) {
      this.estimated.genes++;
      if (unfinishedEstimate(gene)) this.estimated.unfinished++;
      return;
    }
    if (!isCounted) this.statuses[result.status]++;
    if (result.stopped === 'timeout') this.timedOut++;
    if (result.correction > 0 && !isEstimated(gene) && !result.model) {
      this.adjusted.genes++;
      this.adjusted.change += result.correction;
    }
    if (result.unique !== undefined && failure === undefined) {
      this.certainty[result.unique === null ? 'unsettled' : result.unique ? 'unique' : 'tied']++;
      for (const { certain } of result.transcripts) if (certain) this.certainty.certain++;
    }
  }

  /** Changes to the data are warnings, so that `--quiet` does not hide them. */
  print(): void {
    const { terminal, adjusted, estimated, flags } = this;
    const solved = this.rows().some(([count]) => count > 0);
    if (solved && this.failures > MAX_NAMED_GENES) {
      const more = counted(this.failures - MAX_NAMED_GENES, 'more gene');
      terminal.warn(`No transcripts for ${more}. --format jsonl gives the cause for each.`);
    }
    if (adjusted.genes > 0) {
      terminal.warn(
        `The counts of ${counted(adjusted.genes, 'gene')} did not add up, and were adjusted by ` +
          `${rounded(adjusted.change)} in all. --no-balance refuses such genes instead. ` +
          'For noisy counts, --model fit finds the true transcripts far more often.',
      );
    }
    this.models.warn(terminal);
    if (estimated.genes > 0 && (flags.certainty || flags.onlyCertain)) {
      terminal.warn(
        'Transcripts from reads are estimated, and "certain" describes only their fitted counts. ' +
          'Their confidence is the figure to read, and --min-confidence filters by it.',
      );
    }
    this.leftOut.print(terminal);
    const found = solved ? `, ${counted(this.transcripts, 'transcript')}` : '';
    terminal.note(`${counted(this.genes, 'gene')}${found}, in ${process.uptime().toFixed(1)} s`);
    for (const [count, label] of this.rows()) {
      if (count > 0) terminal.note(`  ${withCommas(count).padStart(withCommas(this.genes).length)} ${label}`);
    }
    if (this.certainty.certain > 0) {
      const counts = adjusted.genes > 0 ? 'these counts, SOME OF THEM ADJUSTED,' : 'these counts';
      terminal.note(
        `${counted(this.certainty.certain, 'transcript')} certain, given ${counts} and the fewest transcripts`,
      );
    }
  }

  private rows(): [count: number, label: string][] {
    const { statuses, certainty, estimated } = this;
    return [
      [estimated.genes, 'estimated from reads, so not proved'],
      [estimated.unfinished, 'whose estimate did not finish'],
      ...this.models.rows(),
      [statuses.optimal, 'proved minimum'],
      [statuses.feasible, 'valid, but not proved minimum'],
      [statuses.infeasible, 'infeasible: the constraints cannot all hold'],
      [statuses.undecided, 'undecided'],
      [statuses.invalid, 'invalid'],
      this.models.proofRow(),
      [this.timedOut, 'stopped at the time limit; a larger --timeout may settle more'],
      [certainty.unique, 'with one smallest answer'],
      [certainty.tied, 'with a tie between smallest answers'],
      [certainty.unsettled, 'whose certainty is not settled'],
    ];
  }
}
