/** The fewest paths over some arcs, whatever the constraints. See docs/models.md#path-cover. */
import type { Clock } from '../../../clock/clock';
import { filled } from '../../../graph/adjacency';
import { widestRoute } from '../../../graph/greedy-width';
import type { Route } from '../../../graph/network';
import { minimumCover, type Dag } from '../../../graph/width';
import { sumOf, type CountedGraph } from './counted-graph';

export interface WidestCut {
  /** The arcs to be covered. */
  covered: number[];
  /** Some of them, of which no path takes two. There are as many as a cover needs paths. */
  arcs: number[];
  /** Per arc, how many paths of such a cover run through it. */
  load: number[];
}

/** Only cancelling ends this, since no model has an answer without it. */
export function widestCut(dag: Dag, mustCover: readonly boolean[], clock: Clock): WidestCut {
  const floor = mustCover.map(Number);
  const { load, afterCut } = minimumCover(dag, floor, anyCover(dag, floor), {
    spend: clock.throwIfCancelled,
  });
  const crosses = (arc: number) => !afterCut[dag.tail[arc]!] && afterCut[dag.head[arc]!];
  const covered = [...floor.keys()].filter((arc) => mustCover[arc]);
  return { covered, arcs: covered.filter(crosses), load };
}

/** The floors, and whatever they leave over at a vertex taken along any way to the sink, or from the source. */
function anyCover({ size, tail, head }: Dag, floor: readonly number[]): number[] {
  const load = floor.map(() => 0);
  const [surplus, arcIn, arcOut] = [filled(size, 0), filled(size, -1), filled(size, -1)];
  const add = (arc: number, amount: number) => {
    load[arc]! += amount;
    surplus[tail[arc]!]! -= amount;
    surplus[head[arc]!]! += amount;
  };
  floor.forEach((amount, arc) => add((arcIn[head[arc]!] = arcOut[tail[arc]!] = arc), amount));
  for (let vertex = size - 2; vertex > 0; vertex--) add(arcIn[vertex]!, Math.max(0, -surplus[vertex]!));
  for (let vertex = 1; vertex < size - 1; vertex++) add(arcOut[vertex]!, Math.max(0, surplus[vertex]!));
  return load;
}

/** What is left of an arc whose count is used up while paths of the cover are still to come. */
const TRACE = 0.5;

/** The cover's paths, widest first, so that heavy arcs are joined with heavy ones. Their weights are rough. */
export function coveringRoutes(graph: CountedGraph, { arcs: cut, load }: WidestCut, clock: Clock): Route[] {
  const { size, tail, head, counts } = graph;
  const network = { size, tail: tail.slice(), head: head.slice(), flow: load.slice() };
  const room = counts.map((own, arc) => {
    if (load[arc] === 0) return 0;
    return own.length > 0 ? Math.max(TRACE, sumOf(own) / own.length) : Infinity;
  });
  return cut.map(() => {
    clock.throwIfCancelled();
    const route = widestRoute(network, room);
    for (const arc of route.arcs)
      room[arc] = --network.flow[arc]! === 0 ? 0 : Math.max(TRACE, room[arc]! - route.weight);
    return route;
  });
}
