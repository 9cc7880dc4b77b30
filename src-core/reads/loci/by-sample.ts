// The parts of a gene's evidence that are kept apart for each sample, or for each type of read.
import type { Junction, ReadChain, SampleEvidence } from '../../model/evidence';
import type { Fragment } from '../alignments/fragment';
import { pooledProfile, readProfileOf } from '../alignments/pooled-profile';
import type { FileProfile } from '../alignments/profile';
import { measureCoverage } from '../measures/coverage';
import { collapseFragments } from './collapse';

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
  return types
    .flatMap((type) =>
      collapseFragments(
        types.length > 1 ? fragments.filter(({ sample }) => profiles[sample]!.readType === type) : fragments,
        junctions,
        pooledProfile(profiles.filter(({ readType }) => readType === type)),
        profiles.length,
      ),
    )
    .sort((a, b) => a.blocks[0]! - b.blocks[0]!);
}
