/** Chains restated as the arcs that a path which contains them may use. See docs/algorithms.md#requirements. */
import { filled } from '../graph/adjacency';
import type { GeneNetwork } from '../graph/network';
import type { Chain } from '../model/constraint';

/**
 * Per arc, whether a path that contains all `chains` may use it. Vertices are in topological order, so a path
 * contains a chain exactly when it jumps over none of its vertices, and leaves each but the last for the next.
 */
export function allowedArcs(
  { size, tail, head, vertexOf }: GeneNetwork,
  chains: readonly Chain[],
): boolean[] {
  const stops = stopsOf(size, vertexOf, chains);
  if (!stops) return tail.map(() => false);
  const { isRequired, follower } = stops;
  const nextRequired = filled(size, size - 1);
  for (let vertex = size - 2; vertex >= 0; vertex--) {
    nextRequired[vertex] = isRequired[vertex + 1] ? vertex + 1 : nextRequired[vertex + 1]!;
  }
  return tail.map((from, arc) => {
    const to = head[arc]!;
    return to <= nextRequired[from]! && (follower[from]! < 0 || follower[from] === to);
  });
}

/**
 * Per vertex, whether a chain has it, and the vertex that must come next, or -1. `undefined` if no path can have
 * them all, because a node carries nothing or two chains leave one differently.
 */
function stopsOf(size: number, vertexOf: readonly number[], chains: readonly Chain[]) {
  const isRequired = filled(size, 0);
  const follower = filled(size, -1);
  for (const chain of chains) {
    let previous = -1;
    for (const node of chain) {
      const vertex = vertexOf[node]!;
      if (vertex < 0) return undefined;
      isRequired[vertex] = 1;
      if (previous >= 0) {
        if (follower[previous]! >= 0 && follower[previous] !== vertex) return undefined;
        follower[previous] = vertex;
      }
      previous = vertex;
    }
  }
  return { isRequired, follower };
}
