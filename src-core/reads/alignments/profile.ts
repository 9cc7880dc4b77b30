import { coveredBases, type Library } from './alignment';
import { inferLibrary } from './library';
import type { ReadSample } from './sample';
import type { ReadProfile, ReadType } from '../../model/evidence';
import type { ReadThresholds } from '../../model/thresholds';
import { unevennessOf } from './unevenness';

/** Short-read machines stop at 300 bases. */
const LONGEST_SHORT_READ = 320;
/** More indels per base than this come from a long-read machine, however short the RNA was. */
export const NOISY = 0.02;
/** Unspliced mates further apart than this have an intron between them. */
const LONGEST_FRAGMENT = 800;

export interface FileProfile extends ReadProfile {
  /** Inserted and deleted bases per aligned base. */
  indelRate: number;
  /** The median of spliced reads' errors per base. */
  errorRate: number;
  library?: Library;
  /** What the user set in place of the read type's defaults. None is `undefined`. */
  thresholds?: Partial<ReadThresholds>;
}

/** Sorts once, as a typed array, which takes a tenth of the time. */
function quantilesOf(values: readonly number[]): (share: number) => number {
  const sorted = Float64Array.from(values).sort();
  return (share) => sorted[Math.floor(share * (sorted.length - 1))] ?? 0;
}

export function profileReads(
  { alignments: sample, introns }: ReadSample,
  stated: { readType?: ReadType; library?: Library; thresholds?: Partial<ReadThresholds> },
): FileProfile {
  const lengths = sample.map(({ blocks }) => coveredBases(blocks));
  const lengthAt = quantilesOf(lengths);
  const readLength = lengthAt(0.5);
  const fragments = sample
    .filter(({ blocks, mateStart }) => blocks.length === 2 && mateStart >= blocks[0]!)
    .map(({ blocks, mateStart }) => mateStart + readLength - blocks[0]!)
    .filter((length) => length <= LONGEST_FRAGMENT);
  const outerAt = fragments.length >= 20 ? quantilesOf(fragments) : lengthAt;
  const aligned = lengths.reduce((sum, length) => sum + length, 0);
  const indelRate = sample.reduce((sum, { indels }) => sum + indels, 0) / Math.max(aligned, 1);
  const isLong = lengthAt(0.9) > LONGEST_SHORT_READ || (fragments.length === 0 && indelRate > NOISY);
  return {
    readType: stated.readType ?? (isLong ? 'long' : 'short'),
    fragmentLength: outerAt(0.5),
    // From quartiles, which the pairs that hide a short intron do not move.
    fragmentSpread: Math.round((outerAt(0.75) - outerAt(0.25)) / 1.35),
    unevenness: unevennessOf(sample),
    indelRate,
    errorRate: quantilesOf(sample.filter(({ blocks }) => blocks.length > 2).map(({ errors }) => errors))(0.5),
    library: stated.library ?? inferLibrary(introns),
    thresholds: Object.fromEntries(
      Object.entries(stated.thresholds ?? {}).filter(([, value]) => typeof value === 'number'),
    ),
  };
}
