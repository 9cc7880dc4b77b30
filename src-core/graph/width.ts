import { filled } from './adjacency';

/** An acyclic graph whose source is vertex 0 and whose sink is `size - 1`; every arc lies on a path between them. */
export interface Dag {
  size: number;
  tail: readonly number[];
  head: readonly number[];
}

export interface Cover {
  /** The fewest paths that run through every arc as often as asked. */
  paths: number;
  /** Per arc, how many of them run through it. */
  load: number[];
  /** Per vertex, whether it lies after a cut that proves this number. */
  afterCut: boolean[];
}

/**
 * Minimum flow with lower bounds: starts from the feasible flow `start`, and pushes back all that it can.
 * With `ceiling`, no arc may carry more than that; without, no arc runs backwards over the cut.
 */
export function minimumCover(
  { size, tail, head }: Dag,
  floor: readonly number[],
  start: readonly number[],
  clock: { spend(work: number): void },
  ceiling?: readonly number[],
): Cover {
  const load = start.slice();
  // Link 2a runs against arc a and lowers it; link 2a + 1 runs along it and raises it.
  const first = filled(size, -1);
  const next = filled(2 * tail.length, -1);
  let paths = 0;
  for (let arc = 0; arc < tail.length; arc++) {
    next[2 * arc] = first[head[arc]!]!;
    first[head[arc]!] = 2 * arc;
    next[2 * arc + 1] = first[tail[arc]!]!;
    first[tail[arc]!] = 2 * arc + 1;
    if (tail[arc] === 0) paths += load[arc]!;
  }
  const room = (link: number) => {
    const arc = link >> 1;
    return link & 1 ? (ceiling?.[arc] ?? Infinity) - load[arc]! : load[arc]! - floor[arc]!;
  };
  const origin = (link: number) => (link & 1 ? tail : head)[link >> 1]!;

  const sink = size - 1;
  const reachedBy = filled(size, -1);
  for (;;) {
    const queue = [sink];
    for (let at = 0; at < queue.length && reachedBy[0]! < 0; at++) {
      for (let link = first[queue[at]!]!; link >= 0; link = next[link]!) {
        const target = origin(link ^ 1);
        if (target === sink || reachedBy[target]! >= 0 || room(link) <= 0) continue;
        reachedBy[target] = link;
        queue.push(target);
      }
    }
    if (reachedBy[0]! < 0)
      return { paths, load, afterCut: reachedBy.map((link, vertex) => link >= 0 || vertex === sink) };
    let amount = Infinity;
    for (let at = 0; at !== sink; at = origin(reachedBy[at]!))
      amount = Math.min(amount, room(reachedBy[at]!));
    for (let at = 0; at !== sink; at = origin(reachedBy[at]!)) {
      load[reachedBy[at]! >> 1]! += reachedBy[at]! & 1 ? amount : -amount;
    }
    paths -= amount;
    clock.spend(queue.length);
    for (const vertex of queue) reachedBy[vertex] = -1;
  }
}

/** The most arcs that pass one point of the topological order: no more than the width, and often as much. */
export function widestGap({ size, tail, head }: Dag): number {
  const change = filled(size, 0);
  for (let arc = 0; arc < tail.length; arc++) {
    change[tail[arc]!]!++;
    change[head[arc]!]!--;
  }
  let widest = 0;
  for (let vertex = 0, passing = 0; vertex < size; vertex++)
    widest = Math.max(widest, (passing += change[vertex]!));
  return widest;
}
