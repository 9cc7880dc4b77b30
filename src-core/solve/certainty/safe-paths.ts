import { maximalSubpaths, type Subpath } from '../../constraints/chains';
import { edgesAlong, type Adjacency } from '../../graph/adjacency';
import type { Flow } from '../../graph/flow';
import type { Gene } from '../../model/gene';
import type { SafePath, WeightedPath } from '../../model/result';

/**
 * The longest stretches, of two junctions or more, that every decomposition contains. A stretch is safe exactly
 * when more flow enters it than can leave it on the way (Khan et al. 2022), and each lies on one of `paths`.
 */
export function safePaths(
  gene: Gene,
  adjacency: Adjacency,
  flow: Flow,
  scale: number,
  rank: (edge: number) => number,
  paths: readonly WeightedPath[],
): SafePath[] {
  const leak = (edge: number) => flow.through[gene.from[edge]!]! - flow.edges[edge]!;
  const excessOf = new Map<Subpath, number>();
  for (const { path } of paths) {
    const edges = edgesAlong(gene, adjacency, path);
    let leaked = 0;
    for (let first = 0, last = 0; first < edges.length; first++) {
      const reached = last;
      if (last < first) last = first;
      else if (first > 0) leaked -= leak(edges[first]!);
      const entering = flow.edges[edges[first]!]!;
      while (last + 1 < edges.length && leaked + leak(edges[last + 1]!) < entering)
        leaked += leak(edges[++last]!);
      if (last > first && last > reached)
        excessOf.set({ edges: edges.slice(first, last + 1), constraint: 0 }, entering - leaked);
    }
  }
  return maximalSubpaths([...excessOf.keys()], rank).map((subpath) => ({
    chain: [gene.from[subpath.edges[0]!]!, ...subpath.edges.map((edge) => gene.to[edge]!)],
    excess: excessOf.get(subpath)! / scale,
  }));
}
