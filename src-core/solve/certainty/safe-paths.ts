/**
 * Maximal safe paths, by the excess flow of Khan et al. 2022 and a two-pointer scan of one decomposition.
 * See docs/algorithms.md#safe-paths.
 */
import { maximalSubpaths, type Subpath } from '../../constraints/chains';
import { edgesAlong, type Adjacency } from '../../graph/adjacency';
import type { Flow } from '../../graph/flow';
import type { Gene } from '../../model/gene';
import type { SafePath, WeightedPath } from '../../model/result';

/**
 * The longest stretches, of two junctions or more, that every decomposition contains. Since every one does, they
 * all lie on `paths`.
 */
export function safePaths(
  gene: Gene,
  adjacency: Adjacency,
  flow: Flow,
  scale: number,
  rank: (edge: number) => number,
  paths: readonly WeightedPath[],
): SafePath[] {
  const excessOf = new Map<Subpath, number>();
  for (const { path } of paths) {
    for (const { edges, excess } of safeStretches(gene, flow, edgesAlong(gene, adjacency, path)))
      excessOf.set({ edges, constraint: 0 }, excess);
  }
  return maximalSubpaths([...excessOf.keys()], rank).map((subpath) => ({
    chain: [gene.from[subpath.edges[0]!]!, ...subpath.edges.map((edge) => gene.to[edge]!)],
    excess: excessOf.get(subpath)! / scale,
  }));
}

/** A stretch is safe exactly when it has an excess: more flow enters by its first edge than can leak on the way. */
function safeStretches(gene: Gene, flow: Flow, edges: readonly number[]) {
  /** What leaves the edge's tail by other edges. */
  const leakBefore = (edge: number) => flow.through[gene.from[edge]!]! - flow.edges[edge]!;
  const stretches: { edges: number[]; excess: number }[] = [];
  /** Before each edge after `first`, up to `last`. */
  let leaked = 0;
  for (let first = 0, last = 0; first < edges.length; first++) {
    const lastBefore = last;
    if (last < first) last = first;
    else if (first > 0) leaked -= leakBefore(edges[first]!);
    const entering = flow.edges[edges[first]!]!;
    while (last + 1 < edges.length && leaked + leakBefore(edges[last + 1]!) < entering)
      leaked += leakBefore(edges[++last]!);
    // One that ends no later than the one before lies inside it.
    if (last > first && last > lastBefore)
      stretches.push({ edges: edges.slice(first, last + 1), excess: entering - leaked });
  }
  return stretches;
}
