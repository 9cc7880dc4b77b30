// Which bases are exonic, judged by their depth between each two neighbouring splice sites. See docs/reads.md#graph.
import type { Interval } from '../../model/gene';
import { type Depths, MAX_COVERAGE_GAP } from './coverage';
import { END_SLACK, type Junction, type ReadProfile } from '../../model/evidence';
import { sharedBases, spanOf } from '../../model/intervals';
import { sortedDistinct } from '../../model/sorted';
import type { ReadThresholds } from '../../model/thresholds';

/** An exon beside a junction fades out where the depth falls to this share of the junction's reads. */
const FADED = 0.06;
/** Inside another transcript's intron, unspliced RNA raises that floor, but never above this share. */
const FADED_IN_INTRON = 0.25;

/** Holes in short reads' coverage that are put down to chance where a junction jumps: in an exon with a junction, and in one without. */
const HOLE = { besideJunction: 100, inIntron: 30 };
/** A stretch that is deep enough on average may dip to this share of the floor. */
const DIP = 1 / 3;
/** One read in an intron is no exon. */
const LEAST_RETAINED_DEPTH = 2;
/** Introns differ in how soon they are spliced, so a retained one must have this many times the typical one's depth. */
const UNSPLICED_MARGIN = 2;
/** With fewer, a retained intron would pass for the typical one. */
const LEAST_INTRONS = 4;
/** An intron counts by its length up to this, so that one which holds another gene does not decide alone. */
const LONG_INTRON = 2000;
/** Beyond this share, the depth in introns is that of other transcripts. */
const MOST_UNSPLICED = 0.2;

/** Reads on the junctions at each boundary; a boundary is named by the base to its right. */
export class SiteCounts {
  readonly leaving = new Map<number, number>();
  readonly entering = new Map<number, number>();

  constructor(junctions: readonly Junction[]) {
    for (const { start, end, reads } of junctions) {
      this.leaving.set(start, this.leave(start) + reads);
      this.entering.set(end + 1, this.enter(end + 1) + reads);
    }
  }

  leave(boundary: number): number {
    return this.leaving.get(boundary) ?? 0;
  }

  enter(boundary: number): number {
    return this.entering.get(boundary) ?? 0;
  }
}

interface Gap {
  start: number;
  end: number;
  /** Reads on the junctions that land on its first base, leave from its last, and jump all of it. */
  entering: number;
  leaving: number;
  spanning: number;
}

/** The longest hole in the coverage that does not end an exon. */
function longestHole(
  { entering, leaving, spanning }: Gap,
  { readType, fragmentLength }: ReadProfile,
): number {
  if (readType === 'long') return 0;
  // Where no junction jumps, a hole that one fragment could span is more likely chance than two genes' ends.
  if (spanning === 0) return Math.max(MAX_COVERAGE_GAP, fragmentLength / 2);
  return entering > 0 || leaving > 0 ? HOLE.besideJunction : HOLE.inIntron;
}

/** A span, widened by the coverage that runs on from it: no exon that reaches into it can end further out. */
export function withAdjoiningCoverage(
  span: Interval,
  depths: Depths,
  { fragmentLength }: ReadProfile,
): Interval {
  const hole = Math.max(MAX_COVERAGE_GAP, fragmentLength / 2, HOLE.besideJunction);
  const covered = depths.stretches(...depths.span, 1, hole);
  return spanOf([span, ...covered.filter((stretch) => sharedBases(stretch, span) > 0)]);
}

