// A gene's splice graph: its exons cut into segments at every splice site, start and end. See docs/reads.md#graph.
import { END_SLACK, type GeneEvidence, type Junction } from '../../model/evidence';
import type { Gene, Interval } from '../../model/gene';
import { sharedBases, spanOf } from '../../model/intervals';
import { countUpTo } from '../../model/sorted';
import { Depths } from '../measures/coverage';
import { connectSegments, SiteCounts, withAdjoiningCoverage } from '../measures/segments';
import { findStructure, type Structure } from '../measures/structure';
import { findEnds } from './ends';
import type { Ends } from './found-ends';

/** Beyond the outermost end that was found, an exon is cut off if its depth is at most this share of that within. */
const STRAY = 0.25;

/** Node 0 marks the start and the last node the end. The segments between them ascend, so every edge does. */
export interface SpliceGraph {
  exons: (Interval | null)[];
  /** Per node, the nodes that it leads to, ascending. */
  next: number[][];
  /** Per node, the reads on each of those edges; `null` to or from a marker. */
  counts: (number | null)[][];
}

/** Leaves out stretches that no junction reaches, which are noise within a spliced gene's introns. */
function withoutIslands({ segments, junctions, guides }: Structure): Interval[] {
  if (junctions.length === 0) return segments;
  const groups = connectSegments(segments, junctions);
  const landings = new Set(junctions.map(({ end }) => end + 1));
  const isAnchored = (segment: Interval) =>
    landings.has(segment[0]) ||
    guides.some((guide) => guide.length === 2 && sharedBases(segment, guide as Interval) > 0);
  const spliced = new Set(groups.filter((_, index) => isAnchored(segments[index]!)));
  return segments.filter((_, index) => spliced.has(groups[index]!));
}

/** The stretch that a gene keeps within, as do the parts that it may be split into. Stray reads' coverage goes far beyond. */
export function exonicSpan(evidence: GeneEvidence): Interval | undefined {
  const depths = Depths.of(evidence.coverage);
  const segments = withoutIslands(findStructure(evidence, depths));
  return segments.length > 0 ? withAdjoiningCoverage(spanOf(segments), depths, evidence) : undefined;
}

interface Piece {
  exon: Interval;
  isStart: boolean;
  isEnd: boolean;
}

/** Cuts one segment at the ends found in it. `open` says on which sides nothing else leads on. */
function cutSegment(
  [first, last]: Interval,
  found: Ends,
  open: [boolean, boolean],
  slack: number,
  depths: Depths,
): Piece[] {
  const inside = (positions: number[]) =>
    positions.slice(countUpTo(positions, first - 1), countUpTo(positions, last));
  let starts = inside(found.starts);
  let ends = inside(found.ends);
  // A few stray reads beyond the first pile-up do not lengthen the exon.
  const isStray = (outside: number, within: number) => depths.at(outside) <= STRAY * depths.at(within);
  const [outerStart, outerEnd] = [starts[0], ends.at(-1)];
  if (open[0] && outerStart !== undefined && outerStart < (ends[0] ?? Infinity)) {
    if (isStray(outerStart - slack, Math.min(outerStart + slack, last))) first = outerStart;
  }
  if (open[1] && outerEnd !== undefined && outerEnd > (starts.at(-1) ?? 0)) {
    if (isStray(outerEnd + slack, Math.max(outerEnd - slack, first))) last = outerEnd;
  }
  starts = starts.map((start) => (start - first <= slack ? first : start));
  ends = ends.map((end) => (last - end <= slack ? last : end));
  if (open[0]) starts.push(first);
  if (open[1]) ends.push(last);
  const cuts = [...new Set([first, ...starts, ...ends.map((end) => end + 1), last + 1])].sort(
    (a, b) => a - b,
  );
  return cuts.slice(1).map((next, index) => ({
    exon: [cuts[index]!, next - 1],
    isStart: starts.includes(cuts[index]!),
    isEnd: ends.includes(next - 1),
  }));
}

export function buildSpliceGraph(evidence: GeneEvidence): SpliceGraph {
  const depths = Depths.of(evidence.coverage);
  const structure = findStructure(evidence, depths);
  const { junctions } = structure;
  const sites = new SiteCounts(junctions);
  const segments = withoutIslands(structure);
  const open = segments.map(([start, end], index): [boolean, boolean] => [
    !sites.entering.has(start) && segments[index - 1]?.[1] !== start - 1,
    !sites.leaving.has(end + 1) && segments[index + 1]?.[0] !== end + 1,
  ]);
  const found = findEnds(evidence, depths, structure, segments);
  const slack = END_SLACK[evidence.readType];
  const pieces = segments.flatMap((segment, index) =>
    cutSegment(segment, found, open[index]!, slack, depths),
  );
  return linkPieces(pieces, junctions, evidence, depths);
}

/** Joins pieces that abut, those at the two ends of each junction, and starts and ends to the markers. */
function linkPieces(
  pieces: readonly Piece[],
  junctions: readonly Junction[],
  evidence: GeneEvidence,
  depths: Depths,
): SpliceGraph {
  const exons = [null, ...pieces.map(({ exon }) => exon), null];
  const graph: SpliceGraph = {
    exons,
    next: exons.map(() => []),
    counts: exons.map(() => []),
  };
  const link = (tail: number, head: number, count: number | null) => {
    graph.next[tail]!.push(head);
    graph.counts[tail]!.push(count);
  };
  const nodeStarting = new Map(pieces.map(({ exon }, index) => [exon[0], index + 1]));
  const nodeEnding = new Map(pieces.map(({ exon }, index) => [exon[1], index + 1]));
  const allSites = new SiteCounts(evidence.junctions.filter(({ elsewhere }) => !elsewhere));
  pieces.forEach(({ exon: [, end] }, index) => {
    if (!nodeStarting.has(end + 1)) return;
    const passing = Math.min(
      depths.at(end) - allSites.leave(end + 1),
      depths.at(end + 1) - allSites.enter(end + 1),
    );
    link(index + 1, index + 2, Math.max(passing, 0));
  });
  for (const { start, end, reads } of junctions)
    link(nodeEnding.get(start - 1)!, nodeStarting.get(end + 1)!, reads);
  pieces.forEach(({ isStart, isEnd }, index) => {
    if (isStart) link(0, index + 1, null);
    if (isEnd) link(index + 1, exons.length - 1, null);
  });
  return graph;
}

/** The graph of a gene that was assembled from reads, so that an estimate can be repeated on it. */
export function graphOfGene({ locus, from, to, counts }: Gene): SpliceGraph {
  const { exons } = locus!;
  const graph: SpliceGraph = {
    exons,
    next: exons.map(() => []),
    counts: exons.map(() => []),
  };
  from.forEach((tail, edge) => {
    graph.next[tail]!.push(to[edge]!);
    graph.counts[tail]!.push(counts[edge] ?? null);
  });
  return graph;
}
