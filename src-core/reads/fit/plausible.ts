// A count must be plausible given the reads across each junction. See docs/reads.md#counts.
import type { GeneEvidence, ReadType } from '../../model/evidence';
import type { Chain } from '../../model/constraint';
import { splicedPart } from '../graph/path-shape';
import type { SpliceGraph } from '../graph/splice-graph';
import type { FittedPath } from './fitted-path';

/** Bias can leave a junction with half the reads that its transcripts have elsewhere, and breaks with a third. */
const MOST_SHORTFALL = { short: 2, long: 3 };

/** The most that transcripts through a junction can plausibly count: its reads, two standard deviations more, and that shortfall. */
const plausibleCount = (reads: number, shortfall: number): number =>
  shortfall * (Math.max(reads, 1) + 2 * Math.sqrt(Math.max(reads, 1)));

/** Within the fit, bias is allowed for zone by zone, and can leave one end of a real transcript with a tenth of its depth. */
const MOST_SHORTFALL_IN_FIT = { short: 10, long: MOST_SHORTFALL.long };

/**
 * The most that a novel path can count, by the fewest reads that pass any point between its first junction and its
 * last. As a bound within the fit, it leaves the reads that the path would take to the transcripts around it.
 */
export function mostCountInFit(graph: SpliceGraph, path: Chain, readType: ReadType): number {
  const spliced = splicedPart(graph, path);
  let fewest = Infinity;
  for (let at = 1; at < spliced.length; at++) {
    const tail = spliced[at - 1]!;
    fewest = Math.min(fewest, graph.counts[tail]![graph.next[tail]!.indexOf(spliced[at]!)]!);
  }
  return plausibleCount(fewest, MOST_SHORTFALL_IN_FIT[readType]);
}

/**
 * Scales down the paths through each junction that has too few reads for them. Annotated paths keep their reads,
 * since it is not the junction that vouches for them. Changes the paths in place.
 */
export function limitToJunctions(paths: readonly FittedPath[], { junctions, readType }: GeneEvidence): void {
  const novel = paths.filter(({ isAnnotated }) => !isAnnotated);
  for (const { start, end, reads } of junctions) {
    const through = novel.filter(({ blocks }) => blocks[blocks.indexOf(end + 1) - 1] === start - 1);
    const scale =
      plausibleCount(reads, MOST_SHORTFALL[readType]) / through.reduce((sum, { weight }) => sum + weight, 0);
    if (scale >= 1) continue;
    for (const path of through) {
      path.weight *= scale;
      path.reads *= scale;
      for (const [member, part] of path.parts) path.parts.set(member, part * scale);
    }
  }
}
