import { filled, filledAmounts } from './adjacency';

const MOVES_BETWEEN_POLLS = 32;

/** Minimum-cost flow by successive shortest paths with potentials. Costs must not be negative. */
export class MinCostFlow {
  private readonly first: number[];
  private readonly next: number[] = [];
  private readonly head: number[] = [];
  private readonly room: number[] = [];
  private readonly cost: number[] = [];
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
    return this.room[arc ^ 1]!;
  }

  /** Moves every positive `excess` to the negative ones. They must sum to 0 and be able to meet. */
  settle(excess: number[], poll: () => void): void {
    const { head, room, reachedBy } = this;
    for (let start = 0, moves = 1; start < excess.length; start++) {
      while (excess[start]! > 0) {
        if (moves++ % MOVES_BETWEEN_POLLS === 0) poll();
        const end = this.nearestDeficit(start, excess);
        let amount = Math.min(excess[start]!, -excess[end]!);
        for (let at = end; at !== start; at = head[reachedBy[at]! ^ 1]!)
          amount = Math.min(amount, room[reachedBy[at]!]!);
        for (let at = end; at !== start; at = head[reachedBy[at]! ^ 1]!) {
          room[reachedBy[at]!]! -= amount;
          room[reachedBy[at]! ^ 1]! += amount;
        }
        excess[start]! -= amount;
        excess[end]! += amount;
      }
    }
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
    const radius = distance[vertex]!;
    for (const seen of touched) {
      potential[seen]! += Math.min(0, distance[seen]! - radius);
      distance[seen] = Infinity;
    }
    return vertex;
  }
}

/** A binary heap of vertices. */
class NearestFirst {
  private readonly vertices: number[] = [];
  private readonly distances: number[] = [];

  nearestDistance(): number {
    if (this.distances.length === 0) throw new Error('An excess has no deficit to flow to');
    return this.distances[0]!;
  }

  push(vertex: number, distance: number): void {
    const { vertices, distances } = this;
    let slot = vertices.length;
    for (; slot > 0 && distances[(slot - 1) >> 1]! > distance; slot = (slot - 1) >> 1) {
      vertices[slot] = vertices[(slot - 1) >> 1]!;
      distances[slot] = distances[(slot - 1) >> 1]!;
    }
    vertices[slot] = vertex;
    distances[slot] = distance;
  }

  pop(): number {
    const { vertices, distances } = this;
    const nearest = vertices[0]!;
    const vertex = vertices.pop()!;
    const distance = distances.pop()!;
    if (vertices.length === 0) return nearest;
    let slot = 0;
    for (let child = 1; child < vertices.length; child = 2 * slot + 1) {
      if (child + 1 < vertices.length && distances[child + 1]! < distances[child]!) child++;
      if (distances[child]! >= distance) break;
      vertices[slot] = vertices[child]!;
      distances[slot] = distances[child]!;
      slot = child;
    }
    vertices[slot] = vertex;
    distances[slot] = distance;
    return nearest;
  }
}
