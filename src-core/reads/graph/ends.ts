// The starts and ends that the graph offers inside exons, from the reads and from the annotation.
// See docs/reads.md#graph.
import { END_SLACK, type GeneEvidence, type Junction } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import { countUpTo, sortedDistinct } from '../../model/sorted';
import { Depths } from '../measures/coverage';
import { junctionsOfSamples, poolsOf } from '../measures/sample-evidence';
import { SiteCounts } from '../measures/segments';
import type { Structure } from '../measures/structure';
import type { Ends } from './found-ends';
import { longReadEnds } from './long-read-ends';
import { shortReadEnds } from './short-read-ends';

/** Even coverage rarely falls to this share across one exon. */
const UNFED = 1 / 3;
/** In an uneven library, the fall must also be this many standard deviations of the difference between two places. */
const UNFED_DEVIATIONS = 4;

/** An exon that sends on far more reads than reach it must be where most of them begin, and the other way round. */
function addUnfedEnds(
  found: Ends,
  sites: SiteCounts,
  segments: readonly Interval[],
  { unevenness = 0 }: GeneEvidence,
): void {
  const fewest = Math.min(UNFED, Math.exp(-UNFED_DEVIATIONS * Math.sqrt(2 * unevenness)));
  const isFarFewer = (few: number, many: number) => few > 0 && few + 1 < fewest * many;
  const starts = segments.map(([start]) => start);
  for (const [first, last] of joinIntervals(segments)) {
    const parts = segments.slice(countUpTo(starts, first - 1), countUpTo(starts, last));
    const entering = parts.reduce((sum, [start]) => sum + sites.enter(start), 0);
    const leaving = parts.reduce((sum, [, end]) => sum + sites.leave(end + 1), 0);
    const lacks = (positions: number[]) =>
      !positions.some((position) => position >= first && position <= last);
    if (isFarFewer(entering, leaving) && lacks(found.starts)) found.starts.push(first);
    if (isFarFewer(leaving, entering) && lacks(found.ends)) found.ends.push(last);
  }
}

/** Adds each position unless one that is as good lies within `slack` of it, in the same segment. */
function offer(
  positions: number[],
  offered: Iterable<number>,
  segments: readonly Interval[],
  slack: number,
): void {
  const firsts = segments.map(([start]) => start);
  for (const position of offered) {
    const [first, last] = segments[countUpTo(firsts, position) - 1] ?? [0, 0];
    const isSame = (other: number) => Math.abs(other - position) <= slack && other >= first && other <= last;
    if (position <= last && !positions.some(isSame)) positions.push(position);
  }
}

/** Annotated ends come first, since they are exact. Where guides run on past the reads, the reads' own ends count too. */
function withGuideEnds(
  found: Ends,
  { guides, readSegments }: Structure,
  sites: SiteCounts,
  segments: readonly Interval[],
  slack: number,
): Ends {
  if (guides.length === 0) return found;
  const covered = joinIntervals(readSegments);
  const [starts, ends]: [number[], number[]] = [[], []];
  offer(starts, sortedDistinct(guides.map((guide) => guide[0]!)), segments, slack);
  offer(ends, sortedDistinct(guides.map((guide) => guide.at(-1)!)).reverse(), segments, slack);
  offer(
    starts,
    [...found.starts, ...covered.map(([start]) => start).filter((start) => sites.enter(start) === 0)],
    segments,
    slack,
  );
  offer(
    ends,
    [...found.ends, ...covered.map(([, end]) => end).filter((end) => sites.leave(end + 1) === 0)],
    segments,
    slack,
  );
  return { starts, ends };
}

/** Short reads place an end only to within about a fragment, so one that near an end of long reads is the same. */
const SAME_ROUGH_END = 200;

/** Each type of read shows ends in its own way. */
function shownEnds(
  evidence: GeneEvidence,
  depths: Depths,
  kept: readonly Junction[],
  covered: readonly Interval[],
): Ends {
  const [first, second] = poolsOf(evidence).map(({ members, evidence: own }) => {
    const isWhole = own === evidence;
    const junctions = isWhole ? kept : junctionsOfSamples(kept, members);
    const sites = new SiteCounts(junctions.filter(({ reads }) => reads > 0));
    return (own.readType === 'long' ? longReadEnds : shortReadEnds)(
      own,
      isWhole ? depths : new Depths(own.coverage),
      sites,
      covered,
    );
  });
  const found = first ?? { starts: [], ends: [] };
  for (const side of ['starts', 'ends'] as const)
    offer(found[side], second?.[side] ?? [], covered, SAME_ROUGH_END);
  return found;
}

/** In ascending order. `segments` are those of the structure that the graph keeps. */
export function findEnds(
  evidence: GeneEvidence,
  depths: Depths,
  structure: Structure,
  segments: readonly Interval[],
): Ends {
  const { junctions, guides, readSegments } = structure;
  const crossed = new SiteCounts(junctions.filter(({ reads }) => reads > 0));
  const covered = guides.length > 0 ? readSegments : segments;
  const shown = shownEnds(evidence, depths, junctions, covered);
  addUnfedEnds(shown, crossed, covered, evidence);
  const found = withGuideEnds(shown, structure, crossed, segments, END_SLACK[evidence.readType]);
  for (const positions of [found.starts, found.ends]) positions.sort((a, b) => a - b);
  return found;
}
