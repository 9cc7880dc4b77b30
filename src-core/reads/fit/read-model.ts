// Sets up the likelihood for one gene, and makes each of its paths a candidate in it. See docs/reads.md#fit.
import { type Chain, type Constraint, containsConstraint } from '../../model/constraint';
import type { GeneEvidence } from '../../model/evidence';
import { sum, sumOf } from '../../model/sum';
import { blocksOfPath, intronKey } from '../graph/path-shape';
import type { SpliceGraph } from '../graph/splice-graph';
import { Depths } from '../measures/coverage';
import type { Effort } from './effort';
import { guidePath } from './guide-path';
import { type Candidate, Likelihood, type Mixture } from './mixture';
import { type PathCosts, PatternIndex } from './pattern-index';
import { mostCountInFit } from './plausible';
import { Prices } from './prices';
import type { ReadClass } from './read-classes';
import { longReadSampling, type Sampling, ShortReadSampling } from './sampling';
import type { SelectionModel } from './selection';

/** Misalignment and stray splicing give any pattern of reads at about this share of a gene's level. */
const NOISE = 0.0005;
/** The cost of making a candidate, per node and class, in terms of the likelihood. */
const WORK_PER_ENTRY = 10;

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

export class ReadModel implements SelectionModel {
  readonly likelihood: Likelihood;
  readonly index: PatternIndex;
  readonly depths: Depths;
  readonly guidePaths: Chain[];
  readonly level: number;
  readonly mayBeUnlinked: boolean;
  /** Per class, before any is down-weighted. */
  readonly reads: number[];
  /** 1 for long reads. A short-read fragment adds to the depth at each base that it covers. */
  readonly countPerAbundance: number;
  private readonly sampling: Sampling;
  private readonly prices: Prices;
  private readonly annotatedChains: Set<string>;
  private readonly candidates = new Map<string, Candidate>();

  constructor(
    readonly graph: SpliceGraph,
    readonly classes: readonly ReadClass[],
    readonly evidence: GeneEvidence,
    readonly required: readonly Pick<Constraint, 'chains'>[],
    effort: Effort,
    /** Paths that other reads show, and that cost as little as annotated ones. */
    readonly vouchedFor: readonly Chain[] = [],
  ) {
    const isLong = evidence.readType === 'long';
    this.mayBeUnlinked = !isLong;
    this.depths = new Depths(evidence.coverage);
    this.reads = classes.map(({ reads }) => reads);
    this.countPerAbundance = isLong ? 1 : this.depths.bases / sumOf(evidence.chains, ({ reads }) => reads);
    this.index = new PatternIndex(withCrossedJunctions(graph), classes);
    this.guidePaths = (evidence.guides ?? [])
      .map((guide) => guidePath(graph, guide))
      .filter((path) => path !== undefined);
    this.annotatedChains = new Set(this.guidePaths.map((path) => intronKey(blocksOfPath(graph, path))));
    this.sampling = isLong
      ? longReadSampling(classes)
      : new ShortReadSampling(graph, classes, evidence, this.depths);

    const [busiest = this.guidePaths[0] ?? []] = this.index.bestPaths(Float64Array.from(this.reads));
    this.level =
      this.reads.reduce((sum, count) => sum + count, 0) /
      Math.max(this.sampling.yieldsOf(busiest).exposure, 1);
    this.likelihood = new Likelihood(this.sampling.observe(NOISE * this.level), effort);
    this.prices = new Prices(graph, classes, evidence.readType, [...this.guidePaths, ...vouchedFor], sum(this.likelihood.observed.reads));

  }

  readonly candidateOf = (path: Chain): Candidate => {
    const key = String(path);
    if (!this.candidates.has(key)) this.candidates.set(key, this.newCandidate(path));
    return this.candidates.get(key)!;
  };

  readonly pathCosts = (mixture: Mixture): PathCosts =>
    this.sampling.pathCosts(this.likelihood.efficiencies(mixture));

  readonly isAllowed = (candidates: readonly { path: Chain }[]): boolean =>
    this.required.every((constraint) => candidates.some(({ path }) => containsConstraint(path, constraint)));

  isAnnotated(path: Chain): boolean {
    return (
      this.annotatedChains.size > 0 && this.annotatedChains.has(intronKey(blocksOfPath(this.graph, path)))
    );
  }

  private newCandidate(path: Chain): Candidate {
    const { classes, weights } = this.index.columnOf(path);
    const { zones, yields, exposure } = this.sampling.yieldsOf(path);
    const { price, pricePerDigit } = this.prices.of(path, classes);
    const most = this.isAnnotated(path) ? Infinity : mostCountInFit(this.graph, path, this.evidence.readType) / this.countPerAbundance;
    this.likelihood.effort.work += WORK_PER_ENTRY * (path.length + classes.length);
    return { path, classes, weights, zones, yields, exposure, price, pricePerDigit, most };
  }
}
