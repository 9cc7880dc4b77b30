import { type Alignment, type Library, libraryStrand } from '../alignments/alignment';
import { MAX_COVERAGE_GAP } from '../measures/coverage';
import type { Blocks } from '../../model/evidence';
import { mergeMates } from '../alignments/fragment';
import type { PackedFragments } from '../alignments/packed-fragments';
import type { Region } from '../alignments/region';
import { FragmentStore } from './fragment-store';
import { WaitingMates } from './waiting-mates';

/** Mates further apart than the longest introns are treated as two single reads. */
const MAX_MATE_DISTANCE = 500_000;
/**
 * A read holds its locus open for a mate up to this far ahead. One further off is its mate only if other reads fill
 * the gap, so that where a locus ends can be told from the reads near by.
 */
export const LOCUS_REACH = 2_000;
/** With this many reads waiting for their mates, those whose mate should have come are let go. */
const MANY_WAITING = 10_000;

/** Fragments that overlap one another, directly or through others, on either strand. */
export interface ReadLocus extends Region {
  fragments: PackedFragments;
}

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
  private locus: Region | undefined;
  private readonly waiting = new WaitingMates();
  private readonly store = new FragmentStore();
  private position = 0;
  private releaseAt = MANY_WAITING;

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
  get held(): { locus: Region | undefined; fragments: number; positions: number } {
    const { locus, store, waiting } = this;
    return { locus, fragments: store.size + waiting.size, positions: store.positions };
  }

  /** Returns the previous locus if this alignment starts a new one. */
  add(alignment: Alignment): ReadLocus | undefined {
    const { sequence, blocks, mateStart } = alignment;
    const start = blocks[0]!;
    const isApart =
      this.locus?.sequence !== sequence || isClearOf(sequence, this.locus.end, start, this.annotatedEnd);
    const finished = isApart ? this.finish() : undefined;
    const locus = (this.locus ??= { sequence, start, end: start });
    locus.end = Math.max(locus.end, reachOf(alignment));
    if (start !== this.position) this.store.moveOn();
    this.position = start;
    // Their mates were filtered out, and in a deep locus they would pile up.
    if (this.waiting.size >= this.releaseAt) this.release(start);

    const isPaired = hasNearMate(alignment);
    const first = isPaired && mateStart <= start ? this.waiting.takeMateOf(alignment) : undefined;
    if (first) this.addPair(first, alignment);
    else if (isPaired && mateStart >= start) this.waiting.add(alignment);
    else this.addFragment(alignment);
    return finished;
  }

  /** Ends the open locus, if there is one. */
  finish(): ReadLocus | undefined {
    const { locus } = this;
    this.release();
    this.locus = undefined;
    return (
      locus && { sequence: locus.sequence, start: locus.start, end: locus.end, fragments: this.store.take() }
    );
  }

  /** Counts as single reads those whose mate should have come before a position, or else all that wait. */
  private release(position?: number): void {
    for (const alignment of this.waiting.takeOverdue(position)) this.addFragment(alignment);
    this.releaseAt = Math.max(MANY_WAITING, 2 * this.waiting.size);
  }

  private addPair(left: Alignment, right: Alignment): void {
    if (right.blocks[0]! > left.blocks[left.blocks.length - 1]! + 1)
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
    this.store.add({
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
    });
  }
}
