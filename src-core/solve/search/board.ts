import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { LEFT, RIGHT, type Side } from './state';

/**
 * A network seen from a cut. Every other arc leads away from the cut, from its `near` vertex to its `far` one,
 * and is open until bundles have been routed along it.
 */
export class Board {
  readonly cutArcs: number[] = [];
  /** Per vertex. */
  readonly side: Side[];
  readonly near: number[];
  readonly far: number[];
  /** Per vertex, the arcs that lead away from it, lightest first. */
  readonly onward: number[][];
  /** All arcs but the cut's, lightest first. */
  readonly lightestFirst: number[];
  readonly isOpen: Uint8Array;
  /** `isOpen`, 30 arcs to a number. */
  readonly openWords: number[];
  /** Per vertex, how many open arcs lead to it, and away from it. */
  readonly waiting: number[];
  readonly remaining: number[];
  /** Open arcs, per side. */
  readonly openOn = [0, 0, 0];
  /** At `from × size + to`, the most that one path can carry between two vertices of a side; 0 if there is none. */
  readonly widest: Float64Array;
  /** Per vertex, the most that one path can carry from it to its side's end. */
  readonly widestOut: number[];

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
    this.openWords = filled(Math.ceil(flow.length / 30), 0);
    this.waiting = filled(size, 0);
    this.remaining = filled(size, 0);
    this.lightestFirst = [];
    for (const arc of [...flow.keys()].sort((a, b) => flow[a]! - flow[b]!)) {
      if (afterCut[tail[arc]!] !== afterCut[head[arc]!]) {
        this.cutArcs.push(arc);
        continue;
      }
      this.lightestFirst.push(arc);
      this.onward[this.near[arc]!]!.push(arc);
      this.setOpen(arc, true);
    }

    this.widest = new Float64Array(size * size);
    for (let vertex = 0; vertex < size; vertex++) if (!afterCut[vertex]) this.measureFrom(vertex);
    for (let vertex = size - 1; vertex >= 0; vertex--) if (afterCut[vertex]) this.measureFrom(vertex);
    this.widestOut = afterCut.map((after, vertex) => this.widest[vertex * size + (after ? size - 1 : 0)]!);
  }

  setOpen(arc: number, open: boolean): void {
    const change = open ? 1 : -1;
    this.isOpen[arc] = open ? 1 : 0;
    this.openWords[(arc / 30) | 0]! ^= 1 << (arc % 30);
    this.waiting[this.far[arc]!]! += change;
    this.remaining[this.near[arc]!]! += change;
    this.openOn[this.side[this.near[arc]!]!]! += change;
  }

  private measureFrom(vertex: number): void {
    const { widest } = this;
    const { size, flow } = this.network;
    widest[vertex * size + vertex] = Infinity;
    for (const arc of this.onward[vertex]!) {
      const beyond = this.far[arc]! * size;
      for (let to = 0; to < size; to++) {
        const through = Math.min(flow[arc]!, widest[beyond + to]!);
        if (through > widest[vertex * size + to]!) widest[vertex * size + to] = through;
      }
    }
  }
}
