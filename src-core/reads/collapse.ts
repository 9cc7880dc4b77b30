import { type Blocks, END_SLACK, type Junction, type ReadChain, type ReadProfile } from './evidence';
import { lastBase } from './fragment';
import { countUpTo, hasBetween, sortedDistinct } from './sorted';

/** Long reads' ends mark where transcripts start and end. Short reads' ends only need to keep their exon. */
const END_BIN = { short: 100, long: 10 };

/** The longest stretch of transcript that a pair of mates can be expected to span. */
export function longestFragment({ fragmentLength, fragmentSpread }: ReadProfile): number {
  return fragmentLength + 4 * fragmentSpread + 50;
}

/** A tree of keys, each a series of numbers: far quicker than joining the numbers into a string. */
class KeyTree {
  chain: ReadChain | undefined;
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

/** Moves the outer ends of `mean` towards those of `added` by the given share. */
function blend(mean: Blocks, added: Blocks, share: number): void {
  const last = mean.length - 1;
  mean[0]! += (added[0]! - mean[0]!) * share;
  mean[last]! += (added[last]! - mean[last]!) * share;
}

/** Groups fragments that no choice of thresholds could tell apart. */
export function collapseFragments(
  fragments: readonly ReadChain[],
  junctions: readonly Junction[],
  profile: ReadProfile,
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
  const chains: ReadChain[] = [];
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
    const { reads, example } = fragment;
    const { chain } = key;
    if (!chain) {
      key.chain = { blocks: blocks.slice(), reads, example };
      if (mate) key.chain.mate = mate.slice();
      chains.push(key.chain);
      continue;
    }
    chain.reads += reads;
    blend(chain.blocks, blocks, reads / chain.reads);
    if (mate) blend(chain.mate!, mate, reads / chain.reads);
  }
  for (const chain of chains) {
    chain.blocks = chain.blocks.map(Math.round);
    if (chain.mate) chain.mate = chain.mate.map(Math.round);
  }
  return chains.sort((a, b) => a.blocks[0]! - b.blocks[0]!);
}
