// Transcripts' ends as long reads show them: peaks of read ends above the rate at which reads break off.
// An end is only offered to the fit, so the bar is low. See docs/reads.md#long-reads.
import { END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { countUpTo, hasBetween, sortedDistinct } from '../../model/sorted';
import type { Depths } from '../measures/coverage';
import type { SiteCounts } from '../measures/segments';
import type { Ends } from './found-ends';
import { clears, type PileBar, PLACE_WIDTH, PLAIN_END, ReadTips } from './read-tips';

const SLACK = END_SLACK.long;
/** One read may stop anywhere, and chance gives half a standard deviation as often as not. */
const ANY_PILE: PileBar = { reads: 2, fold: 1, deviations: 0.5 };
/** A deep gene has small piles everywhere, so one with less than this share of the depth must be a plain end. */
const MAJOR_PILE = 0.1;
/** Below this share it could only give a piece that is absorbed as an echo. */
const LEAST_PILE = 0.01;
/** Of two piles, the one with more reads within this many bases marks the place better. */
const PEAK_REACH = 5;
/** Reads that stop further in are taken for breaks only up to this share of the depth. More would be another end. */
const MOST_LOCAL_BREAKS = 1 / 8;

/** Whether more reads stop at a position than would without any transcript's end there. */
function isPileUp(tips: ReadTips, position: number, sites: readonly number[], bar: PileBar): boolean {
  const [pile, depth] = [tips.near(position), tips.depthAt(position)];
  // A splice site also collects the reads that broke just beyond it.
  const places = hasBetween(sites, position - SLACK, position + SLACK) ? 2 : 1;
  const atGeneRate = places * tips.breakRate * (depth - pile);
  // Breaks may also be common in just this part of the gene, which the next two places show.
  const atLocalRate = (tips.near(position + PLACE_WIDTH) + tips.near(position + 2 * PLACE_WIDTH)) / 2;
  const expected = Math.max(atGeneRate, Math.min(atLocalRate, MOST_LOCAL_BREAKS * depth), 0);
  return clears(pile >= MAJOR_PILE * depth ? bar : PLAIN_END, pile, expected) && pile >= LEAST_PILE * depth;
}

/** `afterIntrons` are first bases of exons, where aligners also leave the reads whose short tip they clipped. */
function pileUps(tips: ReadTips, afterIntrons: Iterable<number>, bar: PileBar): number[] {
  const sites = sortedDistinct([...afterIntrons].map((position) => tips.direction * position));
  const highestFirst = sortedDistinct(tips.positions)
    .filter((position) => isPileUp(tips, position, sites, bar))
    .map((position) => ({ position, height: tips.near(position) + tips.near(position, PEAK_REACH) }))
    .sort((a, b) => b.height - a.height);
  const found: number[] = [];
  for (const { position } of highestFirst) {
    if (found.every((other) => Math.abs(other - position) >= PLACE_WIDTH)) found.push(position);
  }
  // Reads that overhang a splice site by a little begin at it.
  return found.map((position) => {
    const site = sites[countUpTo(sites, position)];
    return tips.direction * (site !== undefined && site - position <= SLACK ? site : position);
  });
}

export function longReadEnds(
  evidence: GeneEvidence,
  depths: Depths,
  sites: SiteCounts,
  segments: readonly Interval[],
): Ends {
  // The annotation already offers the usual ends, and doubtful ones beside them would draw reads to the wrong transcript.
  const bar = evidence.guides ? PLAIN_END : ANY_PILE;
  const lastBases = [...sites.leaving.keys()].map((boundary) => boundary - 1);
  return {
    starts: pileUps(new ReadTips(evidence, depths, segments, 1), sites.entering.keys(), bar),
    ends: pileUps(new ReadTips(evidence, depths, segments, -1), lastBases, bar),
  };
}
