// Pools fragments into chains, so that a gene's evidence grows with its complexity and not with its depth.
import {
  type Blocks,
  END_SLACK,
  type Junction,
  type ReadChain,
  type ReadProfile,
} from '../../model/evidence';
import { type Fragment, lastBase, mixHash } from '../alignments/fragment';
import { countUpTo, hasBetween, sortedDistinct } from '../../model/sorted';

/** Long reads' ends mark where transcripts start and end. Short reads' ends only need to keep their exon. */
const END_BIN = { short: 100, long: 10 };

/** The longest stretch of transcript that a pair of mates can be expected to span: four standard deviations, and half a bin. */
export function longestFragment({ fragmentLength, fragmentSpread }: ReadProfile): number {
  return fragmentLength + 4 * fragmentSpread + END_BIN.short / 2;
}

/** A fragment as it is compared with others: its splice sites, and the places of its ends. It is filled anew for each. */
class Key {
  readonly numbers: number[] = [];
  length = 0;
  hash = 0;

  clear(): void {
    this.length = this.hash = 0;
  }

  add(value: number): void {
    this.numbers[this.length++] = value;
    this.hash = mixHash(this.hash, value);
  }

  addSites(blocks: Blocks): void {
    for (let at = 1; at < blocks.length - 1; at++) this.add(blocks[at]!);
  }

  equals(numbers: readonly number[]): boolean {
    if (numbers.length !== this.length) return false;
    for (let at = 0; at < numbers.length; at++) if (numbers[at] !== this.numbers[at]) return false;
    return true;
  }
}

const last = (blocks: Blocks) => blocks[blocks.length - 1]!;

/** The fragments of one chain. Their ends are summed as offsets from the first one's, which keeps the sums small integers. */
class Tally {
  private reads = 0;
  private starts = 0;
  private ends = 0;
  private gapStarts = 0;
  private gapEnds = 0;
  private readonly sampleReads: number[] | undefined;

  /** `hasGap` if the mates stay apart. Otherwise what lies between them is taken for exon. */
  constructor(
    readonly key: readonly number[],
    private readonly first: Fragment,
    private readonly hasGap: boolean,
    samples: number,
  ) {
    this.sampleReads = samples > 1 ? new Array<number>(samples).fill(0) : undefined;
  }

  add(fragment: Fragment): void {
    const { first } = this;
    const { reads } = fragment;
    this.reads += reads;
    if (this.sampleReads) this.sampleReads[fragment.sample]! += reads;
    this.starts += reads * (fragment.blocks[0]! - first.blocks[0]!);
    this.ends += reads * (lastBase(fragment) - lastBase(first));
    if (!this.hasGap) return;
    this.gapStarts += reads * (last(fragment.blocks) - last(first.blocks));
    this.gapEnds += reads * (fragment.mate![0]! - first.mate![0]!);
  }

  chain(): ReadChain {
    const { first, hasGap, reads } = this;
    const blocks = first.blocks.slice();
    const mate = hasGap ? first.mate!.slice() : undefined;
    if (first.mate && !hasGap)
      for (let at = 1, to = blocks.length - 1; at < first.mate.length; at++) blocks[to++] = first.mate[at]!;
    this.moveEnds(blocks, this.starts, mate ? this.gapStarts : this.ends);
    const chain: ReadChain = { blocks, reads, example: first.example };
    if (mate) this.moveEnds((chain.mate = mate), this.gapEnds, this.ends);
    if (this.sampleReads) chain.sampleReads = this.sampleReads;
    return chain;
  }

  private moveEnds(blocks: Blocks, starts: number, ends: number): void {
    blocks[0]! += Math.round(starts / this.reads) | 0;
    blocks[blocks.length - 1]! += Math.round(ends / this.reads) | 0;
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

  const key = new Key();
  const byHash = new Map<number, Tally>();
  for (const fragment of fragments) {
    const { blocks, mate } = fragment;
    const hasGap =
      mate !== undefined &&
      (mate[0]! - last(blocks) >= reach || hasBetween(sites, last(blocks) - slack, mate[0]! + slack));
    key.clear();
    key.addSites(blocks);
    // Splice sites are positive, so a negative number parts the mates.
    if (hasGap) key.add(-1 - cell(last(blocks)));
    if (hasGap) key.add(cell(mate[0]!));
    if (mate) key.addSites(mate);
    key.add(place(blocks[0]!));
    key.add(place(lastBase(fragment)));

    // Unlike keys with one hash take the next free ones.
    let { hash } = key;
    let tally = byHash.get(hash);
    while (tally && !key.equals(tally.key)) tally = byHash.get(++hash);
    if (!tally)
      byHash.set(hash, (tally = new Tally(key.numbers.slice(0, key.length), fragment, hasGap, samples)));
    tally.add(fragment);
  }
  return Array.from(byHash.values(), (tally) => tally.chain());
}
