import type { Interval } from '../../model/gene';
import { basesIn, intronsOf } from '../../model/intervals';
import { basesInBoth } from '../reference-gene';

type Exons = readonly Interval[];

/** The splice sites of a chain of exons. Right-hand ones are negated, so that no donor passes for an acceptor. */
export const spliceSitesOf = (exons: Exons): number[] =>
  intronsOf(exons).flatMap(([start, end]) => [start, -end]);

/** Of those that share exonic bases with it, the one that differs in the fewest splice sites, and then in the fewest bases. */
export function nearestOf<Other extends { exons: Exons }>(
  exons: Exons,
  others: readonly Other[],
): Other | undefined {
  const own = new Set(spliceSitesOf(exons));
  const distances = others.flatMap((other) => {
    const sharedBases = basesInBoth(exons, other.exons);
    if (sharedBases === 0) return [];
    const sites = spliceSitesOf(other.exons);
    const sharedSites = sites.filter((site) => own.has(site)).length;
    return {
      other,
      // Or a short transcript that has nothing in common with it would be nearest, for having few sites.
      isUnrelated: own.size > 0 && sharedSites === 0 ? 1 : 0,
      sites: own.size + sites.length - 2 * sharedSites,
      bases: basesIn(exons) + basesIn(other.exons) - 2 * sharedBases,
    };
  });
  return distances.sort((a, b) => a.isUnrelated - b.isUnrelated || a.sites - b.sites || a.bases - b.bases)[0]
    ?.other;
}
