import { type Alignment, type Library, libraryStrand } from '../alignments/alignment';
import { CrowdMerger } from '../alignments/crowds';
import { MAX_COVERAGE_GAP } from '../measures/coverage';
import type { Blocks } from '../../model/evidence';
import { areIdentical, type Fragment, hashOf, mergeMates } from '../alignments/fragment';

/** Mates further apart than the longest introns are treated as two single reads. */
const MAX_MATE_DISTANCE = 500_000;
/**
 * A read holds its locus open for a mate up to this far ahead. One further off is its mate only if other reads fill
 * the gap, so that where a locus ends can be told from the reads near by.
 */
export const LOCUS_REACH = 2_000;
/** Past this many fragments at one position, looking for identical ones saves more than it costs. */
const CROWDED = 8;
/** Past this many fragments in a locus, those that are nearly identical are merged as well. */
const DEEP_LOCUS = 50_000;
/** With this many reads waiting for their mates, those whose mate should have come are let go. */
const MANY_WAITING = 10_000;

/** Fragments that overlap one another, directly or through others, on either strand. */
export interface ReadLocus {
  sequence: number;
  start: number;
  end: number;
  fragments: Fragment[];
}

/** Some pipelines leave `/1` and `/2`, or `.1` and `.2`, on the names of mates. */
function pairName({ name, sample, blocks, mateStart }: Alignment): string {
  const [separator, number] = [name.at(-2), name.at(-1)];
  const isNumbered = (separator === '/' || separator === '.') && (number === '1' || number === '2');
  const shared = isNumbered ? `${name.slice(0, -2)} ${Math.min(blocks[0]!, mateStart)}` : name;
  return sample === 0 ? shared : `${shared}\t${sample}`;
}

const positionsIn = ({ blocks, mate }: Fragment) => blocks.length + (mate?.length ?? 0);

const hasNearMate = ({ blocks, mateStart }: Alignment) =>
  mateStart > 0 && Math.abs(mateStart - blocks[0]!) <= MAX_MATE_DISTANCE;

/** The position up to which an alignment holds its locus open. */
export function reachOf({ blocks, mateStart }: Alignment): number {
  const last = blocks[blocks.length - 1]!;
  return mateStart > last && mateStart - last <= LOCUS_REACH ? mateStart : last;
}

/** The furthest end of the annotated genes that lie over a position, or else that position. */
export type AnnotatedEnd = (sequence: number, position: number) => number;

/** Whether an alignment at `start` begins a new locus, after one that reaches so far. No annotated gene is cut. */
export function isClearOf(
  sequence: number,
  reach: number,
  start: number,
  annotatedEnd?: AnnotatedEnd,
): boolean {
  return start > reach + MAX_COVERAGE_GAP && (!annotatedEnd || start > annotatedEnd(sequence, reach));
}

/** Pairs mates and cuts a sorted stream of alignments into loci. It holds one locus at a time. */
export class LocusCollector {
  private locus: ReadLocus | undefined;
  private readonly awaitingMate = new Map<string, Alignment>();
  private readonly identical = new Map<number, Fragment>();
  private position = 0;
  private fragmentsHere = 0;
  private merger: CrowdMerger | undefined;
  private releaseAt = MANY_WAITING;
  /** In the blocks of the open locus's fragments. */
  private positions = 0;

  constructor(
    /** Per sample. */
    private readonly libraries: readonly (Library | undefined)[],
    private readonly annotatedEnd?: AnnotatedEnd,
  ) {}

  /** Where the open locus starts. */
  get openFrom(): number {
    return this.locus?.start ?? 0;
  }

  /** The open locus, with how much of it is in memory. */
  get held(): { locus: ReadLocus | undefined; fragments: number; positions: number } {
    const { locus, positions } = this;
    return { locus, fragments: (locus?.fragments.length ?? 0) + this.awaitingMate.size, positions };
  }

