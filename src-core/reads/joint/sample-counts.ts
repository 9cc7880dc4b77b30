// Each sample's part of the fitted transcripts. See docs/samples.md#method.
import { clamp } from '../../model/clamp';
import { sum, sumOf } from '../../model/sum';
import { slopesOf } from '../fit/counts';
import { FINAL } from '../fit/fit';
import type { FittedPath } from '../fit/fitted-path';
import { Likelihood, type Mixture } from '../fit/mixture';
import type { ReadModel } from '../fit/read-model';
import { PERFECTLY_EVEN } from '../fit/sampling';
import { standardErrors } from '../fit/uncertainty';
import type { SampleModel } from './sample-model';

/** A sample's shares start from the pool's, which count for this many reads: enough to settle only what its own leave open. */
const PRIOR_READS = 2;

export interface SampleCounts {
  /** Per sample of the whole experiment. */
  reads: number[];
  weights: number[];
  overdispersion: number;
}

/**
 * The variance of each transcript's estimated reads if the library were sequenced again, over that of a plain count.
 * Bias would be the same again, and so is left out.
 */
function overdispersions(
  { likelihood, reads }: ReadModel,
  pooled: Mixture,
  paths: readonly FittedPath[],
): number[] {
  const even = new Likelihood({ ...likelihood.observed, reads, evenness: PERFECTLY_EVEN }, likelihood.effort);
  const errorOf = standardErrors(even, pooled);
  return paths.map((path) => Math.max(errorOf(slopesOf([path], pooled)) ** 2 * path.reads, 1));
}

/**
 * A sample's reads on each path. An unlikely one runs along others for most of its length, and would take reads that
 * are theirs. So it gets only what they cannot explain.
 */
function readsInSample(
  own: SampleModel,
  expected: Mixture,
  members: readonly number[][],
  unlikely: ReadonlySet<number>,
): number[] {
  const { likelihood, reads } = own.model;
  const fitWithout = (absent: ReadonlySet<number>) => {
    const present = [...expected.candidates.keys()].filter((member) => !absent.has(member));
    const mixture = likelihood.optimise(
      present.map((member) => expected.candidates[member]!),
      present.map((member) => expected.abundances[member]!),
      FINAL.rounds,
      FINAL,
    );
    const assigned = new Map(
      likelihood.assignedReads(mixture, reads).map((count, at) => [present[at]!, count]),
    );
    return members.map((own) => sumOf(own, (member) => assigned.get(member) ?? 0));
  };
  const withAll = fitWithout(new Set());
  if (unlikely.size === 0 || unlikely.size === members.length) return withAll;
  const withLikely = fitWithout(new Set([...unlikely].flatMap((index) => members[index]!)));
  const claimed = sumOf([...unlikely], (index) => withAll[index]!);
  const kept = clamp((sum(withAll) - sum(withLikely)) / (claimed || 1), 0, 1);
  return withAll.map((count, index) => (unlikely.has(index) ? kept * count : withLikely[index]!));
}

/** For each of `paths`, which come from the pool's mixture. Samples outside the pool, or without reads, get 0. */
export function countSamples(
  pool: ReadModel,
  samples: readonly SampleModel[],
  pooled: Mixture,
  paths: readonly FittedPath[],
  isLikely: (index: number) => boolean,
): SampleCounts[] {
  const zeros = () => pool.evidence.samples!.map(() => 0);
  const counts = overdispersions(pool, pooled, paths).map((overdispersion) => ({
    reads: zeros(),
    weights: zeros(),
    overdispersion,
  }));
  const pooledReads = pool.likelihood.assignedReads(pooled, pool.reads);
  const allReads = sum(pooledReads) || 1;
  const members = paths.map(({ parts }) => [...parts.keys()]);
  const unlikely = new Set([...paths.keys()].filter((index) => !isLikely(index)));
  // A path that was scaled down to what its junctions allow is scaled down alike in each sample.
  const scales = paths.map(({ reads }, index) =>
    Math.min(reads / sumOf(members[index]!, (member) => pooledReads[member]!), 1),
  );

  for (const own of samples) {
    const expected = own.expected(pooled, (index) => (PRIOR_READS * pooledReads[index]!) / allReads);
    const countsPerRead = own.countsPerRead(expected);
    readsInSample(own, expected, members, unlikely).forEach((assigned, index) => {
      const reads = scales[index]! * assigned;
      counts[index]!.reads[own.sample] = reads;
      // The first member is the transcript itself, and its echoes' reads count as its own do.
      counts[index]!.weights[own.sample] = reads * countsPerRead[members[index]![0]!]!;
    });
  }
  return counts;
}

/** The counts of one transcript in two pools together. */
export function addCounts(a: SampleCounts, b: SampleCounts): SampleCounts {
  const added = (key: 'reads' | 'weights') => a[key].map((own, sample) => own + b[key][sample]!);
  const variance = sumOf([a, b], ({ reads, overdispersion }) => overdispersion * sum(reads));
  const reads = added('reads');
  return { reads, weights: added('weights'), overdispersion: Math.max(variance / (sum(reads) || 1), 1) };
}
