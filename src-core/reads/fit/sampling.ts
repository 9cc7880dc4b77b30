// How a library samples reads from a transcript: how many a unit of abundance gives, and where they start.
// See docs/reads.md#uneven-coverage.
import type { Chain } from '../../model/constraint';
import type { GeneEvidence } from '../../model/evidence';
import { sumOf } from '../../model/sum';
import { isUnspliced } from '../graph/path-shape';
import type { SpliceGraph } from '../graph/splice-graph';
import type { Depths } from '../measures/coverage';
import { coverageVariance, type Stretch, unsplicedDepth } from '../measures/coverage-bias';
import type { Observations } from './mixture';
import type { Candidate } from './candidate';
import type { PathCosts } from './pattern-index';
import type { ReadClass } from './read-classes';

/**
 * Bias also acts within a zone, so its reads count for less once they are this many times the evenness: beyond that,
 * more reads would only measure the bias better.
 */
const TELLING_READS = 20;
/** Long reads have one zone, and no efficiency to estimate. */
export const PERFECTLY_EVEN = 1e9;
/** Keeps the count of starting places smooth even for reads of one length. */
const LEAST_SPREAD = 20;

export interface Sampling {
  yieldsOf(path: Chain): Pick<Candidate, 'zones' | 'yields' | 'exposure'>;
  /** A path's expected reads as a sum over its nodes, for the search of the best path. */
  pathCosts(efficiencies: Float64Array): PathCosts;
  /** `stray` is the rate at which any class arises by error. */
  observe(stray: number): Observations;
}

const totalOf = (classes: readonly ReadClass[]) => sumOf(classes, ({ reads }) => reads);

/** A long read is one molecule, wherever it starts, so the whole gene is one zone. */
export function longReadSampling(classes: readonly ReadClass[]): Sampling {
  const oneRead = { zones: [0], yields: Float64Array.of(1), exposure: 1 };
  return {
    yieldsOf: () => oneRead,
    pathCosts: () => ({}),
    observe: (stray) => ({
      reads: new Float64Array(classes.map(({ reads }) => reads)),
      noise: new Float64Array(classes.length).fill(stray),
      zoneReads: Float64Array.of(totalOf(classes)),
      zoneNoise: Float64Array.of(0),
      evenness: PERFECTLY_EVEN,
    }),
  };
}

/** The places where a fragment can start in the last `length` bases of a transcript, smoothed over fragments' lengths. */
function startPlaces(length: number, { fragmentLength, fragmentSpread }: GeneEvidence): number {
  const spare = length - fragmentLength;
  // Even a transcript shorter than the usual fragment gives a few.
  return length === 0
    ? 0
    : Math.max((spare + Math.sqrt(spare ** 2 + (fragmentSpread + LEAST_SPREAD) ** 2)) / 2, length / 4);
}

function stretchesOf({ exons, next }: SpliceGraph): Stretch[] {
  const stopsAt = (node: number): Stretch['stops'] => [
    next[0]!.includes(node),
    next[node]!.includes(exons.length - 1),
  ];
  return exons.flatMap((bases, node) => (bases ? { bases, stops: stopsAt(node) } : []));
}

const zoneOf = ({ seen }: ReadClass) => seen[0][0]!;

/** Short reads start all along a transcript, and a read's zone is the node in which it does. */
export class ShortReadSampling implements Sampling {
  private readonly sizes: number[];
  private readonly evenness: number;
  /** Per zone, what each of its reads counts for. */
  private readonly credit: number[];

  constructor(
    private readonly graph: SpliceGraph,
    private readonly classes: readonly ReadClass[],
    private readonly evidence: GeneEvidence,
    private readonly depths: Depths,
  ) {
    this.sizes = graph.exons.map((exon) => (exon ? exon[1] - exon[0] + 1 : 0));
    this.evenness = 1 / coverageVariance(stretchesOf(graph), depths, evidence);
    const starting = this.sizes.map(() => 0);
    for (const readClass of classes) starting[zoneOf(readClass)]! += readClass.reads;
    this.credit = starting.map((count) => 1 / (1 + count / (TELLING_READS * this.evenness)));
  }

  yieldsOf(path: Chain): ReturnType<Sampling['yieldsOf']> {
    const zones = path.slice(1, -1);
    let basesLeft = sumOf(zones, (node) => this.sizes[node]!);
    const exposure = startPlaces(basesLeft, this.evidence);
    const yields = new Float64Array(zones.length);
    for (let at = 0, fromHere = exposure; at < zones.length; at++) {
      basesLeft -= this.sizes[zones[at]!]!;
      const beyond = startPlaces(basesLeft, this.evidence);
      yields[at] = this.credit[zones[at]!]! * (fromHere - beyond);
      fromHere = beyond;
    }
    return { zones, yields, exposure };
  }

  pathCosts(efficiencies: Float64Array): PathCosts {
    const perBase = this.credit.map((credit, node) => efficiencies[node]! * credit);
    return {
      ofNode: this.sizes.map((size, node) => size * perBase[node]!),
      ofEndingAt: this.sizes.map((_, node) => -this.costOfLastBases(node, perBase)),
    };
  }

  observe(stray: number): Observations {
    const { graph, classes, sizes, credit, evenness } = this;
    const unspliced = this.unsplicedAbundance();
    const reads = new Float64Array(classes.map((readClass) => readClass.reads * credit[zoneOf(readClass)]!));
    const noise = new Float64Array(classes.length).fill(stray);
    const zoneReads = new Float64Array(sizes.length);
    classes.forEach((readClass, index) => {
      zoneReads[zoneOf(readClass)]! += reads[index]!;
      for (const { chain, weight } of readClass.patterns)
        if (isUnspliced(graph, chain)) noise[index]! += unspliced * weight;
    });
    return {
      reads,
      noise,
      zoneReads,
      zoneNoise: Float64Array.from(sizes, (size, zone) => size * credit[zone]! * unspliced),
      evenness,
    };
  }

  /** No fragment starts in a transcript's last bases, so a path that ends at a node gets their cost back. */
  private costOfLastBases(last: number, perBase: readonly number[]): number {
    const { exons } = this.graph;
    let [cost, bases] = [0, this.evidence.fragmentLength];
    for (let node = last; bases > 0; node--) {
      // Beyond a junction the path is not known, so the rest is charged as this node is.
      const followsOn = exons[node - 1]?.[1] === (exons[node]?.[0] ?? 0) - 1;
      const own = followsOn ? Math.min(bases, this.sizes[node]!) : bases;
      cost += own * perBase[node]!;
      bases -= own;
    }
    return cost;
  }

  /** Depth counts each fragment at every base that it covers, and abundance counts it once. */
  private unsplicedAbundance(): number {
    const { graph, depths, sizes } = this;
    const bases = graph.exons.reduce(
      (sum, exon, node) => sum + (exon ? depths.mean(...exon) * sizes[node]! : 0),
      0,
    );
    return (unsplicedDepth(graph.exons, depths) * totalOf(this.classes)) / Math.max(bases, 1);
  }
}
