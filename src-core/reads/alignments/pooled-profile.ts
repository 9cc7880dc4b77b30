// What several libraries' reads are like when they are taken together.
import type { ReadProfile } from '../../model/evidence';
import { meanOf } from '../../model/sum';
import type { FileProfile } from './profile';
import { USUAL_UNEVENNESS } from './unevenness';

/** Just what evidence keeps of a profile. */
export function readProfileOf({
  readType,
  fragmentLength,
  fragmentSpread,
  unevenness,
}: ReadProfile): ReadProfile {
  return { readType, fragmentLength, fragmentSpread, ...(readType === 'short' && { unevenness }) };
}

/** Short reads speak for a mix of both types, since a graph must then allow for their holes and their noise. */
export function pooledProfile(profiles: readonly ReadProfile[]): ReadProfile {
  const short = profiles.filter(({ readType }) => readType === 'short');
  const pool = short.length > 0 ? short : profiles;
  const length = meanOf(pool, ({ fragmentLength }) => fragmentLength);
  const variance = meanOf(pool, (own) => own.fragmentSpread ** 2 + (own.fragmentLength - length) ** 2);
  return readProfileOf({
    readType: pool[0]!.readType,
    fragmentLength: Math.round(length),
    fragmentSpread: Math.round(Math.sqrt(variance)),
    // Bias comes mostly from the sequence, and so does not average out.
    unevenness: meanOf(pool, ({ unevenness = USUAL_UNEVENNESS }) => unevenness),
  });
}

/** The noisiest library decides how far a junction may have been misplaced. */
export const worstIndelRate = (profiles: readonly FileProfile[]): number =>
  Math.max(...profiles.map(({ indelRate }) => indelRate));
