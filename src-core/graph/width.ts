/**
 * The width of an acyclic graph, the fewest paths that cover it, as a minimum flow with lower bounds. It is
 * Edmonds-Karp run from the sink to the source. See docs/algorithms.md#lower-bounds.
 */
import { filled, filledAmounts } from './adjacency';
import { arcOfLink, linkAgainst, linkAlong, opposite, runsAlong } from './residual';

/** An acyclic graph whose source is vertex 0 and whose sink is `size - 1`; every arc lies on a path between them. */
export interface Dag {
  size: number;
  tail: readonly number[];
  head: readonly number[];
}

export interface Cover {
  /** The fewest paths that run through every arc as often as asked. */
  paths: number;
  /** Per arc, how many of them run through it. */
  load: number[];
  /** Per vertex, whether it lies after a cut that proves this number. */
  afterCut: boolean[];
}

/**
 * The least flow with at least `floor` on each arc. It starts from the feasible flow `start`, and pushes back all
 * that it can. With `ceiling`, no arc may carry more than that; without, no arc runs backwards over the cut.
 */
export function minimumCover(
  dag: Dag,
  floor: readonly number[],
  start: readonly number[],
  clock: { spend(work: number): void },
  ceiling?: readonly number[],
): Cover {
  const residual = new ResidualGraph(dag, floor, start.slice(), ceiling);
  let paths = start.reduce((sum, load, arc) => sum + (dag.tail[arc] === 0 ? load : 0), 0);
  for (;;) {
    const reached = residual.searchFromSink();
    if (!residual.hasReachedSource) {
      const afterCut = new Array<boolean>(dag.size).fill(false);
      for (const vertex of reached) afterCut[vertex] = true;
      return { paths, load: residual.load, afterCut };
    }
    paths -= residual.pushBack();
    clock.spend(reached.length);
    residual.forget(reached);
  }
}

class ResidualGraph {
  /** The links out of each vertex, as linked lists that end in -1. */
  private readonly firstLink: number[];
  private readonly nextLink: number[];
  /** Per vertex, the link by which the last search reached it, or -1. */
  private readonly reachedBy: number[];

  constructor(
    private readonly dag: Dag,
    private readonly floor: readonly number[],
    readonly load: number[],
    private readonly ceiling: readonly number[] | undefined,
  ) {
    const { size, tail, head } = dag;
    this.firstLink = filled(size, -1);
    this.nextLink = filled(2 * tail.length, -1);
    this.reachedBy = filled(size, -1);
    for (let arc = 0; arc < tail.length; arc++) {
      this.addLink(head[arc]!, linkAgainst(arc));
      this.addLink(tail[arc]!, linkAlong(arc));
    }
  }

  get hasReachedSource(): boolean {
    return this.reachedBy[0]! >= 0;
  }

  /** Breadth first over links with room, until it meets the source. Returns the vertices reached. */
  searchFromSink(): number[] {
    const { firstLink, nextLink, reachedBy } = this;
    const sink = this.dag.size - 1;
    const queue = [sink];
    for (let at = 0; at < queue.length && !this.hasReachedSource; at++) {
      for (let link = firstLink[queue[at]!]!; link >= 0; link = nextLink[link]!) {
        const target = this.origin(opposite(link));
        if (target === sink || reachedBy[target]! >= 0 || this.room(link) <= 0) continue;
        reachedBy[target] = link;
        queue.push(target);
      }
    }
    return queue;
  }

  /** Sends all that fits along the way that the search found. Returns how many paths that saves. */
  pushBack(): number {
    const { reachedBy, load } = this;
    let amount = Infinity;
    for (let link = reachedBy[0]!; link >= 0; link = reachedBy[this.origin(link)]!)
      amount = Math.min(amount, this.room(link));
    for (let link = reachedBy[0]!; link >= 0; link = reachedBy[this.origin(link)]!)
      load[arcOfLink(link)]! += runsAlong(link) ? amount : -amount;
    return amount;
  }

  forget(reached: readonly number[]): void {
    for (const vertex of reached) this.reachedBy[vertex] = -1;
  }

  private addLink(origin: number, link: number): void {
    this.nextLink[link] = this.firstLink[origin]!;
    this.firstLink[origin] = link;
  }

  private origin(link: number): number {
    return (runsAlong(link) ? this.dag.tail : this.dag.head)[arcOfLink(link)]!;
  }

  private room(link: number): number {
    const arc = arcOfLink(link);
    const load = this.load[arc]!;
    return runsAlong(link) ? (this.ceiling?.[arc] ?? Infinity) - load : load - this.floor[arc]!;
  }
}

/** The most arcs that pass one point of the topological order: no more than the width, and often as much. */
export function widestGap({ size, tail, head }: Dag): number {
  const change = filled(size, 0);
  for (let arc = 0; arc < tail.length; arc++) {
    change[tail[arc]!]!++;
    change[head[arc]!]!--;
  }
  let widest = 0;
  for (let vertex = 0, passing = 0; vertex < size; vertex++)
    widest = Math.max(widest, (passing += change[vertex]!));
  return widest;
}

/** Per arc, the fewest paths that can carry its amount: several, if it is heavier than the widest path through it. */
export function pathsToCarry(dag: Dag, amounts: readonly number[]): number[] {
  const { fromSource, toSink } = widestWays(dag, amounts);
  return amounts.map((amount, arc) =>
    Math.ceil(amount / Math.min(amount, fromSource[dag.tail[arc]!]!, toSink[dag.head[arc]!]!)),
  );
}

/** Per vertex, the most that one path can carry to it, and from it. */
export function widestWays({ size, tail, head }: Dag, flow: readonly number[]) {
  const fromSource = filledAmounts(size, 0);
  const toSink = filledAmounts(size, 0);
  fromSource[0] = toSink[size - 1] = Infinity;
  for (let arc = 0; arc < flow.length; arc++) {
    const through = Math.min(flow[arc]!, fromSource[tail[arc]!]!);
    fromSource[head[arc]!] = Math.max(fromSource[head[arc]!]!, through);
  }
  for (let arc = flow.length - 1; arc >= 0; arc--) {
    const through = Math.min(flow[arc]!, toSink[head[arc]!]!);
    toSink[tail[arc]!] = Math.max(toSink[tail[arc]!]!, through);
  }
  return { fromSource, toSink };
}
