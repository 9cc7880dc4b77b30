import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import type { Clock } from '../../clock/clock';

/**
 * Checks that `limit` paths can cover every arc, and cover it once for each bundle routed along it. It keeps one
 * such cover and mends it as bundles are added. Taking bundles away never spoils it, so backtracking is free.
 */
export class PathCount {
  /** The last arc is an added one from sink to source, whose load is the number of paths. */
  private readonly load: number[];
  private readonly ceiling: number[];
  private readonly bundles: number[];
  /** Link 2a runs against arc a and lowers it; link 2a + 1 runs along it and raises it. */
  private readonly links: number[][];
  private readonly target: number[] = [];
  private readonly reachedBy: number[];
  private readonly seenIn: number[];
  private readonly queue: number[];
  private round = 0;

  /** `cover` is a flow between `floor` and the network's own, of at most `limit` paths. */
  constructor(
    { size, tail, head, flow }: Network,
    private readonly floor: readonly number[],
    cover: readonly number[],
    limit: number,
    private readonly clock: Clock,
  ) {
    this.load = [...cover, cover.reduce((paths, load, arc) => paths + (tail[arc] === 0 ? load : 0), 0)];
    this.ceiling = [...flow, limit];
    this.bundles = filled(flow.length + 1, 0);
    this.floor = [...floor, 0];
    this.reachedBy = filled(size, 0);
    this.seenIn = filled(size, 0);
    this.queue = filled(size, 0);
    this.links = this.queue.map(() => []);
    for (let arc = 0; arc <= flow.length; arc++) {
      const [from, to] = [tail[arc] ?? size - 1, head[arc] ?? 0];
      this.links[to]!.push(this.target.push(from) - 1);
      this.links[from]!.push(this.target.push(to) - 1);
    }
  }

  /** Counts one more bundle on each arc. If that cannot be covered, counts none and returns false. */
  add(arcs: readonly number[]): boolean {
    for (let index = 0; index < arcs.length; index++) {
      const arc = arcs[index]!;
      if (this.bundles[arc] === this.load[arc] && !this.raise(arc)) {
        this.remove(arcs.slice(0, index));
        return false;
      }
      this.bundles[arc]!++;
    }
    return true;
  }

  remove(arcs: readonly number[]): void {
    for (const arc of arcs) this.bundles[arc]!--;
  }

  /** Sends one path round a cycle through `arc`. */
  private raise(arc: number): boolean {
    const { load, ceiling, floor, bundles, target, reachedBy, seenIn, queue } = this;
    if (load[arc]! >= ceiling[arc]!) return false;
    const start = target[2 * arc + 1]!;
    const goal = target[2 * arc]!;
    const round = ++this.round;
    seenIn[start] = round;
    queue[0] = start;
    let length = 1;
    for (let at = 0; at < length && seenIn[goal] !== round; at++) {
      for (const link of this.links[queue[at]!]!) {
        const next = target[link]!;
        const other = link >> 1;
        if (seenIn[next] === round) continue;
        const amount = load[other]!;
        if (link & 1 ? amount >= ceiling[other]! : amount <= floor[other]! || amount <= bundles[other]!)
          continue;
        seenIn[next] = round;
        reachedBy[next] = link;
        queue[length++] = next;
      }
    }
    this.clock.spend(2 * length);
    if (seenIn[goal] !== round) return false;
    for (let at = goal; at !== start; at = target[reachedBy[at]! ^ 1]!)
      load[reachedBy[at]! >> 1]! += reachedBy[at]! & 1 ? 1 : -1;
    load[arc]!++;
    return true;
  }
}
