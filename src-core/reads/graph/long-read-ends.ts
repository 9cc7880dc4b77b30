// Transcripts' ends as long reads show them: peaks of read ends above the rate at which reads break off.
// An end is only offered to the fit, so the bar is low. See docs/reads.md#graph.
import { END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import { countUpTo, hasBetween, sortedDistinct } from '../../model/sorted';
import { lastBase } from '../alignments/fragment';
import type { Depths } from '../measures/coverage';
import type { SiteCounts } from '../measures/segments';
import { type Ends, strideFor } from './found-ends';

/** One read may stop anywhere. */
const MIN_PILE = 2;
const PILE_WIDTH = 2 * END_SLACK.long + 1;
/** Of two piles, the one with more reads within this many bases marks the place better. */
const PEAK_REACH = 5;
/** A pile must exceed the usual number by this factor, since some places break more reads, and by these standard deviations. */
const PILE_FOLD = 1.5;
const BEYOND_CHANCE = 1.5;
/** No library is free of breaks, though a small gene may show none. */
const MIN_BREAK_RATE = 0.005;
/** Leaving out the piles changes the rate, which changes the piles; this many rounds settle both. */
const RATE_ROUNDS = 4;
/** Reads that stop further in are taken for breaks only up to this share of the depth. More would be another end. */
const MOST_LOCAL_BREAKS = 1 / 8;

/** Where long reads begin, on a genome that is mirrored to treat their ends in the same way. */
class Tips {
  private readonly positions: number[];
  private readonly totals = [0];

  constructor(
    { chains }: GeneEvidence,
    private readonly depths: Depths,
    private readonly direction: 1 | -1,
  ) {
    const tips = chains
      .map((chain) => ({ position: direction > 0 ? chain.blocks[0]! : -lastBase(chain), reads: chain.reads }))
      .sort((a, b) => a.position - b.position);
    this.positions = tips.map(({ position }) => position);
    for (const { reads } of tips) this.totals.push(this.totals.at(-1)! + reads);
  }

  /** The share of reads that break off within a pile-up's width, leaving out the fullest places as true ends. */
  breakRate(segments: readonly Interval[]): number {
    const windows: [tips: number, depth: number][] = [];
    for (const [first, last] of joinIntervals(segments)) {
      for (
        let middle = first + END_SLACK.long;
        middle <= last;
        middle += strideFor(last - first, PILE_WIDTH)
      ) {
        windows.push([
          this.near(this.direction * middle, END_SLACK.long),
          Math.max(this.depths.at(middle), 1),
        ]);
      }
    }
    let rate = 1;
    for (let round = 0; round < RATE_ROUNDS; round++) {
      const usual = windows.filter(([tips, depth]) => !isPileUp(tips, rate * depth));
      rate = usual.reduce((sum, [tips]) => sum + tips, 0) / usual.reduce((sum, [, depth]) => sum + depth, 1);
    }
    return Math.max(rate, MIN_BREAK_RATE);
  }

  /** `afterIntrons` are first bases of exons, where aligners also leave the reads whose short tip they clipped. */
  pileUps(breakRate: number, afterIntrons: Iterable<number>): number[] {
    const slack = END_SLACK.long;
    const sites = sortedDistinct([...afterIntrons].map((position) => this.direction * position));
    const candidates = sortedDistinct(this.positions)
      .map((position) => ({
        position,
        pile: this.near(position, slack),
        peak: this.near(position, PEAK_REACH),
      }))
      .filter(({ position, pile }) => isPileUp(pile, this.breaksExpected(position, pile, breakRate, sites)))
      .sort((a, b) => b.pile + b.peak - a.pile - a.peak);
    const found: number[] = [];
    for (const { position } of candidates) {
      if (found.every((other) => Math.abs(other - position) >= PILE_WIDTH)) found.push(position);
    }
    // Reads that overhang a splice site by a little begin at it.
    return found.map((position) => {
      const site = sites[countUpTo(sites, position)];
      return this.direction * (site !== undefined && site - position <= slack ? site : position);
    });
  }

  /** How many of a pile's reads would have stopped there without any transcript's end. */
  private breaksExpected(
    position: number,
    pile: number,
    breakRate: number,
    sites: readonly number[],
  ): number {
    const slack = END_SLACK.long;
    const depth = Math.max(
      ...[0, slack].map((offset) => this.depths.at(this.direction * (position + offset))),
    );
    // A splice site also collects the reads that broke just beyond it.
    const widths = hasBetween(sites, position - slack, position + slack) ? 2 : 1;
    const atGeneRate = widths * breakRate * (depth - pile);
    // Breaks may also be common in just this part of the gene, which the next two widths show.
    const atLocalRate = this.near(position + Math.round(1.5 * PILE_WIDTH), PILE_WIDTH) / 2;
    return Math.max(atGeneRate, Math.min(atLocalRate, MOST_LOCAL_BREAKS * depth), 0);
  }

  private near(position: number, reach: number): number {
    const { totals, positions } = this;
    return (
      totals[countUpTo(positions, position + reach)]! - totals[countUpTo(positions, position - reach - 1)]!
    );
  }
}

function isPileUp(reads: number, expected: number): boolean {
  return reads >= Math.max(MIN_PILE, PILE_FOLD * expected, expected + BEYOND_CHANCE * Math.sqrt(expected));
}

/** Places where long reads begin or stop far more often than their breaking off explains. */
export function longReadEnds(
  evidence: GeneEvidence,
  depths: Depths,
  sites: SiteCounts,
  segments: readonly Interval[],
): Ends {
  const [left, right] = [new Tips(evidence, depths, 1), new Tips(evidence, depths, -1)];
  const breakRates: Ends['breakRates'] = [left.breakRate(segments), right.breakRate(segments)];
  return {
    starts: left.pileUps(breakRates[0], sites.entering.keys()),
    ends: right.pileUps(
      breakRates[1],
      [...sites.leaving.keys()].map((boundary) => boundary - 1),
    ),
    breakRates,
  };
}
