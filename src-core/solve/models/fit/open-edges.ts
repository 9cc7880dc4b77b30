import type { Gene } from '../../../model/gene';

/** Chance leaves a count of 0 where this many are expected only once in 20,000 times. */
const TOO_MANY_TO_MISS = 10;

/**
 * Which edges a transcript may take. An edge without reads may only have been missed, so it stays open, unless many
 * reads reach a node and none leave it, or the other way round: then transcripts end or start there.
 */
export function openEdgesOf({ nodes, from, to, counts, nodeCounts }: Gene): (edge: number) => boolean {
  const [entering, leaving] = [nodes.map(() => 0), nodes.map(() => 0)];
  counts.forEach((count, edge) => {
    leaving[from[edge]!]! += count ?? NaN;
    entering[to[edge]!]! += count ?? NaN;
  });
  const isBusy = (node: number, reads: number) => (nodeCounts?.[node] ?? reads) >= TOO_MANY_TO_MISS;
  const isEnd = (node: number) => leaving[node] === 0 && isBusy(node, entering[node]!);
  const isStart = (node: number) => entering[node] === 0 && isBusy(node, leaving[node]!);
  return (edge) => !isEnd(from[edge]!) && !isStart(to[edge]!);
}
