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
  const isRequired = filled(size, 0);
  const follower = filled(size, -1);
  let possible = true;
  for (const chain of chains) {
    chain.forEach((node, step) => {
      const vertex = vertexOf[node]!;
      const next = vertexOf[chain[step + 1] ?? -1] ?? -1;
      if (vertex < 0 || (next >= 0 && follower[vertex]! >= 0 && follower[vertex] !== next)) possible = false;
      else [isRequired[vertex], follower[vertex]] = [1, Math.max(next, follower[vertex]!)];
    });
  }
  const nextRequired = filled(size, size - 1);
  for (let vertex = size - 2; vertex >= 0; vertex--) {
    nextRequired[vertex] = isRequired[vertex + 1] ? vertex + 1 : nextRequired[vertex + 1]!;
  }
  return tail.map((from, arc) => {
    const to = head[arc]!;
    return possible && to <= nextRequired[from]! && (follower[from]! < 0 || follower[from] === to);
  });
}
