/** Minimum-cost flow by successive shortest paths with potentials. See docs/algorithms.md#balancing. */
import { filled, filledAmounts } from './adjacency';
import { NearestFirst } from './nearest-first';
import { opposite } from './residual';

/** Trades how soon cancelling takes effect against the cost of asking. */
const MOVES_BETWEEN_POLLS = 32;

/** Costs must not be negative. Each arc is stored next to its opposite, whose room is the flow that can be undone. */
export class MinCostFlow {
  /** The arcs out of each vertex, as linked lists that end in -1. */
  private readonly first: number[];
  private readonly next: number[] = [];
  private readonly head: number[] = [];
  private readonly room: number[] = [];
  private readonly cost: number[] = [];
  /** Invariant: cost + potential of tail - potential of head, the reduced cost, is 0 or more on arcs with room. */
  private readonly potential: number[];
  private readonly distance: number[];
  private readonly reachedBy: number[];

  constructor(size: number) {
    this.first = filled(size, -1);
    this.potential = filledAmounts(size, 0);
    this.distance = filledAmounts(size, Infinity);
    this.reachedBy = filled(size, -1);
  }

  addArc(tail: number, head: number, capacity: number, cost: number): number {
    this.link(tail, head, capacity, cost);
    this.link(head, tail, 0, -cost);
    return this.head.length - 2;
  }

  flowOn(arc: number): number {
    return this.room[opposite(arc)]!;
  }

  /** Moves every positive `excess` to the negative ones. They must sum to 0 and be able to meet. */
  settle(excess: number[], poll: () => void): void {
    for (let start = 0, moves = 1; start < excess.length; start++) {
      while (excess[start]! > 0) {
        if (moves++ % MOVES_BETWEEN_POLLS === 0) poll();
        const end = this.nearestDeficit(start, excess);
        const amount = this.augment(start, end, Math.min(excess[start]!, -excess[end]!));
        excess[start]! -= amount;
        excess[end]! += amount;
      }
    }
  }

  /** Sends up to `amount` along the shortest path that was found last. Returns how much fitted. */
  private augment(start: number, end: number, amount: number): number {
    const { head, room, reachedBy } = this;
    for (let at = end; at !== start; at = head[opposite(reachedBy[at]!)]!)
      amount = Math.min(amount, room[reachedBy[at]!]!);
    for (let at = end; at !== start; at = head[opposite(reachedBy[at]!)]!) {
      room[reachedBy[at]!]! -= amount;
      room[opposite(reachedBy[at]!)]! += amount;
    }
    return amount;
  }

  private link(tail: number, head: number, capacity: number, cost: number): void {
    this.next.push(this.first[tail]!);
    this.first[tail] = this.head.length;
    this.head.push(head);
    this.room.push(capacity);
    this.cost.push(cost);
  }

  /** Dijkstra on reduced costs, which stops at the first deficit and so stays local in a large graph. */
  private nearestDeficit(start: number, excess: readonly number[]): number {
    const { distance, potential } = this;
    const queue = new NearestFirst();
    const touched = [start];
    distance[start] = 0;
    queue.push(start, 0);
    let vertex: number;
    for (;;) {
      if (queue.isEmpty) throw new Error('An excess has no deficit to flow to');
      const reach = queue.nearestDistance();
      vertex = queue.pop();
      if (reach > distance[vertex]!) continue;
      if (excess[vertex]! < 0) break;
      for (let arc = this.first[vertex]!; arc >= 0; arc = this.next[arc]!) {
        const head = this.head[arc]!;
        const further = reach + this.cost[arc]! + potential[vertex]! - potential[head]!;
        if (this.room[arc] === 0 || further >= distance[head]!) continue;
        if (distance[head] === Infinity) touched.push(head);
        distance[head] = further;
        this.reachedBy[head] = arc;
        queue.push(head, further);
      }
    }
    this.updatePotentials(touched, distance[vertex]!);
    return vertex;
  }

  /** Only vertices nearer than the deficit need to change. It also clears the distances for the next search. */
  private updatePotentials(touched: readonly number[], radius: number): void {
    const { distance, potential } = this;
    for (const vertex of touched) {
      potential[vertex]! += Math.min(0, distance[vertex]! - radius);
      distance[vertex] = Infinity;
    }
  }
}
