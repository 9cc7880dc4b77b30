// Counts from reads are biased (long reads break off, short reads thin out towards a transcript's ends) and noisy,
// so the flow nearest to them needs many spurious paths. This fits a flow to the reads themselves instead.
import type { Chain } from '../../model/constraint';
import type { WeightedPath } from '../../model/result';
import { Depths } from '../measures/coverage';
import type { Estimate, EstimateControl } from '../../model/estimate';
import { Effort } from './effort';
import { absorbEchoes } from './echoes';
import type { Blocks, GeneEvidence } from '../../model/evidence';
import { type Candidate, Likelihood, type Mixture } from './mixture';
import { PatternIndex } from './pattern-index';
import { Placer } from '../graph/placement';
import type { ReadClass } from './read-classes';
import { selectPaths } from './selection';
import type { SpliceGraph } from '../graph/splice-graph';

/** Misalignment and unspliced RNA give any pattern of reads at about this share of a gene's level. */
const NOISE = 0.001;
/** The log-likelihood that a path must add: a fixed part against chance, and a part per read against bias. */
const PRICE = 3;
const PRICE_PER_READ = { short: 0.002, long: 0.0005 };
/** An annotated transcript needs less proof. */
const GUIDE_DISCOUNT = 0.25;
/** A selection that ran out of effort stands only if it explains this share of the reads. */
const ENOUGH_EXPLAINED = 0.9;

/** The path with an annotated transcript's introns and the nearest ends, if the graph has one. */
function guidePath(graph: SpliceGraph, guide: Blocks): Chain | undefined {
  const inner = [guide[1]!, ...guide.slice(1, -1), guide.at(-2)!];
  const core = new Placer(graph, 0).place(inner);
  if (!core || core.first !== inner[0] || core.last !== inner.at(-1)) return undefined;
  const end = graph.exons.length - 1;
  const outwards = (from: number, side: 0 | 1, isEnd: (node: number) => boolean) => {
    const [step, wanted] = side === 0 ? [-1, guide[0]!] : [1, guide.at(-1)!];
    const distance = (node: number) => Math.abs(graph.exons[node]![side] - wanted);
    let best: number | undefined;
    for (let node = from; ; node += step) {
      if (isEnd(node) && (best === undefined || distance(node) < distance(best))) best = node;
      if (graph.exons[node + step]?.[1 - side] !== graph.exons[node]![side] + step) return best;
    }
  };
  const [head, tail] = [core.chain[0]!, core.chain.at(-1)!];
  const first = outwards(head, 0, (node) => graph.next[0]!.includes(node));
  const last = outwards(tail, 1, (node) => graph.next[node]!.includes(end));
  if (first === undefined || last === undefined) return undefined;
  const range = (from: number, to: number) => Array.from({ length: to - from }, (_, offset) => from + offset);
  return [0, ...range(first, head), ...core.chain, ...range(tail + 1, last + 1), end];
}

/** The places on a transcript where a fragment can start, smoothed for lengths near the fragments' own. */
function startPlaces(length: number, { fragmentLength, fragmentSpread }: GeneEvidence): number {
  const spare = length - fragmentLength;
  return Math.max((spare + Math.hypot(spare, fragmentSpread + 20)) / 2, length / 4);
}

