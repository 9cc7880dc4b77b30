/**
 * Contraction of the vertices that have one way in or one way out. The paths of the result match the original's
 * one to one (Kloster et al. 2018, Lemma 8). See docs/algorithms.md#shrinking-the-problem.
 */
import { filled } from './adjacency';
import { addArc, type Network } from './network';

/** In place of a vertex's only arc. */
const NONE = -1;
const SEVERAL = -2;

/**
 * First each vertex with one arc in merges backwards, which makes trees. Then each tree with one arc out merges
 * forwards. Each arc that is left stands for a run of original arcs.
 */
export class Contraction {
  readonly network: Network;
  /** Per contracted arc, the original arc that it alone runs through. */
  readonly ownArc: number[] = [];
  /** Per original vertex, the only arc in; negative if it has none or several. */
  private readonly onlyIn: number[];
  /** Per original vertex, the only arc out of the tree that it is the root of; negative likewise. */
  private readonly onlyOut: number[];

  /** Arcs without flow are dropped. */
  constructor(private readonly original: Network) {
    this.onlyIn = filled(original.size, NONE);
    this.onlyOut = filled(original.size, NONE);
    const root = this.mergeBackwards();
    const crossing = this.arcsBetweenTrees(root);
    this.network = { size: 0, tail: [], head: [], flow: [] };
    const renamed = this.mergeForwards();

    const { tail, head, flow } = original;
    // A network's arcs are sorted by tail. With only a source and a sink, any order is.
    if (this.network.size > 2) crossing.sort((a, b) => root[tail[a]!]! - root[tail[b]!]! || a - b);
    for (const arc of crossing) {
      const from = root[tail[arc]!]!;
      if (this.onlyOut[from] === arc) continue;
      addArc(this.network, renamed[from]!, renamed[head[arc]!]!, flow[arc]!);
      this.ownArc.push(arc);
    }
  }

  /** Fills `onlyIn`, and returns the root of each vertex's tree. The sink always stays. */
  private mergeBackwards(): number[] {
    const { onlyIn } = this;
    const { size, tail, head, flow } = this.original;
    for (let arc = 0; arc < flow.length; arc++) if (flow[arc]! > 0) noteArc(onlyIn, head[arc]!, arc);
    onlyIn[size - 1] = SEVERAL;
    const root = filled(size, 0);
    for (let vertex = 1; vertex < size; vertex++) {
      root[vertex] = onlyIn[vertex]! >= 0 ? root[tail[onlyIn[vertex]!]!]! : vertex;
    }
    return root;
  }

  /** Also fills `onlyOut`. The source and the sink always stay. */
  private arcsBetweenTrees(root: readonly number[]): number[] {
    const { onlyIn, onlyOut } = this;
    const { size, tail, head, flow } = this.original;
    const crossing: number[] = [];
    for (let arc = 0; arc < flow.length; arc++) {
      if (flow[arc] === 0 || onlyIn[head[arc]!] === arc) continue;
      noteArc(onlyOut, root[tail[arc]!]!, arc);
      crossing.push(arc);
    }
    onlyOut[0] = onlyOut[size - 1] = SEVERAL;
    return crossing;
  }

  /** Gives the network a vertex for each tree that stays. Returns the vertex that each root becomes or merges into. */
  private mergeForwards(): number[] {
    const { onlyOut, network } = this;
    const { size, head } = this.original;
    const renamed = filled(size, 0);
    for (let vertex = 0; vertex < size; vertex++)
      if (onlyOut[vertex] === SEVERAL) renamed[vertex] = network.size++;
    for (let vertex = size - 2; vertex > 0; vertex--) {
      if (onlyOut[vertex]! >= 0) renamed[vertex] = renamed[head[onlyOut[vertex]!]!]!;
    }
    return renamed;
  }

  /** The original arcs along contracted ones. */
  expand(arcs: readonly number[]): number[] {
    const { tail, head } = this.original;
    const run: number[] = [];
    for (const contracted of arcs) {
      // Its own arc, then the only arc out of each tree that follows; before each, the way down from its tree's root.
      for (let arc = this.ownArc[contracted]!; arc >= 0; arc = this.onlyOut[head[arc]!]!) {
        const first = run.length;
        for (let back = arc; back >= 0; back = this.onlyIn[tail[back]!]!) run.push(back);
        reverseFrom(run, first);
      }
    }
    return run;
  }

  /** Per contracted arc, whether `holds` is true of every original arc along it. */
  allAlong(holds: readonly boolean[]): boolean[] {
    const { size, tail, head } = this.original;
    /** Per vertex, whether it holds from the root down to it, and from it on to the next vertex that stays. */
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

function noteArc(only: number[], vertex: number, arc: number): void {
  only[vertex] = only[vertex] === NONE ? arc : SEVERAL;
}

function reverseFrom(items: number[], first: number): void {
  for (let last = items.length - 1; first < last; first++, last--) {
    const swapped = items[first]!;
    items[first] = items[last]!;
    items[last] = swapped;
  }
}
