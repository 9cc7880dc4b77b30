// Pools fragments into chains, so that a gene's evidence grows with its complexity and not with its depth.
import {
  type Blocks,
  END_SLACK,
  type Junction,
  type ReadChain,
  type ReadProfile,
} from '../../model/evidence';
import { type Fragment, lastBase } from '../alignments/fragment';
import { countUpTo, hasBetween, sortedDistinct } from '../../model/sorted';

/** Long reads' ends mark where transcripts start and end. Short reads' ends only need to keep their exon. */
const END_BIN = { short: 100, long: 10 };

/** The longest stretch of transcript that a pair of mates can be expected to span: four standard deviations, and half a bin. */
export function longestFragment({ fragmentLength, fragmentSpread }: ReadProfile): number {
  return fragmentLength + 4 * fragmentSpread + END_BIN.short / 2;
}

/** A tree of keys, each a series of numbers: far quicker than joining the numbers into a string. */
class KeyTree {
  tally: Tally | undefined;
  private children: Map<number, KeyTree> | undefined;

  child(value: number): KeyTree {
    this.children ??= new Map();
    let child = this.children.get(value);
    if (!child) this.children.set(value, (child = new KeyTree()));
    return child;
  }
}

function alongSites(from: KeyTree, blocks: Blocks): KeyTree {
  let key = from;
  for (let at = 1; at < blocks.length - 1; at++) key = key.child(blocks[at]!);
  return key;
}

/** The fragments of one chain, with the sums of their outer ends. */
class Tally {
  private reads = 0;
  private readonly sums = [0, 0, 0, 0];

  constructor(
    private readonly blocks: Blocks,
    private readonly mate: Blocks | undefined,
    private readonly example: string | undefined,
    private readonly sampleReads: number[] | undefined,
  ) {}

  add(blocks: Blocks, mate: Blocks | undefined, { reads, sample }: Fragment): void {
    this.reads += reads;
    if (this.sampleReads) this.sampleReads[sample]! += reads;
    this.addEnds(0, blocks, this.blocks, reads);
    if (mate) this.addEnds(2, mate, this.mate!, reads);
  }

  chain(): ReadChain {
    const chain: ReadChain = {
      blocks: this.withMeanEnds(0, this.blocks),
      reads: this.reads,
      example: this.example,
    };
    if (this.mate) chain.mate = this.withMeanEnds(2, this.mate);
    if (this.sampleReads) chain.sampleReads = this.sampleReads;
    return chain;
  }

  /** Offsets from the first fragment's ends are summed, which keeps the sums small integers. */
  private addEnds(at: number, blocks: Blocks, first: Blocks, reads: number): void {
    this.sums[at]! += reads * (blocks[0]! - first[0]!);
    this.sums[at + 1]! += reads * (blocks[blocks.length - 1]! - first[first.length - 1]!);
  }

  private withMeanEnds(at: number, first: Blocks): Blocks {
    const blocks = first.slice();
    blocks[0]! += Math.round(this.sums[at]! / this.reads) | 0;
    blocks[blocks.length - 1]! += Math.round(this.sums[at + 1]! / this.reads) | 0;
    return blocks;
  }
}

/** Groups fragments that no choice of thresholds could tell apart. */
export function collapseFragments(
  fragments: readonly Fragment[],
  junctions: readonly Junction[],
  profile: ReadProfile,
  samples: number,
): ReadChain[] {
  const slack = END_SLACK[profile.readType];
  const bin = END_BIN[profile.readType];
  const reach = longestFragment(profile);
  const cuts = sortedDistinct(junctions.flatMap(({ start, end }) => [start + slack, end + 1 - slack]));
  const sites = sortedDistinct(junctions.flatMap(({ start, end }) => [start, end]));
  const cell = (position: number) => countUpTo(cuts, position);
  // Both terms only grow along the genome, so their sum changes whenever either does.
  const place = (position: number) => cell(position) + Math.floor(position / bin);

  const keys = new KeyTree();
  const tallies: Tally[] = [];
  for (const fragment of fragments) {
    let { blocks, mate } = fragment;
    if (
      mate &&
      mate[0]! - blocks.at(-1)! < reach &&
      !hasBetween(sites, blocks.at(-1)! - slack, mate[0]! + slack)
    ) {
      blocks = blocks.slice(0, -1).concat(mate.slice(1));
      mate = undefined;
    }
    // Splice sites are positive, so other numbers can part the sections of a key.
    let key = alongSites(keys, blocks);
    if (mate) key = alongSites(key.child(-1 - cell(blocks.at(-1)!)).child(cell(mate[0]!)), mate);
    key = key
      .child(0)
      .child(place(blocks[0]!))
      .child(place(lastBase(fragment)));
    if (!key.tally) {
      const sampleReads = samples > 1 ? new Array<number>(samples).fill(0) : undefined;
      tallies.push((key.tally = new Tally(blocks, mate, fragment.example, sampleReads)));
    }
    key.tally.add(blocks, mate, fragment);
  }
  return tallies.map((tally) => tally.chain());
}
