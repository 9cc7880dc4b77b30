// Counts from reads are biased (long reads break off, short reads thin out towards a transcript's ends) and noisy,
// so the flow nearest to them needs many spurious paths. This fits paths to the reads themselves instead: penalised
// maximum likelihood, with paths generated as they are needed. See docs/reads.md#fit.
import { type Chain, containsConstraint } from '../../model/constraint';
import { sum } from '../../model/sum';
import { blocksOfPath } from '../graph/path-shape';
import { wholeCount } from './counts';
import { limitToJunctions } from './plausible';
import { absorbEchoes } from './echoes';
import type { FittedPath } from './fitted-path';
import type { Mixture } from './mixture';
import { withTerms } from './candidate';
import { pathThrough } from './path-through';
import type { ReadModel } from './read-model';
import { selectPaths } from './selection';
import { Traffic } from './traffic';

/** A selection that ran out of effort stands only if it explains this share of the reads. */
const ENOUGH_EXPLAINED = 0.9;
/** The counts that are reported get more rounds, to a finer tolerance, than those that only compared selections. */
export const FINAL = { rounds: 40, settled: 0.001 };

/** Jeffreys' prior for a Poisson rate. A transcript that the reads rule out ends up with about this many. */
const GUIDE_PRIOR_READS = 0.5;
/** The reads that a selected path needs, which it may share with others, and that a guide needs to be more than its prior. */
const LEAST_READS = { selected: 0.3, other: 2 };
/** Guides that were not selected start at this share of the gene's level, low enough not to disturb the rest. */
const IDLE_LEVEL = 0.01;

export interface Fit extends Mixture {
  /** The first so many candidates earned their place. The rest are known from elsewhere. */
  selected: number;
}

/** The likeliest mixture, or `undefined` if the gene is too tangled or no path meets a constraint. `earlier` are paths to start from. */
export function selectMixture(model: ReadModel, earlier: readonly Chain[] = []): Mixture | undefined {
  const { likelihood, required } = model;
  const seeds = [...model.guidePaths, ...model.vouchedFor, ...earlier];
  for (const constraint of required) {
    if (seeds.some((path) => containsConstraint(path, constraint))) continue;
    const path = pathThrough(model, constraint.chains);
    if (!path) return undefined;
    seeds.push(path);
  }
  const mixture = selectPaths(model, seeds);
  if (likelihood.effort.ranOut) {
    const { reads } = likelihood.observed;
    const explained = [...new Set(mixture.candidates.flatMap(({ classes }) => classes))].map(
      (index) => reads[index]!,
    );
    if (sum(explained) < ENOUGH_EXPLAINED * sum(reads)) return undefined;
  }
  return mixture;
}

/**
 * The maximum of the likelihood gives nothing to an annotated transcript whose reads a sibling could have given,
 * though the reads say little either way. So all of them take part in the final counts, each with a small prior.
 * So do `others`, which reads of another type have shown, but without one.
 */
export function settle(
  { likelihood, guidePaths, candidateOf, level }: ReadModel,
  selected: Mixture,
  others: readonly Chain[],
): Fit {
  const guides = new Set(guidePaths.map(candidateOf));
  const idle = [...new Set([...guides, ...others.map(candidateOf)])].filter(
    (other) => !selected.candidates.includes(other),
  );
  const candidates = [...selected.candidates, ...idle].map((candidate) =>
    guides.has(candidate) ? withTerms(candidate, { priorReads: GUIDE_PRIOR_READS }) : candidate,
  );
  const abundances = [...selected.abundances, ...idle.map(() => IDLE_LEVEL * level)];
  return {
    ...likelihood.optimise(candidates, abundances, FINAL.rounds, FINAL),
    selected: selected.candidates.length,
  };
}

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

const heaviestFirst = (a: FittedPath, b: FittedPath) => b.weight - a.weight;

function countedPaths(model: ReadModel, fit: Fit): FittedPath[] {
  const { graph, likelihood } = model;
  const scale = countPerAbundance(model, fit);
  const claims = likelihood.soleClaims(fit, model.reads);
  return likelihood.assignedReads(fit, model.reads).map((assigned, index) => {
    const { path } = fit.candidates[index]!;
    // Never 0, since it is divided by.
    const reads = Math.max(assigned, Number.EPSILON);
    // No count exceeds the transcript's own reads, however short it is.
    const weight = Math.min(scale * fit.abundances[index]!, reads);
    const parts = new Map([[index, weight]]);
    return {
      path,
      blocks: blocksOfPath(graph, path),
      weight,
      reads,
      soleReads: claims[index]!.reads,
      isAnnotated: model.isAnnotated(path),
      parts,
    };
  });
}

/** The fit's paths that are transcripts of their own and pass the thresholds, heaviest first. */
export function fittedPaths(model: ReadModel, fit: Fit): FittedPath[] {
  const { evidence } = model;
  let paths = absorbEchoes(countedPaths(model, fit).sort(heaviestFirst), evidence, model.isAllowed);
  limitToJunctions(paths, evidence);

  const traffic = new Traffic(paths);
  const { minTranscriptReads, minTranscriptShare } = evidence.thresholds;
  const isTooThin = ({ weight, reads, path, isAnnotated, parts }: FittedPath) => {
    const wasSelected = [...parts.keys()].some((member) => member < fit.selected);
    if (reads < LEAST_READS[wasSelected ? 'selected' : 'other'] || wholeCount(weight) < minTranscriptReads)
      return true;
    return !isAnnotated && weight < minTranscriptShare * traffic.atBusiest(path);
  };
  for (const thin of paths.filter(isTooThin).reverse()) {
    const rest = paths.filter((other) => other !== thin);
    if (model.isAllowed(rest)) paths = rest;
  }
  return paths.sort(heaviestFirst);
}
