import { filled } from '../graph/adjacency';
import type { Network } from '../graph/network';
import { minimumCover } from '../graph/width';
import type { Clock } from '../clock/clock';
import { maximalSubpaths, overlap } from './chains';

/**
 * The fewest paths that cover `arcs` and contain each of `runs`, whatever the flow: a minimum flow in which each
 * run is an arc of its own that leads on to the runs that overlap it. `arcs` is a union of source-to-sink paths.
 */
export function coverBound(
  network: Network,
  arcs: readonly number[],
  runs: readonly number[][],
  clock: Clock,
): number {
  const subpaths = runs.map((edges) => ({ edges, constraint: 0 }));
  const maximal = maximalSubpaths(subpaths, (arc) => network.tail[arc]!).map(({ edges }) => edges);
  const sink = network.size - 1 + 2 * maximal.length;
  const renamed = (vertex: number) => (vertex === network.size - 1 ? sink : vertex);
  const dag = { size: sink + 1, tail: [] as number[], head: [] as number[] };
  const floor: number[] = [];
  const load: number[] = [];
  const link = (from: number, to: number, least: number, amount: number) => {
    dag.tail.push(from);
    dag.head.push(to);
    floor.push(least);
    return load.push(amount) - 1;
  };

  const covered = new Set(maximal.flat());
  const linkInto = filled(dag.size, -1);
  const linkOutOf = filled(dag.size, -1);
  for (const arc of arcs) {
    const [from, to] = [network.tail[arc]!, renamed(network.head[arc]!)];
    const least = covered.has(arc) ? 0 : 1;
    linkInto[to] = linkOutOf[from] = link(from, to, least, least);
  }
  const entryOf = (index: number) => network.size - 1 + 2 * index;
  maximal.forEach((run, index) => {
    link(network.tail[run[0]!]!, entryOf(index), 0, 1);
    link(entryOf(index), entryOf(index) + 1, 1, 1);
    link(entryOf(index) + 1, renamed(network.head[run.at(-1)!]!), 0, 1);
    clock.spend(maximal.length);
    for (let later = index + 1; later < maximal.length; later++) {
      if (overlap(run, maximal[later]!) > 0) link(entryOf(index) + 1, entryOf(later), 0, 0);
    }
  });

  // To start from, each floor gets a path of its own, along any way from the source and to the sink.
  const surplus = filled(dag.size, 0);
  load.forEach((amount, index) => {
    surplus[dag.tail[index]!]! -= amount;
    surplus[dag.head[index]!]! += amount;
  });
  const push = (index: number, amount: number) => {
    load[index]! += amount;
    surplus[dag.tail[index]!]! -= amount;
    surplus[dag.head[index]!]! += amount;
  };
  for (let vertex = network.size - 2; vertex > 0; vertex--)
    if (surplus[vertex]! < 0) push(linkInto[vertex]!, -surplus[vertex]!);
  for (let vertex = 1; vertex < network.size - 1; vertex++)
    if (surplus[vertex]! > 0) push(linkOutOf[vertex]!, surplus[vertex]!);
  return minimumCover(dag, floor, load, clock).paths;
}
