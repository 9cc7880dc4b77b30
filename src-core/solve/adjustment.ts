import type { Flow } from '../graph/flow';
import type { Gene } from '../model/gene';
import { isNearlyWhole } from '../graph/scale';
import type { GeneResult } from '../model/result';

/** How the decomposed flow, in whole units of `1 / scale`, differs from the counts: by balancing, or by rounding to those units. */
export function adjustmentOf(
  gene: Gene,
  flow: Flow,
  scale: number,
): Pick<GeneResult, 'correction' | 'adjustedCounts'> {
  const change = (counts: readonly (number | null)[], amounts: readonly number[]) =>
    counts.reduce<number>((sum, count, index) => {
      if (count === null) return sum;
      const scaled = count * scale;
      return sum + Math.abs((isNearlyWhole(scaled) ? Math.round(scaled) : scaled) - amounts[index]!);
    }, 0);
  const onEdges = change(gene.counts, flow.edges);
  const correction = (onEdges + change(gene.nodeCounts ?? [], flow.through)) / scale;
  if (onEdges === 0 && !gene.counts.includes(null)) return { correction };
  return { correction, adjustedCounts: flow.edges.map((amount) => amount / scale) };
}