/** The whole gap if it is covered; else what runs on from either side, and the islands between. */
function exonicParts(gap: Gap, depths: Depths, profile: ReadProfile, noiseShare: number): Interval[] {
  const { start, end, entering, leaving, spanning } = gap;
  const noise = noiseShare * spanning;
  const floorBeside = (reads: number) => Math.max(1, FADED * reads, Math.min(noise, FADED_IN_INTRON * reads));
  const retainedFloor = Math.max(noise, spanning > 0 ? LEAST_RETAINED_DEPTH : 1);
  const leftFloor = entering > 0 ? floorBeside(entering) : retainedFloor;
  const rightFloor = leaving > 0 ? floorBeside(leaving) : retainedFloor;
  const hole = longestHole(gap, profile);

  const floor = Math.min(leftFloor, rightFloor);
  const [whole] = depths.stretches(start, end, Math.max(1, floor * DIP), hole);
  if (whole?.[0] === start && whole[1] === end && depths.mean(start, end) >= floor) return [whole];

  // With no junction of its own, an exon that runs on into an intron must stand well clear of the noise.
  const standsOut = (part: Interval) =>
    spanning === 0 || (part[1] - part[0] >= END_SLACK.long && depths.mean(...part) >= retainedFloor);
  const left = depths.stretches(start, end, leftFloor, hole)[0];
  const right = depths.stretches(start, end, rightFloor, hole).at(-1);
  const parts: Interval[] = [];
  if (left?.[0] === start && (entering > 0 || standsOut(left))) parts.push(left);
  if (right?.[1] === end && (leaving > 0 || standsOut(right))) parts.push(right);
  if (parts.length === 2 && parts[0]![1] + 1 >= parts[1]![0]) return [[start, end]];

  const from = parts[0]?.[0] === start ? parts[0][1] + 1 : start;
  const to = parts.at(-1)?.[1] === end ? parts.at(-1)![0] - 1 : end;
  const islands = from > to ? [] : depths.stretches(from, to, retainedFloor, hole);
  return [...parts, ...islands.filter((island) => island[0] > from && island[1] < to)].sort(
    (a, b) => a[0] - b[0],
  );
}

/** The depth that unspliced RNA gives a typical intronic base, as a share of the reads that splice it out: a weighted median. */
function unsplicedShare(gaps: readonly Gap[], depths: Depths): number {
  const introns = gaps
    .filter(({ spanning, entering, leaving }) => spanning > 0 && entering + leaving === 0)
    .map(({ start, end, spanning }) => ({
      weight: spanning * Math.min(end - start + 1, LONG_INTRON),
      share: depths.mean(start, end) / spanning,
    }))
    .sort((a, b) => a.share - b.share);
  if (introns.length < LEAST_INTRONS) return 0;
  let below = introns.reduce((sum, { weight }) => sum + weight, 0) / 2;
  return Math.min(introns.find(({ weight }) => (below -= weight) <= 0)!.share, MOST_UNSPLICED);
}

/** Exonic stretches in ascending order, cut at every splice site. Each junction joins two of them. */
export function findSegments(
  depths: Depths,
  junctions: readonly Junction[],
  profile: ReadProfile,
  thresholds: ReadThresholds,
): Interval[] {
  const sites = new SiteCounts(junctions);
  const [first, last] = depths.span;
  // The outermost boundaries lie clear of the coverage, so that no exon is taken to continue past them.
  const boundaries = sortedDistinct([first - 1, last + 2, ...sites.leaving.keys(), ...sites.entering.keys()]);
  let spanning = 0;
  const gaps = boundaries.slice(1).map((next, index): Gap => {
    const start = boundaries[index]!;
    spanning += sites.leave(start) - sites.enter(start);
    return { start, end: next - 1, entering: sites.enter(start), leaving: sites.leave(next), spanning };
  });
  const noiseShare = thresholds.minRetainedShare + UNSPLICED_MARGIN * unsplicedShare(gaps, depths);
  return gaps.flatMap((gap) => exonicParts(gap, depths, profile, noiseShare));
}

/** For each segment, the lowest index among the segments that junctions and contact connect it to. */
export function connectSegments(segments: readonly Interval[], junctions: readonly Junction[]): number[] {
  const parent = segments.map((_, index) => index);
  const root = (index: number): number => {
    while (parent[index] !== index) index = parent[index] = parent[parent[index]!]!;
    return index;
  };
  const join = (a: number, b: number) => {
    const [rootA, rootB] = [root(a), root(b)];
    parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  };
  const byStart = new Map(segments.map(([start], index) => [start, index]));
  const byEnd = new Map(segments.map(([, end], index) => [end, index]));
  segments.forEach(([, end], index) => byStart.has(end + 1) && join(index, index + 1));
  for (const { start, end } of junctions) join(byEnd.get(start - 1)!, byStart.get(end + 1)!);
  return parent.map((_, index) => root(index));
}
