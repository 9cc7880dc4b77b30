// Where long reads stop, and how often they merely break off. See docs/reads.md#long-reads.
import { END_SLACK, type GeneEvidence } from '../../model/evidence';
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import { countUpTo } from '../../model/sorted';
import { lastBase } from '../alignments/fragment';
import type { Depths } from '../measures/coverage';
import { strideFor } from './found-ends';

/** Reads that stop within this many bases of one another stop at one place. */
export const PLACE_WIDTH = 2 * END_SLACK.long + 1;
/** No library is free of breaks, though a small gene may show none. */
const MIN_BREAK_RATE = 0.005;
/** Leaving out the true ends changes the rate, which changes what is an end; this many rounds settle both. */
const RATE_ROUNDS = 4;

/** What a pile of read ends must reach: a number, a multiple of the expected breaks, and standard deviations above them. */
export interface PileBar {
  reads: number;
  fold: number;
  deviations: number;
}

/** Some places break twice as many reads as others, and three standard deviations are beyond chance. */
export const PLAIN_END: PileBar = { reads: 3, fold: 2, deviations: 3 };

export function clears({ reads, fold, deviations }: PileBar, pile: number, expected: number): boolean {
  return pile >= Math.max(reads, fold * expected, expected + deviations * Math.sqrt(expected));
}

/** The left tips of reads (`direction` 1), or their right tips (-1) on a genome that is mirrored so that both read alike. */
export class ReadTips {
  /** Mirrored, and ascending. */
  readonly positions: number[];
  /** The share of reads that break off at any one place, over the whole gene. */
  readonly breakRate: number;
  private readonly totals = [0];

  constructor(
    { chains }: GeneEvidence,
    private readonly depths: Depths,
    exons: readonly Interval[],
    readonly direction: 1 | -1,
    leastRate = MIN_BREAK_RATE,
  ) {
    const tips = chains
      .map((chain) => ({ position: direction > 0 ? chain.blocks[0]! : -lastBase(chain), reads: chain.reads }))
      .sort((a, b) => a.position - b.position);
    this.positions = tips.map(({ position }) => position);
    for (const { reads } of tips) this.totals.push(this.totals.at(-1)! + reads);
    this.breakRate = Math.max(this.trimmedRate(exons), leastRate);
  }

  /** The reads that stop within `reach` of a mirrored position. */
  near(position: number, reach = END_SLACK.long): number {
    const { totals, positions } = this;
    return (
      totals[countUpTo(positions, position + reach)]! - totals[countUpTo(positions, position - reach - 1)]!
    );
  }

  /** The reads that reach a mirrored position, those that stop there included. */
  depthAt(position: number): number {
    return Math.max(
      ...[0, END_SLACK.long].map((offset) => this.depths.at(this.direction * (position + offset))),
    );
  }

  /** The share of reads that would break off at a position of the genome. Breaks cluster, so its neighbours count too. */
  breakRateAt(genomic: number): number {
    const position = this.direction * genomic;
    const beside = (this.near(position - PLACE_WIDTH) + this.near(position + PLACE_WIDTH)) / 2;
    return Math.max(this.breakRate, beside / Math.max(this.depthAt(position), 1));
  }

  private trimmedRate(exons: readonly Interval[]): number {
    const places: [tips: number, depth: number][] = [];
    for (const [first, last] of joinIntervals(exons)) {
      for (
        let middle = first + END_SLACK.long;
        middle <= last;
        middle += strideFor(last - first, PLACE_WIDTH)
      )
        places.push([this.near(this.direction * middle), Math.max(this.depths.at(middle), 1)]);
    }
    let rate = 1;
    for (let round = 0; round < RATE_ROUNDS; round++) {
      const usual = places.filter(([tips, depth]) => !clears(PLAIN_END, tips, rate * depth));
      rate = usual.reduce((sum, [tips]) => sum + tips, 0) / usual.reduce((sum, [, depth]) => sum + depth, 1);
    }
    return rate;
  }
}
