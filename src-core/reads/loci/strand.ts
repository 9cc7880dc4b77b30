// Gives every fragment a strand: from its junctions if it has any, and else from its neighbours.
// See docs/reads.md#genes.
import type { ReadChain } from '../../model/evidence';
import { joinIntervals } from '../../model/intervals';
import type { Interval, Strand } from '../../model/gene';
import { Depths, MAX_COVERAGE_GAP, measureCoverage } from '../measures/coverage';
import { type Fragment, lastBase } from '../alignments/fragment';
import { forEachIntron, IntronMap, tallyJunctions } from '../measures/junctions';
import type { Guide } from './locus-context';
import { countUpTo } from '../../model/sorted';

const strandOf = (votes: number): Strand => (votes > 0 ? '+' : votes < 0 ? '-' : '.');

/**
 * Gives each spliced fragment the strand of its junctions. A junction takes it from the first of these that has
 * one: the annotation, the aligner's tags (a guess where the motif is unusual), the genome's motif, the library.
 */
export function strandByJunctions(
  fragments: readonly Fragment[],
  annotated: IntronMap<Strand>,
  motifStrand?: (start: number, end: number) => Strand,
): void {
  const votes = new IntronMap<number>();
  for (const { start, end, reads, tagVotes, libraryVotes } of tallyJunctions(fragments)) {
    let strand = annotated.get(start, end) ?? '.';
    if (strand === '.') strand = strandOf(tagVotes);
    if (strand === '.' && motifStrand) strand = motifStrand(start, end);
    if (strand === '.') strand = strandOf(libraryVotes);
    if (strand !== '.') votes.set(start, end, strand === '+' ? reads : -reads);
  }
  let sum = 0;
  const vote = (start: number, end: number) => void (sum += votes.get(start, end) ?? 0);
  for (const fragment of fragments) {
    sum = 0;
    forEachIntron(fragment.blocks, vote);
    forEachIntron(fragment.mate, vote);
    if (sum !== 0) fragment.strand = strandOf(sum);
  }
}

/** About a read's length: a claim falls to a quarter this far from its fragments. */
const FADING_DISTANCE = 100;
/** A strand with a smaller part of the two claims gets none of the fragments, so that noise builds no exon on it. */
const LEAST_CLAIM = 0.1;

/** How strongly one strand's fragments claim a position: by their depth there, fading with distance. */
class Claim {
  private readonly depths: Depths;
  private readonly starts: number[];
  private readonly ends: number[];
  private readonly means: number[];

  constructor(fragments: readonly ReadChain[]) {
    this.depths = new Depths(measureCoverage(fragments));
    const stretches = this.depths.stretches(...this.depths.span, 1, 0);
    this.starts = stretches.map(([start]) => start);
    this.ends = stretches.map(([, end]) => end);
    this.means = stretches.map(([start, end]) => this.depths.mean(start, end));
  }

  at(position: number): number {
    const before = countUpTo(this.starts, position) - 1;
    const after = before + 1;
    return Math.max(this.depths.at(position), this.from(before, position), this.from(after, position));
  }

  touches([start, end]: Interval): boolean {
    return this.depths.mean(start, end) > 0;
  }

  private from(stretch: number, position: number): number {
    if (stretch < 0 || stretch === this.means.length) return 0;
    const distance = Math.max(this.starts[stretch]! - position, position - this.ends[stretch]!, 0);
    const fading = 1 + distance / FADING_DISTANCE;
    return this.means[stretch]! / (fading * fading);
  }
}

/**
 * Gives fragments of unknown strand that of the stranded ones around them. Where genes on both strands overlap,
 * they are shared out in proportion. They stay unknown only if no fragment of the locus has a strand.
 */
export function strandByNeighbours(fragments: readonly Fragment[], guides: readonly Guide[]): void {
  const unknown = fragments.filter(({ strand }) => strand === '.');
  // The annotated exons of a strand claim as much as one read does.
  const claimants = (wanted: Strand): ReadChain[] => {
    const annotated = joinIntervals(
      guides.filter(({ strand }) => strand === wanted).flatMap(({ exons }) => exons),
    );
    const own: ReadChain[] = fragments.filter(({ strand }) => strand === wanted);
    return own.concat(annotated.map((blocks) => ({ blocks, reads: 1 })));
  };
  const [plus, minus] = [claimants('+'), claimants('-')];
  for (const fragment of unknown) fragment.borrowed = true;
  if (unknown.length === 0 || plus.length + minus.length === 0) return;
  if (plus.length === 0 || minus.length === 0) {
    for (const fragment of unknown) fragment.strand = plus.length > 0 ? '+' : '-';
    return;
  }
  const [plusClaim, minusClaim] = [new Claim(plus), new Claim(minus)];
  const depths = new Depths(measureCoverage(unknown));
  const stretches = depths.stretches(...depths.span, 1, MAX_COVERAGE_GAP);
  const starts = stretches.map(([start]) => start);
  // A stretch that touches neither strand may be an unspliced gene, so its fragments all go the same way.
  const apart = stretches.map((stretch) =>
    plusClaim.touches(stretch) || minusClaim.touches(stretch) ? undefined : stretch,
  );
  // Carrying the rounding error along shares them out evenly, with no random choice.
  let owed = 0;
  for (const fragment of unknown) {
    const whole = apart[countUpTo(starts, fragment.blocks[0]!) - 1];
    const first = whole?.[0] ?? fragment.blocks[0]!;
    const last = whole?.[1] ?? lastBase(fragment);
    // A fragment belongs to a strand only if both of its ends do.
    const forPlus = Math.sqrt(plusClaim.at(first) * plusClaim.at(last));
    const forMinus = Math.sqrt(minusClaim.at(first) * minusClaim.at(last));
    const share = forPlus / (forPlus + forMinus);
    const isClear =
      whole !== undefined || Math.min(share, 1 - share) < LEAST_CLAIM || fragment.blocks.length > 2;
    const toPlus = isClear ? share >= 0.5 : owed + share * fragment.reads >= fragment.reads / 2;
    if (!isClear) owed += (share - (toPlus ? 1 : 0)) * fragment.reads;
    fragment.strand = toPlus ? '+' : '-';
  }
}