  /** Returns the previous locus if this alignment starts a new one. */
  add(alignment: Alignment): ReadLocus | undefined {
    const { sequence, blocks, mateStart } = alignment;
    const start = blocks[0]!;
    const isApart =
      this.locus?.sequence !== sequence || isClearOf(sequence, this.locus.end, start, this.annotatedEnd);
    const finished = isApart ? this.finish() : undefined;
    const locus = (this.locus ??= { sequence, start, end: start, fragments: [] });
    locus.end = Math.max(locus.end, reachOf(alignment));
    if (start !== this.position) this.moveTo(start);
    if (this.awaitingMate.size >= this.releaseAt) this.releaseOrphans();

    const isPaired = hasNearMate(alignment);
    const name = isPaired ? pairName(alignment) : '';
    const first = isPaired ? this.awaitingMate.get(name) : undefined;
    if (first?.mateStart === start) {
      this.awaitingMate.delete(name);
      this.addPair(first, alignment);
    } else if (isPaired && mateStart >= start && !first) {
      this.awaitingMate.set(name, alignment);
    } else {
      this.addFragment(alignment);
    }
    return finished;
  }

  /** Ends the open locus, if there is one. */
  finish(): ReadLocus | undefined {
    for (const alignment of this.awaitingMate.values()) this.addFragment(alignment);
    this.awaitingMate.clear();
    this.moveTo(0);
    const locus = this.locus;
    this.locus = undefined;
    this.merger = undefined;
    this.releaseAt = MANY_WAITING;
    this.positions = 0;
    return locus;
  }

  /** Their mates were filtered out, and in a deep locus they would pile up. */
  private releaseOrphans(): void {
    for (const [name, alignment] of this.awaitingMate) {
      if (alignment.mateStart >= this.position) continue;
      this.awaitingMate.delete(name);
      this.addFragment(alignment);
    }
    this.releaseAt = Math.max(MANY_WAITING, 2 * this.awaitingMate.size);
  }

  private moveTo(position: number): void {
    if (this.fragmentsHere > CROWDED) this.identical.clear();
    this.position = position;
    this.fragmentsHere = 0;
  }

  private addPair(left: Alignment, right: Alignment): void {
    if (right.blocks[0]! > left.blocks.at(-1)! + 1)
      return this.addFragment(left, right, left.blocks, right.blocks);
    const merged = mergeMates(left.blocks, right.blocks);
    if (merged) return this.addFragment(left, right, merged);
    // Nothing says which mate is misaligned, so each junction of either counts, but only once.
    this.addFragment(left);
    const { blocks } = right;
    for (let at = 1; at < blocks.length - 1; at += 2) {
      const isShared = left.blocks.some(
        (site, other) => other % 2 === 1 && site === blocks[at] && left.blocks[other + 1] === blocks[at + 1],
      );
      if (!isShared) this.addFragment(right, undefined, blocks.slice(at - 1, at + 3));
    }
  }

  private addFragment(left: Alignment, right?: Alignment, blocks = left.blocks, mate?: Blocks): void {
    const library = this.libraries[left.sample];
    const fragment: Fragment = {
      sample: left.sample,
      blocks,
      mate,
      reads: 1,
      example: left.name,
      tagged: left.strand === '.' && right ? right.strand : left.strand,
      strand: library ? libraryStrand(left.flags, library) : '.',
      borrowed: false,
      rough: left.rough ?? right?.rough,
      ambiguous: left.ambiguous || (right?.ambiguous ?? false),
      errors: Math.max(left.errors, right?.errors ?? 0),
    };
    if (this.merger ? !this.merger.absorbs(fragment) : !this.hasTwin(fragment)) this.keep(fragment);
  }

  /** Counts the fragment with an identical one, if there is one. */
  private hasTwin(fragment: Fragment): boolean {
    if (++this.fragmentsHere <= CROWDED) return false;
    const hash = hashOf(fragment);
    const twin = this.identical.get(hash);
    const isIdentical = twin !== undefined && areIdentical(twin, fragment);
    if (isIdentical) twin.reads++;
    else this.identical.set(hash, fragment);
    return isIdentical;
  }

  private keep(fragment: Fragment): void {
    const locus = this.locus!;
    this.positions += positionsIn(fragment);
    if (locus.fragments.push(fragment) < DEEP_LOCUS || this.merger) return;
    const merger = (this.merger = new CrowdMerger());
    locus.fragments = locus.fragments.filter((earlier) => !merger.absorbs(earlier));
    this.positions = locus.fragments.reduce((sum, kept) => sum + positionsIn(kept), 0);
  }
}
