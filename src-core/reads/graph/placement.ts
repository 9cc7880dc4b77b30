import type { Chain } from '../../model/constraint';
import type { Interval } from '../../model/gene';
import type { Blocks } from '../../model/evidence';
import { countUpTo } from '../../model/sorted';
import type { SpliceGraph } from './splice-graph';

/** The nodes that a read runs through, and the outermost of their bases that it covers. */
export interface Placement {
  chain: Chain;
  first: number;
  last: number;
}

/** Lays reads on a splice graph. */
export class Placer {
  private readonly starts: number[];

  constructor(
    private readonly graph: Pick<SpliceGraph, 'exons' | 'next'>,
    private readonly slack: number,
  ) {
    this.starts = graph.exons.slice(1, -1).map((exon) => exon![0]);
  }

  /** Of a read that leaves the graph, by a junction or bases that were filtered out, the longest part on it. */
  place(blocks: Blocks): Placement | undefined {
    let best: Placement | undefined;
    let current: Placement | undefined;
    let bestBases = 0;
    let bases = 0;
    for (let at = 0; at < blocks.length; at += 2) {
      const from = blocks[at]!;
      const to = blocks[at + 1]!;
      for (let node = Math.max(countUpTo(this.starts, from), 1); node <= this.starts.length; node++) {
        const start = this.exon(node)[0];
        const end = this.exon(node)[1];
        if (start > to) break;
        if (end < from) continue;
        const first = Math.max(start, from);
        const last = Math.min(end, to);
        if (
          current &&
          first === start &&
          this.continues(current, node, first === from ? blocks[at - 1]! : first - 1)
        ) {
          current.chain.push(node);
          current.last = last;
        } else {
          current = { chain: [node], first, last };
          bases = 0;
        }
        bases += last - first + 1;
        if (bases <= bestBases) continue;
        best = current;
        bestBases = bases;
      }
    }
    return best && best.chain.length > 1 ? this.withoutOverhangs(best) : best;
  }

  private exon(node: number): Interval {
    return this.graph.exons[node]!;
  }

  /** `before` is the read's last base ahead of `node`. */
  private continues({ chain }: Placement, node: number, before: number): boolean {
    const tail = chain.at(-1)!;
    return this.exon(tail)[1] === before && this.graph.next[tail]!.includes(node);
  }

  /** A few bases across a boundary, with no junction to vouch for them, say nothing of what lies there. */
  private withoutOverhangs(placement: Placement): Placement {
    const { chain, first, last } = placement;
    const abuts = (index: number) => this.exon(chain[index]!)[1] + 1 === this.exon(chain[index + 1]!)[0];
    // A read that begins or stops with a transcript is where it should be, however short that node is.
    const { next } = this.graph;
    const isAtStart = () => next[0]!.includes(chain[0]!) && first - this.exon(chain[0]!)[0] <= this.slack;
    const isAtEnd = () =>
      next[chain.at(-1)!]!.includes(next.length - 1) && this.exon(chain.at(-1)!)[1] - last <= this.slack;
    while (chain.length > 1 && abuts(0) && !isAtStart() && this.exon(chain[1]!)[0] - first <= this.slack) {
      chain.shift();
      placement.first = this.exon(chain[0]!)[0];
    }
    while (
      chain.length > 1 &&
      abuts(chain.length - 2) &&
      !isAtEnd() &&
      last - this.exon(chain.at(-2)!)[1] <= this.slack
    ) {
      chain.pop();
      placement.last = this.exon(chain.at(-1)!)[1];
    }
    return placement;
  }
}
