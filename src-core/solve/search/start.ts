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

/** The board holds a number for each pair of vertices, and each open branch a list of the bundles. */
const MOST_VERTICES = 2000;
const MOST_ARCS_TIMES_PATHS = 5e6;

/** Whether a search of the whole network stays within its share of memory. */
export function fitsInMemory({ size, flow }: Network, paths: number): boolean {
  return size <= MOST_VERTICES && flow.length * paths <= MOST_ARCS_TIMES_PATHS;
}

/** `loads` are numbers of paths per arc that the constraints are known to need. */
export function startOf(network: Network, clock: Clock, loads?: readonly number[]): Start {
  const { size, tail, head, flow } = network;
  const widestTo = filledAmounts(size, 0);
  const widestFrom = filledAmounts(size, 0);
  widestTo[0] = widestFrom[size - 1] = Infinity;
  for (let arc = 0, back = flow.length - 1; back >= 0; arc++, back--) {
    widestTo[head[arc]!] = Math.max(widestTo[head[arc]!]!, Math.min(flow[arc]!, widestTo[tail[arc]!]!));
    widestFrom[tail[back]!] = Math.max(
      widestFrom[tail[back]!]!,
      Math.min(flow[back]!, widestFrom[head[back]!]!),
    );
  }
  // An arc that is heavier than the widest path through it needs several.
  const floor = flow.map((amount, arc) =>
    Math.max(
      loads?.[arc] ?? 1,
      Math.ceil(amount / Math.min(amount, widestTo[tail[arc]!]!, widestFrom[head[arc]!]!)),
    ),
  );
  const cover = minimumCover(network, floor, flow, clock, flow);
  const { afterCut } = minimumCover(network, filled(flow.length, 1), cover.load, clock);
  return { afterCut, floor, cover };
}
