// Transcripts' ends as short reads show them: change points in the depth, found with two sliding windows.
// An end is only offered to the fit, so the bar is low. See docs/reads.md#graph.
import type { GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import { countUpTo } from '../../model/sorted';
import type { Depths } from '../measures/coverage';
import { coverageVariance, type Stretch } from '../measures/coverage-bias';
import type { SiteCounts } from '../measures/segments';
import { type Ends, strideFor } from './found-ends';

/** The least change in depth that is offered as an end: as a share of the deeper side, and in standard deviations. */
const LEAST_STEP = 0.25;
const BEYOND_CHANCE = 2;
/** Short reads place an end no better than this. */
const STRIDE = 20;
/** Longer than a read, so that the two sides' depths come from different reads. */
const WINDOW = 150;
/** Single reads do not show their fragments' length, which is rarely below this. */
const SHORT_FRAGMENT = 200;

interface Step {
  position: number;
  rise: number;
}

/** The steps in one unbroken stretch of exon that the junctions at its `boundaries` do not account for. */
function stepsIn(
  [first, last]: Interval,
  boundaries: readonly number[],
  depths: Depths,
  sites: SiteCounts,
  variance: number,
): Step[] {
  const steps: Step[] = [];
  for (
    let position = first + STRIDE;
    position <= last - STRIDE;
    position += strideFor(last - first, STRIDE)
  ) {
    const from = Math.max(first, position - WINDOW);
    const to = Math.min(last, position + WINDOW - 1);
    let before = depths.mean(from, position - 1);
    let after = depths.mean(position, to);
    // Two depths differ by chance, and by the bias of each.
    const leastRise = Math.max(
      LEAST_STEP * Math.max(before, after),
      BEYOND_CHANCE * Math.sqrt(before + after + variance * (before ** 2 + after ** 2)),
    );
    // Each window's depth becomes what it would be with the junctions that apply at `position`.
    for (const site of boundaries.slice(countUpTo(boundaries, from), countUpTo(boundaries, to))) {
      const gained = sites.enter(site) - sites.leave(site);
      if (site < position) before += (gained * (site - from)) / (position - from);
      else after -= (gained * (to + 1 - site)) / (to + 1 - position);
    }
    if (leastRise > 0 && Math.abs(after - before) >= leastRise)
      steps.push({ position, rise: after - before });
  }
  return steps;
}

export function shortReadEnds(
  evidence: GeneEvidence,
  depths: Depths,
  sites: SiteCounts,
  segments: readonly Interval[],
): Ends {
  const { fragmentLength } = evidence;
  const stopsAt = ([start, end]: Interval): Stretch['stops'] => [
    sites.enter(start) === 0,
    sites.leave(end + 1) === 0,
  ];
  const variance = coverageVariance(
    segments.map((bases) => ({ bases, stops: stopsAt(bases) })),
    depths,
    evidence,
  );
  const found: Ends = { starts: [], ends: [] };
  const boundaries = segments.map(([start]) => start);
  // Depth climbs over a fragment's length from a transcript's end, and the step is found some way up.
  const climb = Math.max(fragmentLength, SHORT_FRAGMENT) + WINDOW / 2;
  const wayUp = Math.round(fragmentLength / 4);
  for (const [first, last] of joinIntervals(segments)) {
    const steepestFirst = stepsIn([first, last], boundaries, depths, sites, variance).sort(
      (a, b) => Math.abs(b.rise) - Math.abs(a.rise),
    );
    for (const { position, rise } of steepestFirst) {
      const [kept, edge] = rise > 0 ? [found.starts, first] : [found.ends, last];
      const isOpenEdge = rise > 0 ? sites.enter(first) === 0 : sites.leave(last + 1) === 0;
      if (isOpenEdge && Math.abs(position - edge) < climb) continue;
      const end = Math.min(Math.max(position - Math.sign(rise) * wayUp, first), last);
      if (kept.every((other) => Math.abs(other - end) >= climb)) kept.push(end);
    }
  }
  return found;
}
