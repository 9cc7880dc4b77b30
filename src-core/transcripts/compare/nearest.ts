import type { Interval } from '../../model/gene';
import { basesIn } from '../../model/intervals';
import { basesInBoth } from '../reference-gene';

type Exons = readonly Interval[];

/** One walk along both chains, since this is asked of every transcript and every annotated one. */
export function sharedSpliceSites(a: Exons, b: Exons): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; a[i]![1] < b[j]![1] ? i++ : j++) {
    if (i > 0 && j > 0 && a[i]![0] === b[j]![0]) shared++;
    if (i + 1 < a.length && j + 1 < b.length && a[i]![1] === b[j]![1]) shared++;
  }
  return shared;
}

/** Of those that share exonic bases with it, the one that differs in the fewest splice sites, and then in the fewest bases. */
export function nearestOf<Other extends { exons: Exons }>(
  exons: Exons,
  others: readonly Other[],
): Other | undefined {
  let best: { other: Other; sites: number; bases: number } | undefined;
  for (const other of others) {
    const shared = sharedSpliceSites(exons, other.exons);
    // Or a short transcript that has nothing in common with it would be nearest, for having few sites.
    const isUnrelated = exons.length > 1 && shared === 0;
    const sites = isUnrelated ? Infinity : 2 * (exons.length + other.exons.length - 2 - shared);
    if (best && sites > best.sites) continue;
    const sharedBases = basesInBoth(exons, other.exons);
    const bases = basesIn(exons) + basesIn(other.exons) - 2 * sharedBases;
    if (sharedBases > 0 && (!best || sites < best.sites || bases < best.bases))
      best = { other, sites, bases };
  }
  return best?.other;
}
