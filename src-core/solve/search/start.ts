/**
 * Where the search starts: a widest cut (a maximum antichain of arcs), and a lower bound on the paths. Both come
 * from minimum flows. See docs/algorithms.md#lower-bounds.
 */
import { filled, filledAmounts } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { minimumCover, type Cover } from '../../graph/width';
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
  const floor = floorsOf(network, loads);
  // A path weighs 1 or more, so the flow is a ceiling, and also a cover to start from.
  const cover = minimumCover(network, floor, flow, clock, flow);
  // Without a ceiling no arc runs backwards over the cut, so each path crosses it just once.
  const { afterCut } = minimumCover(network, filled(flow.length, 1), cover.load, clock);
  return { afterCut, floor, cover };
}

/** An arc that is heavier than the widest path through it needs several. */
function floorsOf(network: Network, loads: readonly number[] | undefined): number[] {
  const { tail, head, flow } = network;
  const { fromSource, toSink } = widestWays(network);
  return flow.map((amount, arc) => {
    const widestThrough = Math.min(amount, fromSource[tail[arc]!]!, toSink[head[arc]!]!);
    return Math.max(loads?.[arc] ?? 1, Math.ceil(amount / widestThrough));
  });
}

/** Per vertex, the most that one path can carry to it, and from it. */
function widestWays({ size, tail, head, flow }: Network) {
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
