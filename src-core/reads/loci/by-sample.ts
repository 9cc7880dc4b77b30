// The parts of a gene's evidence that are kept apart for each sample, or for each type of read.
import type { Coverage, Junction, ReadChain, SampleEvidence } from '../../model/evidence';
import { joinLists } from '../../model/lists';
import type { Fragment } from '../alignments/fragment';
import { pooledProfile, readProfileOf } from '../alignments/pooled-profile';
import type { FileProfile } from '../alignments/profile';
import { Depths, measureCoverage } from '../measures/coverage';
import { busierDepth } from '../measures/junctions';
import { collapseFragments } from './collapse';

/** In one sample, so many reads and such a share are no splicing error. In all together, a share this low may pass for one. */
const STANDS_OUT = { reads: 5, share: 0.1, pooledShare: 0.02 };

/** Marks the junctions that one sample, or a few among many, plainly use. */
export function withPeakShares(
  junctions: readonly Junction[],
  coverage: Coverage,
  samples: readonly SampleEvidence[],
): Junction[] {
  const pooled = new Depths(coverage);
  const depths: Depths[] = [];
  return junctions.map((junction) => {
    if (junction.elsewhere || junction.reads >= STANDS_OUT.pooledShare * busierDepth(junction, pooled))
      return junction;
    const shares = junction.sampleReads!.map((reads, sample) =>
      reads < STANDS_OUT.reads
        ? 0
        : reads / busierDepth(junction, (depths[sample] ??= new Depths(samples[sample]!.coverage))),
    );
    const peakShare = Math.max(...shares);
    return peakShare < STANDS_OUT.share ? junction : { ...junction, peakShare };
  });
}

export function measureSamples(
  fragments: readonly Fragment[],
  profiles: readonly FileProfile[],
): SampleEvidence[] {
  const bySample = profiles.map((): Fragment[] => []);
  for (const fragment of fragments) bySample[fragment.sample]!.push(fragment);
  return profiles.map((profile, sample) => ({
    ...readProfileOf(profile),
    coverage: measureCoverage(bySample[sample]!),
  }));
}

/** Short and long reads never share a chain, since their ends mean different things. */
export function chainsOf(
  fragments: readonly Fragment[],
  junctions: readonly Junction[],
  profiles: readonly FileProfile[],
): ReadChain[] {
  const types = [...new Set(profiles.map(({ readType }) => readType))];
  const byType = types.map((type) =>
    collapseFragments(
      types.length > 1 ? fragments.filter(({ sample }) => profiles[sample]!.readType === type) : fragments,
      junctions,
      pooledProfile(profiles.filter(({ readType }) => readType === type)),
      profiles.length,
    ),
  );
  return joinLists(byType).sort((a, b) => a.blocks[0]! - b.blocks[0]!);
}
