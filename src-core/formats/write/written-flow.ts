import { adjacencyOf, edgesAlong } from '../../graph/adjacency';
import type { Gene } from '../../model/gene';
import { wholeCounts } from '../../graph/scale';
import type { SolveOptions } from '../../model/options';
import type { GeneResult } from '../../model/result';
import { solveGene } from '../../solve/solve-gene';
import type { WriteOptions } from './writer';

/** Catfish's time grows with the size of the counts, so a gene's heaviest path keeps only four digits. */
const LEAST_HEAVIEST = 1000;

/** The counts that a graph file is given. */
export interface WrittenFlow {
  counts: (number | null)[];
  nodeCounts?: (number | null)[];
  correction: number;
  /** What the gene's own counts were multiplied by. */
  scale: number;
}

/** The counts as Sluice would decompose them; with `whole`, scaled and rounded so that they stay a flow. */
export function writtenFlowOf(
  gene: Gene,
  { whole, balance = true, model }: Pick<WriteOptions, 'balance' | 'model'> & { whole: boolean },
): WrittenFlow {
  const result = anyDecomposition(gene, { balance, model: model === 'fit' ? model : 'nearest' });
  const counts = result.adjustedCounts ?? gene.counts;
  const flow = { counts, nodeCounts: gene.nodeCounts, correction: result.correction, scale: 1 };
  const exactScale = whole ? (wholeCounts({ ...gene, counts })?.scale ?? 1) : 1;
  if (exactScale === 1 || result.transcripts.length === 0) return flow;

  let scale = 1;
  while (scale < exactScale && result.transcripts[0]!.weight * scale < LEAST_HEAVIEST) scale *= 10;
  const rounded = counts.map(() => 0);
  const nodeCounts = gene.nodes.map(() => 0);
  const adjacency = adjacencyOf(gene);
  for (const { weight, path } of result.transcripts) {
    // Rounding whole paths keeps the flow, and rounding them up keeps every junction and demand.
    const units = Math.ceil(weight * scale * (1 - 1e-12));
    for (const edge of edgesAlong(gene, adjacency, path)) rounded[edge]! += units;
    nodeCounts[path[0]!] = units;
  }
  return { ...flow, counts: rounded, nodeCounts, scale };
}

/** Constraints that cannot be met do not stop the balancing. */
function anyDecomposition(gene: Gene, balancing: Partial<SolveOptions>): GeneResult {
  const options = { method: 'heuristic', ...balancing, minCount: 0, minShare: 0, minConfidence: 0 } as const;
  const result = solveGene(gene, options);
  return result.transcripts.length > 0 ? result : solveGene(gene, { ...options, ignoreConstraints: true });
}
