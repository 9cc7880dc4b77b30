/** What a load on an arc, and the paths that choose it, add to the score of an answer. See docs/models.md#score. */
import { highest, sumOf, type CountedGraph } from '../graph/counted-graph';
import type { Noise } from './noise';

/** The log-odds against a junction being false. */
const STRAY_PRICE = 4.5;
/** A false junction has about one read, and this share of the gene's highest count. */
const STRAY_SHARE = 0.0005;
/** Stands for a spread of 0, at which the negative binomial is Poisson's distribution. */
const LEAST_SPREAD = 1e-5;

/** Counts are negative binomial about their arc's load, in units of the noise's grain. */
export class CountLikelihood {
  /** Per arc, how many counts it has, and their mean. */
  readonly sizes: number[];
  readonly means: number[];
  /** The highest of those means. */
  readonly level: number;
  /** Per arc, its score if no path takes it, so that its reads are stray. */
  private readonly unexplained: number[];
  private readonly grain: number;
  /** The load at which chance and spread add as much variance. */
  private readonly knee: number;

  constructor({ counts, edges, scale, hasEdgeCounts }: CountedGraph, { grain, spread }: Noise) {
    this.grain = grain;
    this.knee = grain / Math.max(spread, LEAST_SPREAD) ** 2;
    this.sizes = counts.map(({ length }) => length);
    this.means = counts.map((own) => sumOf(own) / Math.max(own.length, 1));
    this.level = highest(this.means);
    const strayMean = (scale === 1 ? 1 : Math.max(grain, 1)) + STRAY_SHARE * this.level;
    this.unexplained = counts.map((own, arc) => {
      const ofReads = sumOf(own.map((count) => count && STRAY_PRICE + count / strayMean));
      // Where only nodes have counts, a junction is listed because it was seen. Elsewhere one without a count is a guess.
      const isSeen = !hasEdgeCounts && edges[arc]!.length > 0;
      return -Math.max(ofReads, isSeen ? STRAY_PRICE : 0);
    });
  }

  /** The log-likelihood of the arc's counts, less the most that any load gives. */
  scoreAt(arc: number, load: number): number {
    const size = this.sizes[arc]!;
    if (load === 0) return this.unexplained[arc]!;
    const mean = this.means[arc]!;
    const ofReads = mean > 0 ? mean * Math.log(load / mean) : 0;
    return (
      (size * (ofReads - (mean + this.knee) * Math.log1p((load - mean) / (mean + this.knee)))) / this.grain
    );
  }

  /** Fisher's information about the arc's load. Times the mean less the load, it is the slope of the score. */
  informationAt(arc: number, load: number): number {
    return this.sizes[arc]! / (this.grain * load * (1 + load / this.knee));
  }
}
