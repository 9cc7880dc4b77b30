/** Union-find with path halving, over the numbers below a size. */
export class DisjointSets {
  private readonly parent: number[] = [];

  constructor(size: number) {
    for (let item = 0; item < size; item++) this.parent.push(item);
  }

  /** The item that stands for this one's set. */
  leaderOf(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]!]!;
    return item;
  }

  join(a: number, b: number): void {
    this.parent[this.leaderOf(b)] = this.leaderOf(a);
  }

  /** Each set's items in rising order, and the sets in the order of their first items. */
  membersByLeader(): Map<number, number[]> {
    const sets = new Map<number, number[]>();
    for (let item = 0; item < this.parent.length; item++) {
      const leader = this.leaderOf(item);
      const members = sets.get(leader);
      if (members) members.push(item);
      else sets.set(leader, [item]);
    }
    return sets;
  }
}
