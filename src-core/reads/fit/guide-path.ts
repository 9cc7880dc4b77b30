import type { Chain } from '../../model/constraint';
import type { Blocks } from '../../model/evidence';
import { Placer } from '../graph/placement';
import type { SpliceGraph } from '../graph/splice-graph';

/** The path with an annotated transcript's introns and the nearest ends, if the graph has one. */
export function guidePath(graph: SpliceGraph, guide: Blocks): Chain | undefined {
  // Its outer exons are cut down to a base, since the graph may have other ends for them.
  const middle = (guide[0]! + guide[1]!) >> 1;
  const inner = guide.length === 2 ? [middle, middle] : [guide[1]!, ...guide.slice(1, -1), guide.at(-2)!];
  const core = new Placer(graph, 0).place(inner);
  if (!core || core.first !== inner[0] || core.last !== inner.at(-1)) return undefined;
  const end = graph.exons.length - 1;
  const outwards = (from: number, side: 0 | 1, isEnd: (node: number) => boolean) => {
    const [step, wanted] = side === 0 ? [-1, guide[0]!] : [1, guide.at(-1)!];
    const distance = (node: number) => Math.abs(graph.exons[node]![side] - wanted);
    let best: number | undefined;
    for (let node = from; ; node += step) {
      if (isEnd(node) && (best === undefined || distance(node) < distance(best))) best = node;
      if (graph.exons[node + step]?.[1 - side] !== graph.exons[node]![side] + step) return best;
    }
  };
  const [head, tail] = [core.chain[0]!, core.chain.at(-1)!];
  const first = outwards(head, 0, (node) => graph.next[0]!.includes(node));
  const last = outwards(tail, 1, (node) => graph.next[node]!.includes(end));
  if (first === undefined || last === undefined) return undefined;
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, offset) => from + offset);
  return [0, ...range(first, head), ...core.chain, ...range(tail + 1, last + 1), end];
}
