/**
 * Where the search starts: a widest cut (a maximum antichain of arcs), and a lower bound on the paths. Both come
 * from minimum flows. See docs/algorithms.md#lower-bounds.
 */
import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { minimumCover, pathsToCarry, type Cover } from '../../graph/width';
import type { Clock } from '../../clock/clock';

/** What every search of one network starts from. */
export interface Start {
  /** Per vertex, whether it lies after a cut with as many arcs as any. */
  afterCut: readonly boolean[];
  /** Per arc, how many paths every solution runs through it. */
  floor: readonly number[];
  /** The fewest paths that meet the floors with no more on an arc than its flow: a lower bound. */
  cover: Cover;
}

/** The board holds a double for each pair of vertices, which is 32 MB for so many. */
const MOST_VERTICES = 2000;
/** The stack holds up to about a branch for each arc, and each branch lists the bundles. */
const MOST_ARCS_TIMES_PATHS = 5e6;

/** Whether a search of the whole network stays within its share of memory. */
export function fitsInMemory({ size, flow }: Network, paths: number): boolean {
  return size <= MOST_VERTICES && flow.length * paths <= MOST_ARCS_TIMES_PATHS;
}

/** `loads` are numbers of paths per arc that the constraints are known to need. */
export function startOf(network: Network, clock: Clock, loads?: readonly number[]): Start {
  const { flow } = network;
  const floor = pathsToCarry(network, flow).map((paths, arc) => Math.max(paths, loads?.[arc] ?? 1));
  // A path weighs 1 or more, so the flow is a ceiling, and also a cover to start from.
  const cover = minimumCover(network, floor, flow, clock, flow);
  // Without a ceiling no arc runs backwards over the cut, so each path crosses it just once.
  const { afterCut } = minimumCover(network, filled(flow.length, 1), cover.load, clock);
  return { afterCut, floor, cover };
}
