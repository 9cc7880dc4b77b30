/**
 * Prunes by an incremental flow with lower bounds: k paths must cover every arc, and cover it once for each bundle
 * that is routed along it. See docs/algorithms.md#pruning.
 */
import { filled } from '../../graph/adjacency';
import type { Network } from '../../graph/network';
import { arcOfLink, linkAgainst, linkAlong, opposite, runsAlong } from '../../graph/residual';
import type { Clock } from '../../clock/clock';

/**
 * Keeps one such cover, and mends it as bundles are added. Taking bundles away never spoils it, so backtracking is
 * free. An added last arc, from sink to source, makes the cover a circulation; its load is the number of paths.
 */
export class PathCount {
  /** Per arc. Invariant: `load` is at least `floor` and `bundles`, and at most `ceiling`. */
  private readonly load: number[];
  private readonly floor: readonly number[];
  private readonly ceiling: number[];
  private readonly bundles: number[];
  /** Per vertex, the residual links out of it; per link, the vertex that it leads to. */
  private readonly linksOut: number[][];
  private readonly target: number[] = [];
  /** For breadth-first search. Each has a number, its round, so that `seenIn` never needs clearing. */
  private readonly reachedBy: number[];
  private readonly seenIn: number[];
  private readonly queue: number[];
  private round = 0;

  /** `cover` is a flow between `floor` and the network's own, of at most `limit` paths. */
  constructor(
    { size, tail, head, flow }: Network,
    floor: readonly number[],
    cover: readonly number[],
    limit: number,
    private readonly clock: Clock,
  ) {
    const paths = cover.reduce((sum, load, arc) => sum + (tail[arc] === 0 ? load : 0), 0);
    this.load = [...cover, paths];
    this.floor = [...floor, 0];
    this.ceiling = [...flow, limit];
    this.bundles = filled(flow.length + 1, 0);
    this.reachedBy = filled(size, 0);
    this.seenIn = filled(size, 0);
    this.queue = filled(size, 0);
    this.linksOut = this.queue.map(() => []);
    for (let arc = 0; arc < flow.length; arc++) this.addLinks(arc, tail[arc]!, head[arc]!);
    this.addLinks(flow.length, size - 1, 0);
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

  /** After `add` has failed: the arcs into the vertices that its search for a spare path could reach. */
  arcsIntoReached(): number[] {
    const { target, seenIn, round } = this;
    const arcs: number[] = [];
    for (let arc = 0; arc < this.load.length - 1; arc++)
      if (seenIn[target[linkAlong(arc)]!] === round && seenIn[target[linkAgainst(arc)]!] !== round)
        arcs.push(arc);
    return arcs;
  }

  private addLinks(arc: number, tail: number, head: number): void {
    this.linksOut[head]!.push(linkAgainst(arc));
    this.target[linkAgainst(arc)] = tail;
    this.linksOut[tail]!.push(linkAlong(arc));
    this.target[linkAlong(arc)] = head;
  }

  /** Sends one path round a residual cycle through `arc`. If there is none, no cover has more on that arc. */
  private raise(arc: number): boolean {
    const { load, target, reachedBy } = this;
    const head = target[linkAlong(arc)]!;
    const tail = target[linkAgainst(arc)]!;
    if (!this.hasRoom(linkAlong(arc)) || !this.findWay(head, tail)) return false;
    for (let vertex = tail; vertex !== head;) {
      const link = reachedBy[vertex]!;
      load[arcOfLink(link)]! += runsAlong(link) ? 1 : -1;
      vertex = target[opposite(link)]!;
    }
    load[arc]!++;
    return true;
  }

  /** Breadth-first search over links with room. It leaves the way in `reachedBy`. */
  private findWay(start: number, goal: number): boolean {
    const { target, reachedBy, seenIn, queue } = this;
    const round = ++this.round;
    seenIn[start] = round;
    queue[0] = start;
    let length = 1;
    for (let at = 0; at < length && seenIn[goal] !== round; at++) {
      for (const link of this.linksOut[queue[at]!]!) {
        const next = target[link]!;
        if (seenIn[next] === round || !this.hasRoom(link)) continue;
        seenIn[next] = round;
        reachedBy[next] = link;
        queue[length++] = next;
      }
    }
    this.clock.spend(2 * length);
    return seenIn[goal] === round;
  }

  private hasRoom(link: number): boolean {
    const arc = arcOfLink(link);
    const load = this.load[arc]!;
    return runsAlong(link) ? load < this.ceiling[arc]! : load > this.floor[arc]! && load > this.bundles[arc]!;
  }
}
