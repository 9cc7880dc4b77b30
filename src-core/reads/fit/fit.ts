// Counts from reads are biased (long reads break off, short reads thin out towards a transcript's ends) and noisy,
// so the flow nearest to them needs many spurious paths. This fits paths to the reads themselves instead: penalised
// maximum likelihood, with paths generated as they are needed. See docs/reads.md#fit.
import { type Chain, containsConstraint } from '../../model/constraint';
import { limitToJunctions } from './counts';
import { absorbEchoes } from './echoes';
import type { FittedPath } from './fitted-path';
import type { Mixture } from './mixture';
import { pathThrough } from './path-through';
import { blocksOfPath, type ReadModel } from './read-model';
import { selectPaths } from './selection';

/** A selection that ran out of effort stands only if it explains this share of the reads. */
const ENOUGH_EXPLAINED = 0.9;
/** The counts that are reported get more rounds, to a finer tolerance, than those that only compared selections. */
const FINAL = { rounds: 40, settled: 0.001 };

/** The likeliest mixture, or `undefined` if the gene is too tangled or no path meets a constraint. `earlier` are paths to start from. */
export function fitMixture(model: ReadModel, earlier: readonly Chain[] = []): Mixture | undefined {
  const { likelihood, required } = model;
  const seeds = [...model.guidePaths, ...earlier];
  for (const constraint of required) {
    if (seeds.some((path) => containsConstraint(path, constraint))) continue;
    const path = pathThrough(model, constraint.chains);
    if (!path) return undefined;
    seeds.push(path);
  }
  const { candidates, abundances } = selectPaths(model, seeds);
  if (likelihood.effort.ranOut) {
    const { reads } = likelihood.observed;
    const explained = [...new Set(candidates.flatMap(({ classes }) => classes))].map(
      (index) => reads[index]!,
    );
    if (sum(explained) < ENOUGH_EXPLAINED * sum(reads)) return undefined;
  }
  return likelihood.optimise(candidates, abundances, FINAL.rounds, FINAL.settled);
}

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** A long read is one molecule. For short reads, a count is the reads that cross any one junction. */
function countPerAbundance(
  { graph, evidence, depths }: ReadModel,
  { candidates, abundances }: Mixture,
): number {
  if (evidence.readType === 'long') return 1;
  const exons = [...new Set(candidates.flatMap(({ path }) => path.slice(1, -1)))].map(
    (node) => graph.exons[node]!,
  );
  const bases = sum(exons.map(([start, end]) => depths.mean(start, end) * (end - start + 1)));
  return bases / sum(candidates.map(({ exposure }, index) => exposure * abundances[index]!));
}

/** The mixture's paths that are transcripts of their own and pass the thresholds, heaviest first. */
export function fittedPaths(model: ReadModel, mixture: Mixture): FittedPath[] {
  const { graph, evidence, likelihood } = model;
  const scale = countPerAbundance(model, mixture);
  const [reads, claims] = [
    likelihood.assignedReads(mixture, model.reads),
    likelihood.soleClaims(mixture, model.reads),
  ];
  const heaviestFirst = (a: FittedPath, b: FittedPath) => b.weight - a.weight;
  const all = mixture.candidates.map(({ path }, index): FittedPath => {
    // No count exceeds the transcript's own reads, however short it is.
    const weight = Math.max(Math.min(scale * mixture.abundances[index]!, reads[index]!), Number.EPSILON);
    const parts = new Map([[index, weight]]);
    return {
      path,
      blocks: blocksOfPath(graph, path),
      weight,
      reads: reads[index]!,
      soleReads: claims[index]!.reads,
      isAnnotated: model.isAnnotated(path),
      parts,
    };
  });
  let paths = absorbEchoes(all.sort(heaviestFirst), evidence, model.isAllowed);
  limitToJunctions(paths, evidence.junctions);

  const load = graph.exons.map(() => 0);
  for (const { weight, path } of paths) for (const node of path.slice(1, -1)) load[node]! += weight;
  const { minTranscriptReads, minTranscriptShare } = evidence.thresholds;
  const isTooThin = ({ weight, reads, path, isAnnotated }: FittedPath) =>
    Math.round(reads) < 1 ||
    Math.max(Math.round(weight), 1) < minTranscriptReads ||
    (!isAnnotated && path.some((node) => weight < minTranscriptShare * load[node]!));
  for (const thin of paths.filter(isTooThin).reverse()) {
    const rest = paths.filter((other) => other !== thin);
    if (model.isAllowed(rest)) paths = rest;
  }
  return paths.sort(heaviestFirst);
}
