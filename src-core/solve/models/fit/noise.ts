/**
 * How noisy a gene's counts are, judged before any transcript is chosen, from counts that must agree whatever the
 * transcripts. See docs/models.md#noise.
 */
import { DisjointSets } from '../../../graph/disjoint-sets';
import { highest, sumOf, type CountedGraph } from '../graph/counted-graph';

/** A count whose mean is m has the variance `grain · m + (spread · m)²`. With a grain of 1 read, that is negative binomial. */
export interface Noise {
  /** In whole units. */
  grain: number;
  spread: number;
}

/** Some differences that would be 0 without noise. Each has the variance `grain · linear + spread² · square`. */
interface Discrepancy {
  differences: number;
  sumOfSquares: number;
  linear: number;
  square: number;
}

const SPREADS = [0, 0.02, 0.035, 0.05, 0.075, 0.1, 0.14, 0.2, 0.28, 0.4, 0.55, 0.75, 1];
/** Before the counts are seen, chance alone is as likely as all the other spreads together. */
const priorOfSpread = (spread: number) => (spread === 0 ? SPREADS.length - 1 : 1);
/** Grains are tried in steps of this factor, from one whole unit or a little less up to the gene's largest count. */
const GRAIN_STEP = 3;
const FINEST_GRAIN = GRAIN_STEP ** -3;
/** Whole counts are taken for reads, unless another grain is likelier by this much in the logarithm. */
const TRUST_IN_READS = 6;

export function noiseOf(graph: CountedGraph): Noise {
  const discrepancies = [...withinArcs(graph), ...atVertices(graph)];
  const largest = Math.max(1, highest(graph.counts.map(highest)));
  let best = { grain: 1, spread: 0, evidence: -Infinity };
  for (let grain = FINEST_GRAIN; grain <= largest; grain *= GRAIN_STEP) {
    const { spread, evidence } = spreadGiven(grain, discrepancies);
    const trust = graph.scale === 1 && Math.round(grain) === 1 ? TRUST_IN_READS : 0;
    if (evidence + trust > best.evidence) best = { grain, spread, evidence: evidence + trust };
  }
  return best;
}

/** The posterior median of the spread, and the log-likelihood of the grain, taking discrepancies to be normal. */
function spreadGiven(grain: number, discrepancies: readonly Discrepancy[]) {
  const scores = SPREADS.map((spread) => {
    let score = Math.log(priorOfSpread(spread));
    for (const { differences, sumOfSquares, linear, square } of discrepancies) {
      const variance = grain * linear + spread * spread * square;
      score -= (differences * Math.log(variance) + sumOfSquares / variance) / 2;
    }
    return score;
  });
  const top = Math.max(...scores);
  const chances = scores.map((score) => Math.exp(score - top));
  const total = sumOf(chances);
  let below = 0;
  const median = chances.findIndex((chance) => (below += chance) >= total / 2);
  return { spread: SPREADS[median]!, evidence: top + Math.log(total) };
}

function withinArcs({ counts }: CountedGraph): Discrepancy[] {
  return counts.flatMap((own) => {
    const mean = sumOf(own) / own.length;
    if (own.length < 2 || mean === 0) return [];
    const sumOfSquares = sumOf(own.map((count) => (count - mean) ** 2));
    return [{ differences: own.length - 1, sumOfSquares, linear: mean, square: mean * mean }];
  });
}

/** What enters a vertex must leave it. Vertices that an arc without counts joins are taken together. */
function atVertices({ size, tail, head, counts }: CountedGraph): Discrepancy[] {
  const joined = new DisjointSets(size);
  joined.join(0, size - 1);
  counts.forEach((own, arc) => own.length === 0 && joined.join(tail[arc]!, head[arc]!));
  const sums = Array.from({ length: size }, () => ({ surplus: 0, linear: 0, square: 0 }));
  counts.forEach((own, arc) => {
    const [from, to] = [sums[joined.leaderOf(tail[arc]!)]!, sums[joined.leaderOf(head[arc]!)]!];
    if (from === to) return;
    const mean = sumOf(own) / own.length;
    from.surplus -= mean;
    to.surplus += mean;
    for (const end of [from, to]) {
      end.linear += mean / own.length;
      end.square += (mean * mean) / own.length;
    }
  });
  // The surplus at the source and sink follows from all the others.
  return sums
    .filter(({ linear }, vertex) => linear > 0 && vertex !== joined.leaderOf(0))
    .map(({ surplus, linear, square }) => ({ differences: 1, sumOfSquares: surplus ** 2, linear, square }));
}
