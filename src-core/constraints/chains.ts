/**
 * Greedy merging of overlapping subpaths into chains: Algorithm 1 of Williams et al., with two corrections.
 * See docs/algorithms.md#feasibility.
 */
import { filled, filledAmounts, type Digraph } from '../graph/adjacency';

/** A run of one or more edges that some path must contain, and the constraint that asks for it. */
export interface Subpath {
  edges: number[];
  constraint: number;
}

/** Overlapping subpaths, joined so that one path can serve them all. */
export interface MergedChain {
  edges: number[];
  members: Subpath[];
}

/** Drops repeats and subpaths inside another, and sorts the rest by the `rank` of their first edge's tail. */
export function maximalSubpaths(subpaths: readonly Subpath[], rank: (edge: number) => number): Subpath[] {
  const sorted = subpaths.toSorted(
    (a, b) => rank(a.edges[0]!) - rank(b.edges[0]!) || b.edges.length - a.edges.length,
  );
  // In this order, a subpath that holds another comes before it.
  const kept: Subpath[] = [];
  const through = new Map<number, Subpath[]>();
  for (const subpath of sorted) {
    const { edges } = subpath;
    if (through.get(edges[0]!)?.some((other) => overlap(other.edges, edges) === edges.length)) continue;
    kept.push(subpath);
    for (const edge of edges) {
      const others = through.get(edge);
      if (others) others.push(subpath);
      else through.set(edge, [subpath]);
    }
  }
  return kept;
}

/** How many leading edges of `later` lie on `earlier`; 0 if the two part before either ends. */
export function overlap(earlier: readonly number[], later: readonly number[]): number {
  const start = earlier.indexOf(later[0]!);
  if (start < 0) return 0;
  const length = Math.min(earlier.length - start, later.length);
  for (let step = 1; step < length; step++) if (earlier[start + step] !== later[step]) return 0;
  return length;
}

/**
 * Puts the fewest chains on every edge at once. It differs from the printed algorithm twice: subpaths come in the
 * order of their first vertex, and each may extend any chain that it overlaps, not only one in the transitive
 * reduction.
 */
export function mergeChains(maximal: readonly Subpath[]): MergedChain[] {
  const chains: MergedChain[] = [];
  const endingOn = new Map<number, Set<MergedChain>>();
  for (const subpath of maximal) {
    const { chain = { edges: [], members: [] }, shared } = longestOverlap(subpath, endingOn);
    if (shared > 0) endingOn.get(chain.edges.at(-1)!)!.delete(chain);
    else chains.push(chain);
    for (const edge of subpath.edges.slice(shared)) chain.edges.push(edge);
    chain.members.push(subpath);
    const last = subpath.edges.at(-1)!;
    endingOn.set(last, (endingOn.get(last) ?? new Set()).add(chain));
  }
  return chains;
}

/** The chain whose end shares the most edges with the subpath's start, if any shares one. */
function longestOverlap({ edges }: Subpath, endingOn: ReadonlyMap<number, ReadonlySet<MergedChain>>) {
  let chain: MergedChain | undefined;
  let shared = 0;
  for (const edge of edges) {
    for (const candidate of endingOn.get(edge) ?? []) {
      const length = overlap(candidate.members.at(-1)!.edges, edges);
      if (length > shared) [chain, shared] = [candidate, length];
    }
  }
  return { chain, shared };
}

/** Per edge, the chains on it: the least flow with which it can serve the constraints. */
export function loadsOf(chains: readonly { edges: readonly number[] }[], edgeCount: number): number[] {
  const loads = filledAmounts(edgeCount, 0);
  for (const chain of chains) for (const edge of chain.edges) loads[edge]!++;
  return loads;
}

/** Ranks edges by where their tail stands in a topological `order`. */
export function tailRank(graph: Digraph, order: readonly number[]): (edge: number) => number {
  const position = filled(graph.nodes.length, 0);
  order.forEach((node, index) => (position[node] = index));
  return (edge) => position[graph.from[edge]!]!;
}
