import type { Chain } from '../../model/constraint';
import type { WeightedPath } from '../../model/result';

/** Different for any two edges that ascend. */
const edgeKey = (tail: number, head: number) => (head * (head - 1)) / 2 + tail;

/** How much of a gene's count passes each node and edge. */
export class Traffic {
  private readonly atNode = new Map<number, number>();
  private readonly onEdge = new Map<number, number>();

  constructor(paths: readonly WeightedPath[]) {
    for (const { weight, path } of paths) {
      path.forEach((node, at) => {
        this.atNode.set(node, this.at(node) + weight);
        if (at > 0) this.onEdge.set(edgeKey(path[at - 1]!, node), this.along(path[at - 1]!, node) + weight);
      });
    }
  }

  at(node: number): number {
    return this.atNode.get(node) ?? 0;
  }

  /** At the busiest of a path's exons. */
  atBusiest(path: Chain): number {
    return path.slice(1, -1).reduce((most, node) => Math.max(most, this.at(node)), 0);
  }

  along(tail: number, head: number): number {
    return this.onEdge.get(edgeKey(tail, head)) ?? 0;
  }
}
