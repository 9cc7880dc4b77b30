/**
 * The likeliest weights of a few paths, by Fisher scoring, and the paths' likelihood over all weights, by Laplace's
 * approximation. See docs/models.md#score.
 */
import type { Effort } from '../../../reads/fit/effort';
import { Cholesky } from '../../../numeric/cholesky';
import type { CountLikelihood } from './count-likelihood';

/** Where the counts say nothing, a weight is taken to be known to within 1.5 in its logarithm. */
const PRIOR_INFORMATION = 1.5 ** -2;
/** Holds a weight at its floor for one step. */
const HELD = 1e12;
const MOST_STEPS = 12;
/** A step that promises less log-likelihood than this changes no choice of paths. */
const SETTLED = 0.02;
/** Far from the peak, a step may gain several times what its slope and curvature promise. */
const OPTIMISM = 3;
/** The cost of an arc's logarithms, in terms of a product. */
const WORK_PER_ARC = 12;

export interface Weighed {
  weights: number[];
  /** What the paths add to the log-likelihood, less what it costs to pin their weights down. */
  evidence: number;
}

export class Weigher {
  private readonly matrix = new Cholesky();
  private halfLogDeterminant = 0;
  /** The arcs that the paths take; and per arc of the graph, a bit for each path through it, and their load. */
  private taken: number[] = [];
  private readonly takers: number[];
  private readonly loads: number[];
  /** Per arc, its score under the background alone. */
  private readonly restingScores: number[];

  constructor(
    private readonly likelihood: CountLikelihood,
    /** Per arc, the load of the paths that stay as they are. */
    private readonly background: readonly number[],
    private readonly effort: Effort,
  ) {
    this.takers = background.map(() => 0);
    this.loads = background.slice();
    this.restingScores = background.map((load, arc) => likelihood.scoreAt(arc, load));
  }

  /** For at most 31 paths. It gives up once the evidence is seen to stay below `needed`. */
  weigh(
    paths: readonly number[][],
    start: readonly number[],
    floors: readonly number[],
    needed: number,
  ): Weighed | undefined {
    this.lay(paths);
    let weights = start.map((weight, path) => Math.max(weight, floors[path]!));
    let score = this.scoreOf(weights);
    for (let step = 0; step < MOST_STEPS; step++) {
      const slopes = this.curve(weights, floors);
      const change = this.matrix.solve(slopes);
      const promise = change.reduce((sum, amount, path) => sum + amount * slopes[path]!, 0) / 2;
      if (score + OPTIMISM * promise < needed) return undefined;
      if (promise < SETTLED) break;
      const before = { weights, score };
      for (let stride = 1; score <= before.score && stride > 1 / 20; stride /= 4) {
        weights = before.weights.map((weight, path) =>
          Math.max(weight * (1 + stride * change[path]!), floors[path]!),
        );
        score = this.scoreOf(weights);
      }
      if (score > before.score + SETTLED) continue;
      score = this.scoreOf((weights = score > before.score ? weights : before.weights));
      break;
    }
    this.curve(weights);
    return { weights, evidence: score - this.halfLogDeterminant };
  }

  /** Gives the standard error of any quantity, from its slopes along the logarithms of the weights. */
  standardErrors(paths: readonly number[][], weights: readonly number[]): (slopes: number[]) => number {
    this.lay(paths);
    this.scoreOf(weights);
    this.curve(weights);
    return (slopes) =>
      Math.sqrt(this.matrix.solve(slopes).reduce((sum, each, path) => sum + each * slopes[path]!, 0));
  }

  private lay(paths: readonly number[][]): void {
    const { takers } = this;
    for (const arc of this.taken) takers[arc] = 0;
    this.taken = [];
    paths.forEach((arcs, path) => {
      for (const arc of arcs) {
        if (takers[arc] === 0) this.taken.push(arc);
        takers[arc]! |= 1 << path;
      }
    });
  }

  /** Also sets the loads. */
  private scoreOf(weights: readonly number[]): number {
    let score = 0;
    for (const arc of this.taken) {
      let load = this.background[arc]!;
      for (let rest = this.takers[arc]!; rest !== 0; rest = withoutLowest(rest))
        load += weights[lowest(rest)]!;
      this.loads[arc] = load;
      score += this.likelihood.scoreAt(arc, load) - this.restingScores[arc]!;
    }
    this.effort.work += WORK_PER_ARC * this.taken.length;
    return score;
  }

  /**
   * Factorises the information about the weights' logarithms at the present loads, and returns the score's slopes
   * along them. A weight that presses against its floor is held there.
   */
  private curve(weights: readonly number[], floors?: readonly number[]): number[] {
    const { likelihood, matrix, loads } = this;
    const size = weights.length;
    matrix.clear(size);
    const { entries } = matrix;
    const slopes = weights.map(() => 0);
    for (const arc of this.taken) {
      const information = likelihood.informationAt(arc, loads[arc]!);
      for (let rest = this.takers[arc]!; rest !== 0; rest = withoutLowest(rest)) {
        const path = lowest(rest);
        const own = information * weights[path]!;
        slopes[path]! += own * (likelihood.means[arc]! - loads[arc]!);
        for (let later = rest; later !== 0; later = withoutLowest(later))
          entries[lowest(later) * size + path]! += own * weights[lowest(later)]!;
      }
    }
    for (let path = 0; path < size; path++) {
      const isHeld = floors && weights[path]! <= floors[path]! && slopes[path]! < 0;
      entries[path * size + path]! += isHeld ? HELD : PRIOR_INFORMATION;
    }
    this.effort.work += (this.taken.length + size * size) * size;
    this.halfLogDeterminant = matrix.factorise(PRIOR_INFORMATION);
    return slopes;
  }
}

/** The place of the lowest bit that is set. */
const lowest = (bits: number) => 31 - Math.clz32(bits & -bits);
const withoutLowest = (bits: number) => bits & (bits - 1);
