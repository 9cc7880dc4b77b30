import { takesLimit } from '../../src-core/model/count-model';
import { estimateOf, type Gene } from '../../src-core/model/gene';
import type { SolveOptions } from '../../src-core/model/options';
import type { GeneResult } from '../../src-core/model/result';
import { counted } from './amounts';
import type { Terminal } from './terminal';

export type ModelFlags = Pick<SolveOptions, 'model' | 'maxTranscripts'>;

/** Counts what the models for noisy counts did. */
export class ModelSummary {
  private readonly unexplained = { genes: 0, junctions: 0, exons: 0 };
  private readonly genes = { fitted: 0, effortSpent: 0, least: 0, notLeast: 0, inFloats: 0, exempt: 0 };

  constructor(private readonly flags: ModelFlags) {}

  /** Tells whether it has counted the gene's status, which then says nothing of the fewest transcripts. */
  add(gene: Gene, { status, model }: GeneResult): boolean {
    const { genes, unexplained } = this;
    if (estimateOf(gene) ?? gene.countRanges) genes.exempt++;
    if (!model) return false;
    if (model.unexplained ?? model.unexplainedNodes) unexplained.genes++;
    unexplained.junctions += model.unexplained?.length ?? 0;
    unexplained.exons += model.unexplainedNodes?.length ?? 0;
    if (model.effortSpent) genes.effortSpent++;
    if (model.proof === 'floating-point' && (status === 'optimal' || status === 'infeasible'))
      genes.inFloats++;
    if (model.objective !== undefined) genes[status === 'optimal' ? 'least' : 'notLeast']++;
    else if (model.name === 'fit' && status === 'feasible') genes.fitted++;
    else return false;
    return true;
  }

  warn(terminal: Terminal): void {
    const { genes, junctions, exons } = this.unexplained;
    const { model = 'nearest', maxTranscripts } = this.flags;
    if (genes > 0) {
      const parts = [junctions > 0 && counted(junctions, 'junction'), exons > 0 && counted(exons, 'exon')];
      terminal.warn(
        `No transcript explains the reads of ${parts.filter(Boolean).join(' and ')}, in ${counted(genes, 'gene')}. ` +
          '--format jsonl names them.',
      );
    }
    if (model !== 'nearest' && this.genes.exempt > 0)
      terminal.warn(
        `--model does not apply to ${counted(this.genes.exempt, 'gene')} from reads or with intervals.`,
      );
    if (maxTranscripts && !takesLimit(model))
      terminal.warn('--max-transcripts applies only to --model errors and --model path-error.');
  }

  rows(): [count: number, label: string][] {
    const { genes } = this;
    const objective = this.flags.model === 'errors' ? 'error' : 'slack';
    return [
      [genes.fitted, 'estimated from noisy counts, so not proved'],
      [genes.effortSpent, 'whose estimate reached its limit on effort'],
      [genes.least, `proved to have the least ${objective}`],
      [genes.notLeast, `valid, but not proved to have the least ${objective}`],
    ];
  }

  /** Of the genes in other rows. */
  proofRow(): [count: number, label: string] {
    return [this.genes.inFloats, 'whose proof rests on floating point'];
  }
}
