/**
 * The network as the search sees it: two sides of a cut, the arcs that are still open, and a table of all-pairs
 * widest paths. See docs/algorithms.md#the-search.
 */
import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { LEFT, RIGHT, type Side } from './sides';

/** So many bits fit a small integer, which V8 stores unboxed on every platform. */
const ARCS_PER_WORD = 30;

/**
 * Every arc outside the cut leads away from it, from its `near` vertex to its `far` one; on the left side that is
 * against the flow. An arc is open until bundles have been routed along it.
 */
export class Board {
  readonly cutArcs: number[] = [];
  /** Per vertex. */
  readonly side: Side[];
  /** Per arc. */
  readonly near: number[];
  readonly far: number[];
  /** Per vertex, the arcs that lead away from it, lightest first. */
  readonly onward: number[][];
  /** All arcs but the cut's, lightest first. */
  readonly lightestFirst: number[] = [];
  readonly isOpen: Uint8Array;
  /** `isOpen` as bits, for a state's key. */
  readonly openWords: number[];
  /** Per vertex, how many open arcs lead to it, and away from it. */
  private readonly openInto: number[];
  readonly openOutOf: number[];
  /** At `LEFT` and `RIGHT`, how many arcs of that side are open. */
  readonly openOn = [0, 0, 0];
  /** At `from × size + to`; see `widestBetween`. */
  private readonly widest: Float64Array;
  /** Per vertex, the most that one path can carry from it to its side's end: the source or the sink. */
  readonly widestToEnd: number[];

  constructor(
    readonly network: Network,
    afterCut: readonly boolean[],
  ) {
    const { size, tail, head, flow } = network;
    this.side = afterCut.map((after) => (after ? RIGHT : LEFT));
    this.near = tail.map((from, arc) => (afterCut[from] ? from : head[arc]!));
    this.far = tail.map((from, arc) => (afterCut[from] ? head[arc]! : from));
    this.onward = afterCut.map(() => []);
    this.isOpen = new Uint8Array(flow.length);
    this.openWords = filled(Math.ceil(flow.length / ARCS_PER_WORD), 0);
    this.openInto = filled(size, 0);
    this.openOutOf = filled(size, 0);
    for (const arc of [...flow.keys()].sort((a, b) => flow[a]! - flow[b]!)) {
      if (afterCut[tail[arc]!] === afterCut[head[arc]!]) this.addOpenArc(arc);
      else this.cutArcs.push(arc);
    }

    // From the ends towards the cut, since a vertex's row is made from the rows beyond it.
    this.widest = new Float64Array(size * size);
    for (let vertex = 0; vertex < size; vertex++) if (!afterCut[vertex]) this.measureFrom(vertex);
    for (let vertex = size - 1; vertex >= 0; vertex--) if (afterCut[vertex]) this.measureFrom(vertex);
    this.widestToEnd = afterCut.map((after, vertex) => this.widestBetween(vertex, after ? size - 1 : 0));
  }

  get hasOpenArcs(): boolean {
    return this.openOn[LEFT]! + this.openOn[RIGHT]! > 0;
  }

  sideOf(arc: number): Side {
    return this.side[this.near[arc]!]!;
  }

  /** Whether every bundle that will pass the vertex has reached it. */
  isReady(vertex: number): boolean {
    return this.openInto[vertex] === 0;
  }

  /** The most that one path can carry between two vertices of a side, away from the cut; 0 if none leads there. */
  widestBetween(from: number, to: number): number {
    return this.widest[from * this.network.size + to]!;
  }

  close(arc: number): void {
    this.setOpen(arc, false);
  }

  reopen(arcs: readonly number[]): void {
    for (const arc of arcs) this.setOpen(arc, true);
  }

  private addOpenArc(arc: number): void {
    this.lightestFirst.push(arc);
    this.onward[this.near[arc]!]!.push(arc);
    this.setOpen(arc, true);
  }

  /** The arc must be the other way at present. */
  private setOpen(arc: number, open: boolean): void {
    const change = open ? 1 : -1;
    this.isOpen[arc] = open ? 1 : 0;
    flipBit(this.openWords, arc);
    this.openInto[this.far[arc]!]! += change;
    this.openOutOf[this.near[arc]!]! += change;
    this.openOn[this.sideOf(arc)]! += change;
  }

  private measureFrom(vertex: number): void {
    const { widest } = this;
    const { size, flow } = this.network;
    const row = vertex * size;
    widest[row + vertex] = Infinity;
    for (const arc of this.onward[vertex]!) {
      const rowBeyond = this.far[arc]! * size;
      for (let to = 0; to < size; to++) {
        const through = Math.min(flow[arc]!, widest[rowBeyond + to]!);
        if (through > widest[row + to]!) widest[row + to] = through;
      }
    }
  }
}

function flipBit(words: number[], arc: number): void {
  words[(arc / ARCS_PER_WORD) | 0]! ^= 1 << (arc % ARCS_PER_WORD);
}
