/** How likely a set of paths is before the counts are seen. See docs/models.md#score. */
import type { CountedGraph } from '../graph/counted-graph';

/** The log-odds against one more transcript, whatever its route. */
const PRICE = 4;
/** At a fork, a path goes each way as often as the others do, plus this much: Pólya's urn. */
const OPENNESS = 1;

export class PathPrior {
  /** Per vertex, its arcs out. */
  private readonly ways: number[];
  /** How many paths take each arc, and leave each vertex. */
  private readonly onArc: number[];
  private readonly atVertex: number[];

  /** `others` are the paths that stay as they are. */
  constructor(
    private readonly graph: CountedGraph,
    others: readonly number[][],
  ) {
    this.ways = new Array<number>(graph.size).fill(0);
    for (const vertex of graph.tail) this.ways[vertex]!++;
    this.onArc = graph.tail.map(() => 0);
    this.atVertex = this.ways.map(() => 0);
    for (const arcs of others) this.count(arcs, 1);
  }

  /** The log-probability of these paths, given the others. */
  scoreOf(paths: readonly number[][]): number {
    let score = 0;
    for (const arcs of paths) {
      score -= PRICE;
      for (const arc of arcs) score += this.scoreOfArc(arc);
      this.count(arcs, 1);
    }
    for (const arcs of paths) this.count(arcs, -1);
    return score;
  }

  /** Per arc, the log-probability that one more path at its tail takes it. */
  scoresAfter(paths: readonly number[][]): number[] {
    for (const arcs of paths) this.count(arcs, 1);
    const scores = this.onArc.map((_, arc) => this.scoreOfArc(arc));
    for (const arcs of paths) this.count(arcs, -1);
    return scores;
  }

  private scoreOfArc(arc: number): number {
    const vertex = this.graph.tail[arc]!;
    const ways = this.ways[vertex]!;
    return ways === 1
      ? 0
      : Math.log((this.onArc[arc]! + OPENNESS) / (this.atVertex[vertex]! + ways * OPENNESS));
  }

  private count(arcs: readonly number[], step: number): void {
    for (const arc of arcs) {
      this.onArc[arc]! += step;
      this.atVertex[this.graph.tail[arc]!]! += step;
    }
  }
}
