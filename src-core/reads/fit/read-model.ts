// Sets up the likelihood for one gene: what its paths would give, and what each must earn. See docs/reads.md#fit.
import { type Chain, type Constraint, containsConstraint } from '../../model/constraint';
import type { Blocks, GeneEvidence } from '../../model/evidence';
import { joinIntervals } from '../../model/intervals';
import type { SpliceGraph } from '../graph/splice-graph';
import { Depths } from '../measures/coverage';
import { coverageVariance, type Stretch, unsplicedDepth } from '../measures/coverage-bias';
import type { Effort } from './effort';
import { guidePath } from './guide-path';
import { type Candidate, Likelihood, type Mixture, type Observations } from './mixture';
import { type PathCosts, PatternIndex } from './pattern-index';
import { plausibleCount } from './plausible';
import type { ReadClass } from './read-classes';
import type { SelectionModel } from './selection';

/** Misalignment and stray splicing give any pattern of reads at about this share of a gene's level. */
const NOISE = 0.0005;
/** The log-likelihood that a path must add. It is low, since confidence and not the fit decides what is reported. */
const PRICE = 1;
/** Faults that the model lacks grow with depth, and so must the price. */
const PRICE_PER_READ = { short: 0.0002, long: 0.001 };
/** A start or end inside another transcript's exon is what short reads' uneven coverage mimics best. */
const INNER_END_PRICE = 1;
/** Stating a larger count takes more digits, so between equal fits the more uneven one wins. */
const PRICE_PER_DIGIT = 0.5;
/** An annotated transcript is known to exist, and need only be of some use. */
const GUIDE_PRICE = 0.1;
/** A chain that no long read holds whole is pieced together, and is right about one time in ten. */
const UNHELD_PRICE = 3;
/** Where the annotation has transcripts of the gene, most of its reads come from those. Broken long reads fit almost any path. */
const UNANNOTATED_PRICE = { short: 1, long: 5 };
/**
 * Bias also acts within a zone, so its reads count for less once they are this many times the evenness: beyond that,
 * more reads would only measure the bias better.
 */
const TELLING_READS = 20;
/** Long reads have one zone, and no efficiency to estimate. */
const PERFECTLY_EVEN = 1e9;
/** Keeps the count of starting places smooth even for reads of one length. */
const LEAST_SPREAD = 20;

export const blocksOfPath = ({ exons }: SpliceGraph, path: Chain): Blocks =>
  joinIntervals(path.flatMap((node) => (exons[node] ? [exons[node]] : []))).flat();

/** Equal for transcripts with the same introns. One with a single exon has only its own. */
export const intronKey = (blocks: Blocks): string =>
  (blocks.length === 2 ? blocks : blocks.slice(1, -1)).join();

/** The places where a fragment can start in the last `length` bases of a transcript, smoothed over fragments' lengths. */
function startPlaces(length: number, { fragmentLength, fragmentSpread }: GeneEvidence): number {
  const spare = length - fragmentLength;
  // Even a transcript shorter than the usual fragment gives a few.
  return length === 0
    ? 0
    : Math.max((spare + Math.hypot(spare, fragmentSpread + LEAST_SPREAD)) / 2, length / 4);
}

/** The graph in which new paths are sought: a junction that no read crosses can only be part of an annotated path. */
function withCrossedJunctions({ exons, next, counts }: SpliceGraph): Pick<SpliceGraph, 'exons' | 'next'> {
  const abuts = (tail: number, head: number) => exons[tail]![1] + 1 === exons[head]![0];
  return {
    exons,
    next: next.map((heads, tail) =>
      heads.filter((head, edge) => counts[tail]![edge] !== 0 || abuts(tail, head)),
    ),
  };
}

function stretchesOf({ exons, next }: SpliceGraph): Stretch[] {
  const stopsAt = (node: number): Stretch['stops'] => [
    next[0]!.includes(node),
    next[node]!.includes(exons.length - 1),
  ];
  return exons.flatMap((bases, node) => (bases ? { bases, stops: stopsAt(node) } : []));
}

