// Where transcripts start and end inside exonic stretches. "Start" is the lower position, on either strand.
import type { Interval } from '../../model/gene';
import { joinIntervals } from '../../model/intervals';
import type { Depths } from '../measures/coverage';
import { END_SLACK, type GeneEvidence } from '../../model/evidence';
import { lastBase } from '../alignments/fragment';
import type { SiteCounts } from '../measures/segments';
import { countUpTo, hasBetween, sortedDistinct } from '../../model/sorted';

/** First bases and last bases of transcripts. */
export interface Ends {
  starts: number[];
  ends: number[];
  /** For long reads, the share that break off near any one place, on their left and on their right. */
  breakRates: [number, number];
}

const MIN_PILE = 3;
/** Standard deviations by which a pile-up or a step must exceed chance. */
const SIGNIFICANT = 3;
const PILE_WIDTH = 2 * END_SLACK.long + 1;
/** Some places break more reads than others, so a pile-up must also be this many times the usual number. */
const PILE_FOLD = 2;
const MIN_BREAK_RATE = 0.005;

/** Widens only in a stretch far longer than any real exon, so that one absurd alignment cannot cost minutes. */
const strideFor = (length: number, usual: number) => Math.max(usual, Math.ceil(length / 5000));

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
    for (let round = 0; round < 4; round++) {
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
      .map((position) => ({ position, pile: this.near(position, slack), peak: this.near(position, 5) }))
      .filter(({ position, pile }) => {
        const depth = Math.max(
          ...[0, slack].map((offset) => this.depths.at(this.direction * (position + offset))),
        );
        const widths = hasBetween(sites, position - slack, position + slack) ? 2 : 1;
        // Breaks may also be common in just this part of the gene.
        const nearby = this.near(position + Math.round(1.5 * PILE_WIDTH), PILE_WIDTH) / 2;
        return isPileUp(pile, Math.max(widths * breakRate * (depth - pile), Math.min(nearby, depth / 8), 0));
      })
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

  private near(position: number, reach: number): number {
    const { totals, positions } = this;
    return (
      totals[countUpTo(positions, position + reach)]! - totals[countUpTo(positions, position - reach - 1)]!
    );
  }
}

function isPileUp(reads: number, expected: number): boolean {
  return reads >= Math.max(MIN_PILE, PILE_FOLD * expected, expected + SIGNIFICANT * Math.sqrt(expected));
}

/** Places where long reads begin or stop far more often than their breaking off explains. */
function longReadEnds(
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

/** The least change in depth, as a share of the deeper side, that is offered as an end. */
const STEP = 0.4;
const STEP_STRIDE = 20;
const STEP_WINDOW = 150;
/** Single reads do not show their fragments' length, which is rarely below this. */
const SHORT_FRAGMENT = 200;
const MIN_STEP_WINDOW = 20;

/** Steps in short reads' depth that the junctions there do not account for. */
function shortReadEnds(
  evidence: GeneEvidence,
  depths: Depths,
  sites: SiteCounts,
  segments: readonly Interval[],
): Ends {
  const found: Ends = { starts: [], ends: [], breakRates: [0, 0] };
  const boundaries = segments.map(([start]) => start);
  for (const [first, last] of joinIntervals(segments)) {
    const inner = boundaries.slice(countUpTo(boundaries, first), countUpTo(boundaries, last));
    const steps: { position: number; rise: number; share: number }[] = [];
    for (
      let position = first + MIN_STEP_WINDOW;
      position <= last - MIN_STEP_WINDOW;
      position += strideFor(last - first, STEP_STRIDE)
    ) {
      const from = Math.max(first, position - STEP_WINDOW);
      const to = Math.min(last, position + STEP_WINDOW - 1);
      // Each window's depth, as it would be with the junctions that apply at `position`.
      let before = depths.mean(from, position - 1);
      let after = depths.mean(position, to);
      const noise = Math.sqrt(before + after);
      const deeper = Math.max(before, after);
      for (let index = countUpTo(inner, from); index < inner.length && inner[index]! <= to; index++) {
        const site = inner[index]!;
        const gained = sites.enter(site) - sites.leave(site);
        if (site < position) before += (gained * (site - from)) / (position - from);
        else after -= (gained * (to + 1 - site)) / (to + 1 - position);
      }
      const rise = after - before;
      const share = Math.abs(rise) / deeper;
      if (share >= STEP && Math.abs(rise) >= SIGNIFICANT * noise) steps.push({ position, rise, share });
    }
    for (const { position, rise } of steps.sort((a, b) => Math.abs(b.rise) - Math.abs(a.rise))) {
      const [kept, edge] = rise > 0 ? [found.starts, first] : [found.ends, last];
      // Depth climbs over a fragment's length from a transcript's end; the step is found half-way up.
      const climb = Math.max(evidence.fragmentLength, SHORT_FRAGMENT) + STEP_WINDOW / 2;
      const isOpenEdge = rise > 0 ? sites.enter(first) === 0 : sites.leave(last + 1) === 0;
      if (isOpenEdge && Math.abs(position - edge) < climb) continue;
      const shift = Math.round(evidence.fragmentLength / 4);
      const end = Math.min(Math.max(rise > 0 ? position - shift : position + shift, first), last);
      if (kept.every((other) => Math.abs(other - end) >= climb)) kept.push(end);
    }
  }
  return found;
}

export function findEnds(
  evidence: GeneEvidence,
  depths: Depths,
  sites: SiteCounts,
  segments: readonly Interval[],
): Ends {
  return evidence.readType === 'long'
    ? longReadEnds(evidence, depths, sites, segments)
    : shortReadEnds(evidence, depths, sites, segments);
}
