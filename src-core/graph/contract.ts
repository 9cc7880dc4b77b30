import { filled } from './adjacency';
import { addArc, type Network } from './network';

/**
 * A network without the vertices that have one way in or one way out. Its paths match the original's one to
 * one (Kloster et al. 2018, Lemma 8), and each of its arcs stands for a run of original arcs.
 */
export class Contraction {
  readonly network: Network;
  /** Per contracted arc, the original arc that it alone runs through. */
  readonly ownArc: number[] = [];
  /** Per original vertex, the only arc in, or -1. */
  private readonly onlyIn: number[];
  /** Per original vertex, the only arc out of it and of the vertices merged into it, or -1. */
  private readonly onlyOut: number[];

  /** Arcs without flow are dropped. */
  constructor(private readonly original: Network) {
    const { size, tail, head, flow } = original;
    const sink = size - 1;
    const onlyIn = (this.onlyIn = filled(size, NONE));
    const onlyOut = (this.onlyOut = filled(size, NONE));
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc]! > 0) note(onlyIn, head[arc]!, arc);
    onlyIn[sink] = SEVERAL;

    const root = filled(size, 0);
    for (let vertex = 1; vertex < size; vertex++) {
      root[vertex] = onlyIn[vertex]! >= 0 ? root[tail[onlyIn[vertex]!]!]! : vertex;
    }
    const crossing: number[] = [];
    for (let arc = 0; arc < flow.length; arc++) {
      if (flow[arc] === 0 || onlyIn[head[arc]!] === arc) continue;
      note(onlyOut, root[tail[arc]!]!, arc);
      crossing.push(arc);
    }
    onlyOut[0] = onlyOut[sink] = SEVERAL;

    const renamed = filled(size, 0);
    let kept = 0;
    for (let vertex = 0; vertex < size; vertex++) if (onlyOut[vertex] === SEVERAL) renamed[vertex] = kept++;
    for (let vertex = sink - 1; vertex > 0; vertex--) {
      if (onlyOut[vertex]! >= 0) renamed[vertex] = renamed[head[onlyOut[vertex]!]!]!;
    }
    this.network = { size: kept, tail: [], head: [], flow: [] };
    if (kept > 2) crossing.sort((a, b) => root[tail[a]!]! - root[tail[b]!]! || a - b);
    for (const arc of crossing) {
      if (onlyOut[root[tail[arc]!]!] === arc) continue;
      addArc(this.network, renamed[root[tail[arc]!]!]!, renamed[head[arc]!]!, flow[arc]!);
      this.ownArc.push(arc);
    }
  }

  /** The original arcs along contracted ones. */
  expand(arcs: readonly number[]): number[] {
    const { tail, head } = this.original;
    const run: number[] = [];
    for (const contracted of arcs) {
      for (let arc = this.ownArc[contracted]!; arc >= 0; arc = this.onlyOut[head[arc]!]!) {
        let first = run.length;
        for (let back = arc; back >= 0; back = this.onlyIn[tail[back]!]!) run.push(back);
        for (let last = run.length - 1; first < last; first++, last--) {
          const swapped = run[first]!;
          run[first] = run[last]!;
          run[last] = swapped;
        }
      }
    }
    return run;
  }

  /** Per contracted arc, whether `holds` is true of every original arc along it. */
  allAlong(holds: readonly boolean[]): boolean[] {
    const { size, tail, head } = this.original;
    const before: boolean[] = [];
    for (let vertex = 0; vertex < size; vertex++) {
      const arc = this.onlyIn[vertex]!;
      before.push(arc < 0 || (holds[arc]! && before[tail[arc]!]!));
    }
    const after = before.slice();
    const along = (arc: number) => holds[arc]! && before[tail[arc]!]! && after[head[arc]!]!;
    for (let vertex = size - 1; vertex >= 0; vertex--)
      after[vertex] = this.onlyOut[vertex]! < 0 || along(this.onlyOut[vertex]!);
    return this.ownArc.map(along);
  }

  /** The contracted arcs along each of some whole original paths. */
  shorten(paths: readonly (readonly number[])[]): number[][] {
    const contractedOf = filled(this.original.flow.length, -1);
    this.ownArc.forEach((arc, contracted) => (contractedOf[arc] = contracted));
    return paths.map((arcs) => arcs.map((arc) => contractedOf[arc]!).filter((arc) => arc >= 0));
  }
}

const NONE = -1;
const SEVERAL = -2;

function note(only: number[], vertex: number, arc: number): void {
  only[vertex] = only[vertex] === NONE ? arc : SEVERAL;
}
