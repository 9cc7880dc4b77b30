import type { GeneItem } from '../../src-core/figure/gene/gene-view';
import type { Gene } from '../../src-core/model/gene';
import type { GeneResult } from '../../src-core/model/result';

export interface Adjustment {
  item: GeneItem;
  observed: number;
  adjusted: number;
}

/** Below this, two counts differ only by the rounding of their sums. */
const TOLERANCE = 1e-9;

/** Every observed count that balancing changed, the largest change first. */
export function adjustmentsOf(gene: Gene, { adjustedCounts }: GeneResult): Adjustment[] {
  if (!adjustedCounts) return [];
  const [entering, leaving] = [gene.to, gene.from].map((ends) => {
    const sums = new Map<number, number>();
    ends.forEach((node, edge) => sums.set(node, (sums.get(node) ?? 0) + adjustedCounts[edge]!));
    return sums;
  });
  const junctions = gene.counts.flatMap((observed, edge): Adjustment[] =>
    observed === null
      ? []
      : [{ item: { kind: 'junction', edge }, observed, adjusted: adjustedCounts[edge]! }],
  );
  const exons = (gene.nodeCounts ?? []).flatMap((observed, node): Adjustment[] => {
    const adjusted = entering!.get(node) ?? leaving!.get(node);
    return observed === null || adjusted === undefined
      ? []
      : [{ item: { kind: 'exon', node }, observed, adjusted }];
  });
  const change = ({ observed, adjusted }: Adjustment) => Math.abs(adjusted - observed);
  return [...junctions, ...exons]
    .filter((each) => change(each) > TOLERANCE)
    .sort((a, b) => change(b) - change(a));
}

/** The sum of all observed counts, against which a correction is large or small. */
export function observedTotal({ counts, nodeCounts = [] }: Gene): number {
  return [...counts, ...nodeCounts].reduce<number>((sum, count) => sum + (count ?? 0), 0);
}
