/** How much one path can carry through two given arcs. See docs/algorithms.md#weights-first. */
import type { Clock } from '../../clock/clock';
import { filledAmounts } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { widestWays } from '../../graph/width';
import type { Piece } from '../search/state';

/** Per arc, the most that a certain path could weigh if it passed that arc; 0 if it cannot. */
export type Room = readonly number[];

export interface RoomyPiece extends Piece {
  room: Room;
}

export class Rooms {
  private readonly known: Room[] = [];
  private readonly ways;

  constructor(
    private readonly network: Network,
    private readonly clock: Clock,
  ) {
    this.ways = widestWays(network, network.flow);
  }

  /** For a path through `arc`. */
  through(arc: number): Room {
    return (this.known[arc] ??= this.measure(arc));
  }

  /** Arcs are sorted by tail, so such a path meets those with lower numbers before it, and the rest after it. */
  private measure(arc: number): Room {
    const { size, tail, head, flow } = this.network;
    const { fromSource, toSink } = this.ways;
    this.clock.spend(flow.length);
    const room = filledAmounts(flow.length, 0);
    /** Per vertex, the most that such a path can carry but for its part beyond the vertex. */
    const widest = filledAmounts(size, 0);
    room[arc] = Math.min(flow[arc]!, fromSource[tail[arc]!]!, toSink[head[arc]!]!);
    widest[tail[arc]!] = widest[head[arc]!] = room[arc];
    const extend = (other: number, near: number, far: number, beyond: number) => {
      const through = Math.min(flow[other]!, widest[near]!);
      widest[far] = Math.max(widest[far]!, through);
      room[other] = Math.min(through, beyond);
    };
    for (let later = arc + 1; later < flow.length; later++)
      if (tail[later]! >= head[arc]!) extend(later, tail[later]!, head[later]!, toSink[head[later]!]!);
    for (let earlier = arc - 1; earlier >= 0; earlier--)
      if (head[earlier]! <= tail[arc]!)
        extend(earlier, head[earlier]!, tail[earlier]!, fromSource[tail[earlier]!]!);
    return room;
  }
}

/** For a path that is bound by both. */
export function narrowed(room: Room, other: Room): Room {
  const least = room.slice();
  for (let arc = 0; arc < least.length; arc++) if (other[arc]! < least[arc]!) least[arc] = other[arc]!;
  return least;
}
