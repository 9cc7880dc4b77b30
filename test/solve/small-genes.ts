import { allPaths } from './exhaustive';
import { bubblePath, pieceOf, plantedGene, seeded, skippingPath } from './random-genes';

export const KINDS = ['none', 'subpaths', 'total', 'single', 'pairs', 'mixed'] as const;

/** A gene small enough for exhaustive search. Its constraints come from any path, so some cannot be met. */
export function smallGene(seed: number, kind: (typeof KINDS)[number]) {
  const below = seeded(seed);
  const [bubbles, exons] = [2 + below(2), 3 + below(2)];
  const shapes = [
    () => bubblePath(below, bubbles),
    () => bubblePath(below, 2, 3),
    () => skippingPath(below, exons),
  ];
  const shape = below(3);
  const { gene } = plantedGene(below, 2 + below(4), [2, 4, shape === 0 ? 12 : 6][below(3)], shapes[shape]);
  return { gene, demand: addConstraints(below, gene, kind) };
}

/** Returns the rule for its demands. */
export function addConstraints(below, gene, kind: (typeof KINDS)[number]) {
  const paths = allPaths(gene);
  for (let count = kind === 'none' ? 0 : 1 + below(5); count > 0; count--) {
    const { path } = paths[below(paths.length)];
    const isPair = kind === 'pairs' || (kind === 'mixed' && below(3) === 0);
    const hasDemand = kind === 'total' || kind === 'single' || (kind === 'mixed' && below(3) === 0);
    const other = below(12) === 0 ? paths[below(paths.length)].path : path;
    gene.constraints.push({
      chains: isPair
        ? [pieceOf(below, path, 1, 3), pieceOf(below, other, 1, 3)]
        : [pieceOf(below, path, 1 + below(4), 6)],
      demand: hasDemand ? 1 + below(4) : 1,
    });
  }
  return kind === 'single' || (kind === 'mixed' && below(2) === 0) ? 'single' : 'total';
}
