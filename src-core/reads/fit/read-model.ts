// Sets up the likelihood for one gene, and makes each of its paths a candidate in it. See docs/reads.md#fit.
import { type Chain, type Constraint, containsConstraint } from '../../model/constraint';
import type { GeneEvidence } from '../../model/evidence';
import { sortedDistinct } from '../../model/sorted';
import { sum, sumOf } from '../../model/sum';
import { blocksOfPath, intronKey } from '../graph/path-shape';
import type { SpliceGraph } from '../graph/splice-graph';
import { Depths } from '../measures/coverage';
import type { Effort } from './effort';
import { guidePath } from './guide-path';
import { Likelihood, type Mixture } from './mixture';
import type { Candidate } from './candidate';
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

/** The graph with only the edges that some of the paths have. */
function withEdgesOf(paths: readonly Chain[], { exons }: SpliceGraph): Pick<SpliceGraph, 'exons' | 'next'> {
  const heads = exons.map((): number[] => []);
  for (const path of paths) for (let at = 1; at < path.length; at++) heads[path[at - 1]!]!.push(path[at]!);
  return { exons, next: heads.map(sortedDistinct) };
}

/** What is known of the answer besides the reads. */
export interface Foreknowledge {
  /** Each must lie on some transcript. */
  required?: readonly Pick<Constraint, 'chains'>[];
  /** Paths that other reads show, and that cost as little as annotated ones. */
  vouchedFor?: readonly Chain[];
  /** New paths are sought only along the edges of these. */
  within?: readonly Chain[];
}

export class ReadModel implements SelectionModel {
  readonly likelihood: Likelihood;
  readonly index: PatternIndex;
  readonly depths: Depths;
  readonly guidePaths: Chain[];
  readonly required: readonly Pick<Constraint, 'chains'>[];
  readonly vouchedFor: readonly Chain[];
  readonly level: number;
  readonly mayBeUnlinked: boolean;
  /** Per class, before any is down-weighted. */
  readonly reads: Float64Array;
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
    effort: Effort,
    { required = [], vouchedFor = [], within }: Foreknowledge = {},
  ) {
    this.required = required;
    this.vouchedFor = vouchedFor;
    const isLong = evidence.readType === 'long';
    this.mayBeUnlinked = !isLong;
    this.depths = Depths.of(evidence.coverage);
    this.reads = new Float64Array(classes.map(({ reads }) => reads));
    this.countPerAbundance = isLong ? 1 : this.depths.bases / sumOf(evidence.chains, ({ reads }) => reads);
    this.index = new PatternIndex(within ? withEdgesOf(within, graph) : withCrossedJunctions(graph), classes);
    this.guidePaths = (evidence.guides ?? [])
      .map((guide) => guidePath(graph, guide))
      .filter((path) => path !== undefined);
    this.annotatedChains = new Set(this.guidePaths.map((path) => intronKey(blocksOfPath(graph, path))));
    this.sampling = isLong
      ? longReadSampling(classes)
      : new ShortReadSampling(graph, classes, evidence, this.depths);

    const [busiest = this.guidePaths[0] ?? []] = this.index.bestPaths(this.reads);
    this.level = sum(this.reads) / Math.max(this.sampling.yieldsOf(busiest).exposure, 1);
    this.likelihood = new Likelihood(this.sampling.observe(NOISE * this.level), effort);
    this.prices = new Prices(
      graph,
      classes,
      evidence.readType,
      [...this.guidePaths, ...vouchedFor],
      sum(this.likelihood.observed.reads),
    );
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
    const most = this.isAnnotated(path)
      ? Infinity
      : mostCountInFit(this.graph, path, this.evidence.readType) / this.countPerAbundance;
    this.likelihood.effort.work += WORK_PER_ENTRY * (path.length + classes.length);
    return {
      path,
      classes,
      weights: new Float64Array(weights),
      zones,
      yields,
      exposure,
      price,
      pricePerDigit,
      most,
      priorReads: 0,
      priorExposure: 0,
    };
  }
}
