// Where transcripts start and end inside exonic stretches. "Start" is the lower position, on either strand.
import type { Interval } from '../graph/gene';
import { joinIntervals } from '../transcripts/intervals';
import type { Depths } from './coverage';
import { END_SLACK, type GeneEvidence } from './evidence';
import { lastBase } from './fragment';
import type { SiteCounts } from './segments';
import { countUpTo, hasBetween } from './sorted';

/** First bases and last bases of transcripts. */
export interface Ends {
  starts: number[];
  ends: number[];
}

const MIN_PILE = 3;
/** Bases on each side of a pile-up from which the rate of truncation there is judged. */
const BACKGROUND = 200;
/** Standard deviations by which a pile-up or a step must exceed chance. */
const SIGNIFICANT = 3;

/**
 * Positions at which long reads begin far more often than truncation explains. Truncation is spread along the
 * transcript, except just after an intron, where aligners clip a short first exon.
 */
function pileUps(
  tips: [position: number, reads: number][],
  afterIntrons: number[],
  depthAt: (position: number) => number,
  minShare: number,
): number[] {
  const slack = END_SLACK.long;
  tips.sort((a, b) => a[0] - b[0]);
  afterIntrons.sort((a, b) => a - b);
  const positions = tips.map(([position]) => position);
  const totals = [0];
  for (const [, reads] of tips) totals.push(totals.at(-1)! + reads);
  const between = (low: number, high: number) => totals[countUpTo(positions, high)]! - totals[countUpTo(positions, low - 1)]!;

  const found: number[] = [];
  const sharpness = (position: number) => between(position - slack, position + slack) + between(position - 5, position + 5);
  const piles = positions.filter((position) => between(position - slack, position + slack) >= MIN_PILE);
  const considered: number[] = [];
  for (const position of piles.sort((a, b) => sharpness(b) - sharpness(a))) {
    if (considered.some((other) => Math.abs(other - position) <= 2 * slack)) continue;
    considered.push(position);
    if (hasBetween(afterIntrons, position - slack, position + slack)) continue;
    const pile = between(position - slack, position + slack);
    const quieterSide = Math.min(
      between(position - slack - BACKGROUND, position - slack - 1),
      between(position + slack + 1, position + slack + BACKGROUND),
    );
    const depth = depthAt(position + slack);
    // An intron nearby would make one side look quiet, so the rate is never taken below a typical one.
    const expected = Math.max(quieterSide / BACKGROUND, Math.max(depth - pile, 0) / 2000) * 2 * slack;
    if (pile - expected >= Math.max(minShare * depth, SIGNIFICANT * Math.sqrt(expected))) found.push(position);
  }
  return found;
}

function longReadEnds({ chains, thresholds }: GeneEvidence, depths: Depths, sites: SiteCounts): Ends {
  const starts = pileUps(
    chains.map(({ blocks, reads }) => [blocks[0]!, reads]),
    [...sites.entering.keys()],
    (position) => depths.at(position),
    thresholds.minEndShare,
  );
  // Ends are the starts of the mirror image.
  const ends = pileUps(
    chains.map((chain) => [-lastBase(chain), chain.reads]),
    [...sites.leaving.keys()].map((boundary) => 1 - boundary),
    (position) => depths.at(-position),
    thresholds.minEndShare,
  );
  return { starts, ends: ends.map((position) => -position) };
}

const STEP_STRIDE = 10;
const STEP_WINDOW = 150;
const MIN_STEP_WINDOW = 20;

/** Steps in short reads' depth that the junctions there do not account for. */
function shortReadEnds(evidence: GeneEvidence, depths: Depths, sites: SiteCounts, segments: readonly Interval[]): Ends {
  const found: Ends = { starts: [], ends: [] };
  const boundaries = segments.map(([start]) => start);
  for (const [first, last] of joinIntervals(segments)) {
    const inner = boundaries.slice(countUpTo(boundaries, first), countUpTo(boundaries, last));
    const steps: { position: number; rise: number; share: number }[] = [];
    for (let position = first + MIN_STEP_WINDOW; position <= last - MIN_STEP_WINDOW; position += STEP_STRIDE) {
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
      if (share >= evidence.thresholds.minEndShare && Math.abs(rise) >= SIGNIFICANT * noise) steps.push({ position, rise, share });
    }
    for (const { position, rise } of steps.sort((a, b) => Math.abs(b.rise) - Math.abs(a.rise))) {
      const [kept, edge] = rise > 0 ? [found.starts, first] : [found.ends, last];
      // Depth climbs over a fragment's length from a transcript's end; the step is found half-way up.
      const climb = evidence.fragmentLength + STEP_WINDOW / 2;
      const isOpenEdge = rise > 0 ? sites.enter(first) === 0 : sites.leave(last + 1) === 0;
      if (isOpenEdge && Math.abs(position - edge) < climb) continue;
      const shift = Math.round(evidence.fragmentLength / 4);
      const end = Math.min(Math.max(rise > 0 ? position - shift : position + shift, first), last);
      if (kept.every((other) => Math.abs(other - end) >= climb)) kept.push(end);
    }
  }
  return found;
}

export function findEnds(evidence: GeneEvidence, depths: Depths, sites: SiteCounts, segments: readonly Interval[]): Ends {
  return evidence.readType === 'long' ? longReadEnds(evidence, depths, sites) : shortReadEnds(evidence, depths, sites, segments);
}
