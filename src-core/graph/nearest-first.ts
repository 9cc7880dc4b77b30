/** A binary min-heap of vertices by distance: the queue of Dijkstra's algorithm. */
export class NearestFirst {
  private readonly vertices: number[] = [];
  private readonly distances: number[] = [];

  get isEmpty(): boolean {
    return this.vertices.length === 0;
  }

  nearestDistance(): number {
    return this.distances[0]!;
  }

  push(vertex: number, distance: number): void {
    const { vertices, distances } = this;
    let slot = vertices.length;
    for (; slot > 0 && distances[parentOf(slot)]! > distance; slot = parentOf(slot)) {
      vertices[slot] = vertices[parentOf(slot)]!;
      distances[slot] = distances[parentOf(slot)]!;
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
    for (let child = 1; child < vertices.length; child = firstChildOf(slot)) {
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

function parentOf(slot: number): number {
  return (slot - 1) >> 1;
}

function firstChildOf(slot: number): number {
  return 2 * slot + 1;
}