export class ReadModel implements SelectionModel {
  readonly likelihood: Likelihood;
  readonly index: PatternIndex;
  readonly depths: Depths;
  readonly guidePaths: Chain[];
  readonly guides: Blocks[];
  /** About the summed abundance of the gene's transcripts. */
  readonly level: number;
  /** Per class, before any is down-weighted. */
  readonly reads: number[];
  private readonly evenness: number;
  /** Per zone, what each of its reads counts for. */
  private readonly credit: number[];
  readonly mayBeUnlinked: boolean;
  private readonly isLong: boolean;
  private readonly sizes: number[];
  private readonly price: number;
  private readonly guided: Set<string>;
  private readonly annotatedChains: Set<string>;
  private readonly entered: Set<number>;
  private readonly candidates = new Map<string, Candidate>();

  constructor(
    readonly graph: SpliceGraph,
    readonly classes: readonly ReadClass[],
    readonly evidence: GeneEvidence,
    readonly required: readonly Pick<Constraint, 'chains'>[],
    effort: Effort,
  ) {
    this.isLong = evidence.readType === 'long';
    this.mayBeUnlinked = !this.isLong;
    this.depths = new Depths(evidence.coverage);
    this.sizes = graph.exons.map((exon) => (exon ? exon[1] - exon[0] + 1 : 0));
    this.entered = new Set(graph.next.slice(1).flat());
    this.index = new PatternIndex(withCrossedJunctions(graph), classes);
    this.guidePaths = (evidence.guides ?? [])
      .map((guide) => guidePath(graph, guide))
      .filter((path) => path !== undefined);
    this.guided = new Set(this.guidePaths.map(String));
    this.guides = this.guidePaths.map((path) => blocksOfPath(graph, path));
    this.annotatedChains = new Set(this.guides.map(intronKey));

    const reads = (this.reads = classes.map((readClass) => readClass.reads));
    this.evenness = this.isLong
      ? PERFECTLY_EVEN
      : 1 / coverageVariance(stretchesOf(graph), this.depths, evidence);
    const starting = this.sizes.map(() => 0);
    for (const { seen, reads } of classes) starting[seen[0][0]!]! += reads;
    this.credit = starting.map((count) => 1 / (1 + count / (TELLING_READS * this.evenness)));
    const total = reads.reduce((sum, count) => sum + count, 0);
    const [busiest = this.guidePaths[0] ?? []] = this.index.bestPaths(Float64Array.from(reads));
    this.level = total / Math.max(this.yieldsOf(busiest).exposure, 1);
    this.price = PRICE + PRICE_PER_READ[evidence.readType] * total;
    this.likelihood = new Likelihood(this.observe(reads, total), effort);
  }

  readonly candidateOf = (path: Chain): Candidate => {
    const key = String(path);
    let candidate = this.candidates.get(key);
    if (!candidate) {
      const { classes, weights } = this.index.columnOf(path);
      const { zones, yields, exposure } = this.yieldsOf(path);
      const isGuide = this.guided.has(key);
      const price = isGuide ? GUIDE_PRICE : this.priceOfNew(path, classes);
      candidate = {
        classes,
        weights,
        path,
        zones,
        yields,
        exposure,
        price,
        most:
          this.isLong && !this.isAnnotated(path) ? plausibleCount(this.narrowestOf(path), 'long') : Infinity,
        pricePerDigit: isGuide ? 0 : PRICE_PER_DIGIT,
      };
      this.candidates.set(key, candidate);
      this.likelihood.effort.work += 10 * (path.length + classes.length);
    }
    return candidate;
  };

  readonly pathCosts = (mixture: Mixture): PathCosts => {
    if (this.isLong) return {};
    const perBase = Array.from(
      this.likelihood.efficiencies(mixture),
      (efficiency, node) => efficiency * this.credit[node]!,
    );
    // No fragment starts in a transcript's last bases, so a path gets their cost back.
    const refundAt = (last: number) => {
      let [refund, bases] = [0, this.evidence.fragmentLength];
      for (let node = last; bases > 0; node--) {
        const isOnlyExon = this.graph.exons[node - 1]?.[1] === (this.graph.exons[node]?.[0] ?? 0) - 1;
        const own = isOnlyExon ? Math.min(bases, this.sizes[node]!) : bases;
        refund += own * perBase[node]!;
        bases -= own;
      }
      return refund;
    };
    return {
      ofNode: this.sizes.map((size, node) => size * perBase[node]!),
      ofEndingAt: this.sizes.map((_, node) => -refundAt(node)),
    };
  };

