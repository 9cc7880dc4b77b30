/**
 * A lower bound: the minimum path cover with subpath constraints, as a minimum flow in which each subpath is an
 * arc of its own that leads on to those that overlap it. See docs/algorithms.md#lower-bounds.
 */
import { filled } from '../graph/adjacency';
import type { Network } from '../graph/network';
import { minimumCover, type Dag } from '../graph/width';
import type { Clock } from '../clock/clock';
import { maximalSubpaths, overlap } from './chains';

/**
 * The fewest paths that cover `arcs` and contain each of `runs`, whatever the flow. `arcs` is a union of
 * source-to-sink paths.
 */
export function coverBound(
  network: Network,
  arcs: readonly number[],
  runs: readonly number[][],
  clock: Clock,
): number {
  const subpaths = runs.map((edges) => ({ edges, constraint: 0 }));
  const maximal = maximalSubpaths(subpaths, (arc) => network.tail[arc]!).map(({ edges }) => edges);
  const graph = new CoverGraph(network, maximal.length);
  // An arc under a run is covered by that run's path.
  const covered = new Set(maximal.flat());
  for (const arc of arcs) graph.addNetworkArc(arc, covered.has(arc) ? 0 : 1);
  maximal.forEach((run, index) => {
    graph.addRun(index, run);
    clock.spend(maximal.length);
    for (let later = index + 1; later < maximal.length; later++) {
      if (overlap(run, maximal[later]!) > 0) graph.addOverlap(index, later);
    }
  });
  graph.completeLoad();
  return minimumCover(graph, graph.floor, graph.load, clock).paths;
}

/** The network's vertices, with an entry and an exit for each run put in just before the sink. */
class CoverGraph implements Dag {
  readonly size: number;
  readonly tail: number[] = [];
  readonly head: number[] = [];
  readonly floor: number[] = [];
  /** Meets the floors, and is a flow after `completeLoad`. */
  readonly load: number[] = [];
  /** Per vertex, what the load brings in beyond what it takes out. */
  private readonly surplus: number[];
  /** Per vertex of the network, any one of the network's arcs into it, and out of it. */
  private readonly arcInto: number[];
  private readonly arcOutOf: number[];

  constructor(
    private readonly network: Network,
    runs: number,
  ) {
    this.size = network.size + 2 * runs;
    this.surplus = filled(this.size, 0);
    this.arcInto = filled(this.size, -1);
    this.arcOutOf = filled(this.size, -1);
  }

  addNetworkArc(arc: number, floor: number): void {
    const from = this.network.tail[arc]!;
    const to = this.headOf(arc);
    this.arcInto[to] = this.arcOutOf[from] = this.addArc(from, to, floor, floor);
  }

  addRun(index: number, run: readonly number[]): void {
    this.addArc(this.network.tail[run[0]!]!, this.entryOf(index), 0, 1);
    this.addArc(this.entryOf(index), this.exitOf(index), 1, 1);
    this.addArc(this.exitOf(index), this.headOf(run.at(-1)!), 0, 1);
  }

  addOverlap(earlier: number, later: number): void {
    this.addArc(this.exitOf(earlier), this.entryOf(later), 0, 0);
  }

  /** Gives each floor a path of its own, along any way from the source and to the sink. */
  completeLoad(): void {
    const { surplus } = this;
    const lastInner = this.network.size - 2;
    for (let vertex = lastInner; vertex > 0; vertex--)
      if (surplus[vertex]! < 0) this.addLoad(this.arcInto[vertex]!, -surplus[vertex]!);
    for (let vertex = 1; vertex <= lastInner; vertex++)
      if (surplus[vertex]! > 0) this.addLoad(this.arcOutOf[vertex]!, surplus[vertex]!);
  }

  private addArc(from: number, to: number, floor: number, load: number): number {
    this.tail.push(from);
    this.head.push(to);
    this.floor.push(floor);
    const arc = this.load.push(0) - 1;
    this.addLoad(arc, load);
    return arc;
  }

  private addLoad(arc: number, amount: number): void {
    this.load[arc]! += amount;
    this.surplus[this.tail[arc]!]! -= amount;
    this.surplus[this.head[arc]!]! += amount;
  }

  private headOf(arc: number): number {
    const head = this.network.head[arc]!;
    return head === this.network.size - 1 ? this.size - 1 : head;
  }

  private entryOf(run: number): number {
    return this.network.size - 1 + 2 * run;
  }

  private exitOf(run: number): number {
    return this.entryOf(run) + 1;
  }
}
