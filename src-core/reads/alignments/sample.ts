// The sample by which a file is judged. It depends only on the alignments at the file's start, so every format, a
// pipe and a region all get the same one.
import { type Alignment, coveredBases } from './alignment';
import { countTags, IntronVotes, type IntronVote, LEAST_TAGS } from './library';
import { isMitochondrion, type Sequence } from './region';

/** Enough to measure lengths and errors by: whichever comes first. */
const ENOUGH = { alignments: 20_000, bases: 20_000_000 };
/** Spliced reads that settle the library type. They come from ten introns or more, since one counts for only so many. */
const ENOUGH_SPLICED = 1000;
/** A pile of reads, as on rRNA, is passed over once a window of about a mitochondrion's size has given this many. */
const WINDOW = { bases: 20_000, alignments: 50_000 };
/** A file that shows too little splicing by then is judged on what it has. */
const MOST_ALIGNMENTS = 1_000_000;
/** Organelles, rRNA and spike-ins have fewer spliced reads than this, and those are misaligned. */
const LEAST_SPLICED_SHARE = 0.01;

export interface ReadSample {
  alignments: Alignment[];
  introns: IntronVote[];
}

export interface Place {
  sequence: number;
  start: number;
}

/** The first alignments of some sequences, and the introns of all that were seen there. */
class Pool {
  readonly alignments: Alignment[] = [];
  readonly introns: IntronVote[] = [];
  bases = 0;
  splicedWeight = 0;

  get isFull(): boolean {
    return isEnough(this.alignments.length, this.bases);
  }

  add(alignment: Alignment): void {
    if (this.isFull) return;
    this.alignments.push(alignment);
    this.bases += coveredBases(alignment.blocks);
  }
}

const isEnough = (alignments: number, bases: number) =>
  alignments >= ENOUGH.alignments || bases >= ENOUGH.bases;

const openSequence = (index: number) => ({
  index,
  pool: new Pool(),
  votes: new IntronVotes(),
  seen: 0,
  spliced: 0,
});

/** Takes alignments in the order of the file. Sequences with spliced genes speak for it, wherever they come. */
export class Sampler {
  isComplete = false;
  /** Set while a pile is passed over: no alignment before this place is wanted. */
  skippingTo: Place | undefined;
  /** From the most telling kind of sequence to the least. */
  private readonly pools = { spliced: new Pool(), unspliced: new Pool(), mitochondrial: new Pool() };
  private current = openSequence(0);
  private window = { end: 0, alignments: 0 };
  private seen = 0;

  constructor(private readonly sequences: readonly Sequence[]) {}

  add(alignment: Alignment): void {
    if (this.isComplete) return;
    const { sequence, blocks } = alignment;
    if (sequence !== this.current.index) this.moveTo(sequence);
    if (blocks[0]! >= this.window.end) {
      this.window = { end: blocks[0]! + WINDOW.bases, alignments: 0 };
      this.skippingTo = undefined;
    }
    if (this.skippingTo) return;

    const { current } = this;
    current.pool.add(alignment);
    current.seen++;
    if (blocks.length > 2) {
      current.spliced++;
      current.votes.add(alignment);
    }
    if (++this.window.alignments === WINDOW.alignments) this.skipWindow();
    this.isComplete ||= ++this.seen === MOST_ALIGNMENTS || this.hasEnough();
  }

  finish(): ReadSample {
    this.moveTo(-1);
    const pools = Object.values(this.pools);
    let introns: IntronVote[] = [];
    for (const pool of pools) if (countTags(introns).all < LEAST_TAGS) introns = introns.concat(pool.introns);
    return { alignments: pools.find(({ alignments }) => alignments.length > 0)?.alignments ?? [], introns };
  }

  private hasEnough(): boolean {
    const { spliced } = this.pools;
    const { pool, votes } = this.current;
    return (
      spliced.splicedWeight + votes.weight >= ENOUGH_SPLICED &&
      isEnough(spliced.alignments.length + pool.alignments.length, spliced.bases + pool.bases) &&
      this.poolOfCurrent() === spliced
    );
  }

  private skipWindow(): void {
    const { index } = this.current;
    const isAtEnd = this.window.end > this.sequences[index]!.length;
    this.skippingTo = isAtEnd
      ? { sequence: index + 1, start: 1 }
      : { sequence: index, start: this.window.end };
    this.isComplete = this.skippingTo.sequence === this.sequences.length;
  }

  private poolOfCurrent(): Pool {
    const { index, seen, spliced } = this.current;
    if (isMitochondrion(this.sequences[index]!.name)) return this.pools.mitochondrial;
    return spliced >= LEAST_SPLICED_SHARE * seen ? this.pools.spliced : this.pools.unspliced;
  }

  private moveTo(sequence: number): void {
    const { pool, votes } = this.current;
    const kind = this.poolOfCurrent();
    for (const alignment of pool.alignments) kind.add(alignment);
    for (const intron of votes.introns) kind.introns.push(intron);
    kind.splicedWeight += votes.weight;
    this.current = openSequence(sequence);
    this.window = { end: 0, alignments: 0 };
  }
}
