// Counts what a set of fragments shows, and picks the annotated transcripts that they may have come from.
import type { Blocks, GeneEvidence, Junction } from '../../model/evidence';
import { basesIn } from '../../model/intervals';
import { DEFAULT_THRESHOLDS } from '../../model/thresholds';
import type { Fragment } from '../alignments/fragment';
import { pooledProfile } from '../alignments/pooled-profile';
import type { FileProfile } from '../alignments/profile';
import { Depths, measureCoverage } from '../measures/coverage';
import { forEachIntron, IntronMap, inOrder, tallyJunctions, toJunction } from '../measures/junctions';
import { exonsOfBlocks } from '../measures/structure';
import { hasOddMotif } from './genome-signs';
import type { LocusContext } from './locus-context';

export type Measures = Omit<GeneEvidence, 'chains'>;

/** Short-read machines err in under 1% of bases, so a read with this many comes from somewhere else. */
const MOST_SHORT_READ_ERRORS = 0.04;
/** Long reads are judged against their library: twice its usual errors, and a margin for the very accurate. */
export const mostErrors = ({ readType, errorRate }: FileProfile): number =>
  readType === 'short' ? MOST_SHORT_READ_ERRORS : 2 * errorRate + 0.02;

/** An annotated transcript with no read on any junction needs this share of its bases covered. */
const LEAST_COVERED = 0.4;

function mayBeExpressed(guide: Blocks, crossed: IntronMap<Junction>, depths: Depths): boolean {
  let isCrossed = false;
  forEachIntron(guide, (start, end) => (isCrossed ||= crossed.get(start, end) !== undefined));
  const exons = exonsOfBlocks(guide);
  return (
    isCrossed ||
    basesIn(exons.flatMap((exon) => depths.stretches(...exon, 1, 0))) >= LEAST_COVERED * basesIn(exons)
  );
}

export function measureFragments(
  fragments: readonly Fragment[],
  annotated: readonly Blocks[],
  known: IntronMap<unknown>,
  { profiles, genome }: LocusContext,
): Measures {
  const profile = pooledProfile(profiles);
  const coverage = measureCoverage(fragments);
  const byIntron = new IntronMap<Junction>();
  const junctions = tallyJunctions(fragments, profiles.map(mostErrors)).map((tally) => {
    const junction = toJunction(tally, known.get(tally.start, tally.end) !== undefined);
    if (genome && !junction.known && hasOddMotif(genome, junction.start, junction.end))
      junction.oddMotif = true;
    byIntron.set(junction.start, junction.end, junction);
    return junction;
  });
  const depths = annotated.length > 0 ? Depths.of(coverage) : undefined;
  const guides = annotated.filter((guide) => mayBeExpressed(guide, byIntron, depths!));
  for (const guide of guides) {
    forEachIntron(guide, (start, end) => {
      if (byIntron.get(start, end)) return;
      junctions.push({
        start,
        end,
        reads: 0,
        known: true,
        ...(profiles.length > 1 && { sampleReads: profiles.map(() => 0) }),
      });
      byIntron.set(start, end, junctions.at(-1)!);
    });
  }
  return {
    ...profile,
    thresholds: { ...DEFAULT_THRESHOLDS[profile.readType], ...profiles[0]!.thresholds },
    coverage,
    junctions: junctions.sort(inOrder),
    ...(guides.length > 0 && { guides }),
  };
}