function fitMixture(
  graph: SpliceGraph,
  classes: readonly ReadClass[],
  evidence: GeneEvidence,
  effort: Effort,
): Mixture | undefined {
  const isLong = evidence.readType === 'long';
  const sizes = graph.exons.map((exon) => (exon ? exon[1] - exon[0] + 1 : 0));
  const exposureOf = (path: Chain) =>
    isLong
      ? 1
      : startPlaces(
          path.reduce((sum, node) => sum + sizes[node]!, 0),
          evidence,
        );
  const costOfNode = isLong ? sizes.map(() => 0) : sizes;
  const index = new PatternIndex(graph, classes);
  const reads = classes.map((readClass) => readClass.reads);
  const total = reads.reduce((sum, count) => sum + count, 0);
  const [busiest] = index.bestPaths(
    Float64Array.from(reads),
    sizes.map(() => 0),
  );
  const likelihood = new Likelihood(reads, (NOISE * total) / exposureOf(busiest!), effort);

  const seeds = (evidence.guides ?? [])
    .map((guide) => guidePath(graph, guide))
    .filter((path) => path !== undefined);
  const guided = new Set(seeds.map(String));
  const price = PRICE + PRICE_PER_READ[evidence.readType] * total;
  const candidates = new Map<string, Candidate>();
  const candidateOf = (path: Chain) => {
    const key = String(path);
    let candidate = candidates.get(key);
    if (!candidate) {
      const { classes, weights } = index.columnOf(path);
      candidate = {
        classes,
        weights,
        path,
        exposure: exposureOf(path),
        price: price * (guided.has(key) ? GUIDE_DISCOUNT : 1),
      };
      candidates.set(key, candidate);
      effort.work += 10 * (path.length + classes.length);
    }
    return candidate;
  };
  const mixture = selectPaths({ likelihood, index, costOfNode, candidateOf }, seeds);
  if (!effort.isSpent()) return mixture;
  const explained = new Set(mixture.candidates.flatMap(({ classes }) => classes));
  return [...explained].reduce((sum, index) => sum + reads[index]!, 0) >= ENOUGH_EXPLAINED * total
    ? mixture
    : undefined;
}

/** A long read is one molecule. For short reads, a count is the reads that cross any one junction. */
function readsPerAbundance(
  graph: SpliceGraph,
  { candidates, abundances }: Mixture,
  evidence: GeneEvidence,
): number {
  if (evidence.readType === 'long') return 1;
  const depths = new Depths(evidence.coverage);
  const used = new Set(candidates.flatMap(({ path }) => path.slice(1, -1)));
  let bases = 0;
  for (const node of used) {
    const [start, end] = graph.exons[node]!;
    bases += depths.mean(start, end) * (end - start + 1);
  }
  return bases / candidates.reduce((sum, { exposure }, index) => sum + exposure * abundances[index]!, 0);
}

/** The start-to-end paths, with whole weights, that explain the reads best. */
export function estimateTranscripts(
  graph: SpliceGraph,
  classes: readonly ReadClass[],
  evidence: GeneEvidence,
  control?: EstimateControl,
): Estimate {
  const model = 'reads';
  if (classes.length === 0) return { model, status: 'converged', transcripts: [] };
  const effort = new Effort(control);
  const mixture = fitMixture(graph, classes, evidence, effort);
  if (!mixture)
    return {
      model,
      status: effort.cancelled ? 'cancelled' : 'abandoned',
      minCount: evidence.thresholds.minTranscriptReads,
    };
  const status = effort.cancelled ? 'cancelled' : effort.isSpent() ? 'effort-spent' : 'converged';
  return { model, status, transcripts: reportedPaths(graph, mixture, evidence) };
}

function reportedPaths(graph: SpliceGraph, mixture: Mixture, evidence: GeneEvidence): WeightedPath[] {
  const scale = readsPerAbundance(graph, mixture, evidence);
  const heaviestFirst = (a: WeightedPath, b: WeightedPath) => b.weight - a.weight;
  // No count exceeds the transcript's own reads, however short it is.
  const paths = absorbEchoes(
    graph,
    mixture.candidates
      .map(({ path, exposure }, index) => ({
        weight: Math.min(scale, exposure) * mixture.abundances[index]!,
        path,
      }))
      .sort(heaviestFirst),
    evidence,
  );
  const load = graph.exons.map(() => 0);
  for (const { weight, path } of paths) for (const node of path.slice(1, -1)) load[node]! += weight;
  const { minTranscriptReads, minTranscriptShare } = evidence.thresholds;
  return paths
    .filter(
      ({ weight, path, isAnnotated }) =>
        isAnnotated || path.every((node) => weight >= minTranscriptShare * load[node]!),
    )
    .map(({ weight, path }) => ({ weight: Math.round(weight), path }))
    .filter(({ weight }) => weight >= Math.max(minTranscriptReads, 1))
    .sort(heaviestFirst);
}
