// Whether reads tie a transcript's choices together. Where transcripts meet and part again with no read across the
// shared stretch, the other pairing explains the reads as well: a tie, which only the counts can tip.
import type { Chain } from '../../model/constraint';
import type { ReadClass } from '../fit/read-classes';
import type { Traffic } from '../fit/traffic';

/** A stretch of a path that others join at its start and leave at its end. */
export interface SharedStretch {
  /** The path's nodes just before and just after it, which may be the markers. */
  before: number;
  after: number;
  /** The reads that span it and show both choices. */
  reads: number;
  /** The larger of the shares that its two choices have: pairing anything with a common choice is a safe guess. */
  commoner: number;
}

/** Sums of the same weights in another order differ by far less. */
const ALL = 0.999;

/** `own` are the classes of reads that the path can give. */
export function sharedStretches(path: Chain, own: readonly ReadClass[], traffic: Traffic): SharedStretch[] {
  const stretches: SharedStretch[] = [];
  let joined: { before: number; share: number } | undefined;
  for (let at = 1; at < path.length - 1; at++) {
    const [previous, node, after] = [path[at - 1]!, path[at]!, path[at + 1]!];
    const shareIn = traffic.along(previous, node) / traffic.at(node);
    const shareOut = traffic.along(node, after) / traffic.at(node);
    if (shareIn < ALL) joined = { before: previous, share: (joined?.share ?? 1) * shareIn };
    if (shareOut >= ALL || !joined) continue;
    const { before, share } = joined;
    const spanning = own.filter(({ seen }) => seen[0][0]! <= before && seen.at(-1)!.at(-1)! >= after);
    stretches.push({
      before,
      after,
      reads: spanning.reduce((sum, { reads }) => sum + reads, 0),
      commoner: Math.max(share, shareOut),
    });
    joined = undefined;
  }
  return stretches;
}
