// What a path through a splice graph looks like on the genome.
import type { Chain } from '../../model/constraint';
import type { Blocks } from '../../model/evidence';
import type { SpliceGraph } from './splice-graph';

/** Nodes must ascend. */
export function blocksOfPath({ exons }: Pick<SpliceGraph, 'exons'>, path: Chain): Blocks {
  const blocks: Blocks = [];
  for (const node of path) {
    const exon = exons[node];
    if (!exon) continue;
    if (blocks.length > 0 && blocks[blocks.length - 1] === exon[0] - 1) blocks[blocks.length - 1] = exon[1];
    else blocks.push(exon[0], exon[1]);
  }
  return blocks;
}

/** Whether the step to a place in a chain crosses an intron. No step to or from a marker does. */
function leapsTo(at: number, chain: Chain, { exons }: SpliceGraph): boolean {
  const tail = exons[chain[at - 1]!];
  const head = exons[chain[at]!];
  return !!tail && !!head && tail[1] + 1 < head[0];
}

function firstLeap(graph: SpliceGraph, chain: Chain): number {
  let at = 1;
  while (at < chain.length && !leapsTo(at, chain, graph)) at++;
  return at;
}

export const isUnspliced = (graph: SpliceGraph, chain: Chain): boolean =>
  firstLeap(graph, chain) >= chain.length;

/** Equal for transcripts with the same introns. One with a single exon has only its own. */
export const intronKey = (blocks: Blocks): string =>
  (blocks.length === 2 ? blocks : blocks.slice(1, -1)).join();

/** The part of a start-to-end path from the node before its first junction to the node after its last; empty if it has none. */
export function splicedPart(graph: SpliceGraph, path: Chain): Chain {
  const first = firstLeap(graph, path);
  if (first >= path.length) return [];
  let last = path.length - 1;
  while (!leapsTo(last, path, graph)) last--;
  return path.slice(first - 1, last + 1);
}