  readonly isAllowed = (candidates: readonly { path: Chain }[]): boolean =>
    this.required.every((constraint) => candidates.some(({ path }) => containsConstraint(path, constraint)));

  isAnnotated(path: Chain): boolean {
    return (
      this.annotatedChains.size > 0 && this.annotatedChains.has(intronKey(blocksOfPath(this.graph, path)))
    );
  }

  /** The reads, among these classes, that cross every junction of a path. */
  private readsSpanning(path: Chain, among: readonly number[]): number {
    const { exons } = this.graph;
    const leaps = path
      .slice(1, -2)
      .flatMap((node, at) => (exons[node]![1] + 1 < exons[path[at + 2]!]![0] ? [node, path[at + 2]!] : []));
    const [first = path[1]!, last = first] = [leaps[0], leaps.at(-1)];
    const holds = ({ seen }: ReadClass) =>
      seen.length === 1 && seen[0].includes(first) && seen[0].includes(last);
    return among.reduce((sum, index) => sum + (holds(this.classes[index]!) ? this.reads[index]! : 0), 0);
  }

  /** The fewest reads that pass any point of a path between its first junction and its last. */
  private narrowestOf(path: Chain): number {
    const { exons, next, counts } = this.graph;
    const edges = path.slice(1, -2).map((tail, at) => ({ tail, head: path[at + 2]! }));
    const isJunction = ({ tail, head }: (typeof edges)[number]) => exons[tail]![1] + 1 < exons[head]![0];
    return edges
      .slice(edges.findIndex(isJunction), edges.findLastIndex(isJunction) + 1)
      .reduce(
        (least, { tail, head }) => Math.min(least, Math.max(counts[tail]![next[tail]!.indexOf(head)]!, 1)),
        Infinity,
      );
  }

  private priceOfNew(path: Chain, classes: readonly number[]): number {
    const price = this.price + (this.guides.length > 0 ? UNANNOTATED_PRICE[this.evidence.readType] : 0);
    if (this.isLong) return price + (this.readsSpanning(path, classes) === 0 ? UNHELD_PRICE : 0);
    const innerEnds = Number(this.entered.has(path[1]!)) + Number(this.graph.next[path.at(-2)!]!.length > 1);
    return price + innerEnds * INNER_END_PRICE;
  }

  /** A long read is one molecule, wherever it starts. A short read's zone is the node in which it starts. */
  private yieldsOf(path: Chain): Pick<Candidate, 'zones' | 'yields' | 'exposure'> {
    if (this.isLong) return { zones: [0], yields: [1], exposure: 1 };
    const zones = path.slice(1, -1);
    let left = zones.reduce((sum, node) => sum + this.sizes[node]!, 0);
    const exposure = startPlaces(left, this.evidence);
    const yields = zones.map(
      (node) =>
        this.credit[node]! *
        (startPlaces(left, this.evidence) - startPlaces((left -= this.sizes[node]!), this.evidence)),
    );
    return { zones, yields, exposure };
  }

  private observe(reads: number[], total: number): Observations {
    const { graph, classes, depths, sizes } = this;
    const noise = new Float64Array(classes.length).fill(NOISE * this.level);
    if (this.isLong)
      return {
        reads,
        noise,
        zoneReads: Float64Array.of(total),
        zoneNoise: Float64Array.of(0),
        evenness: PERFECTLY_EVEN,
      };

    // Depth counts each fragment at every base that it covers, and abundance counts it once.
    const bases = graph.exons.reduce(
      (sum, exon, node) => sum + (exon ? depths.mean(...exon) * sizes[node]! : 0),
      0,
    );
    const unspliced = (unsplicedDepth(graph.exons, depths) * total) / Math.max(bases, 1);
    const zoneReads = new Float64Array(sizes.length);
    const credited = classes.map(({ seen, reads }) => reads * this.credit[seen[0][0]!]!);
    classes.forEach(({ seen, patterns }, index) => {
      zoneReads[seen[0][0]!]! += credited[index]!;
      for (const { chain, weight } of patterns)
        if (blocksOfPath(graph, chain).length === 2) noise[index]! += unspliced * weight;
    });
    const zoneNoise = Float64Array.from(sizes, (size, zone) => size * this.credit[zone]! * unspliced);
    return { reads: credited, noise, zoneReads, zoneNoise, evenness: this.evenness };
  }
}
