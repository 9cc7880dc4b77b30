/** The cut from which a proof by weights is likely to be shortest. See docs/algorithms.md#weights-first. */
import type { Clock } from '../../clock/clock';
import type { Network } from '../../graph/network';
import { minimumCover } from '../../graph/width';
import { Division } from './division';
import type { Rooms } from './rooms';
import { SumTables } from './sum-tables';

/** Tuned: a cut with one arc less leaves a split more, and must make up for it by needing so many more fragments. */
const FRAGMENTS_PER_SPLIT = 2.5;
/** Only the widest are compared, since each costs about as much as a state of the search. */
const MOST_CUTS = 16;

/** Of `widest` and the cuts across the topological order. A cut says of each vertex whether it lies after it. */
export function tellingCut(
  network: Network,
  widest: readonly boolean[],
  rooms: Rooms,
  clock: Clock,
): readonly boolean[] {
  const { size, tail, head, flow } = network;
  clock.spend(size * flow.length);
  const acrossOrder = Array.from({ length: size - 1 }, (_, last) => widest.map((_, vertex) => vertex > last));
  return [widest, ...acrossOrder]
    .map((afterCut) => ({
      afterCut,
      arcs: [...flow.keys()].filter((arc) => !afterCut[tail[arc]!] && afterCut[head[arc]!]),
    }))
    .sort((a, b) => b.arcs.length - a.arcs.length)
    .slice(0, MOST_CUTS)
    .map(({ afterCut, arcs }) => {
      const pieces = arcs.map((arc) => ({ arc, weight: flow[arc]!, room: rooms.through(arc) }));
      const division = Division.of(flow, new SumTables(clock), pieces, 0);
      const floors = flow.map((_, arc) => Math.max(0, division.updatedFloor(arc)));
      return {
        afterCut,
        merit: FRAGMENTS_PER_SPLIT * arcs.length + minimumCover(network, floors, flow, clock).paths,
      };
    })
    .reduce((best, cut) => (cut.merit > best.merit ? cut : best)).afterCut;
}
