// Pairs differ in so many ways that even a very deep gene has few identical ones. Merging those that are nearly
// identical is what keeps its memory from growing with its depth.
import type { Blocks } from '../../model/evidence';
import { areEqual, type Fragment, mixHash } from './fragment';

/** Ends are compared to this many bases, which is finer than the steps in depth that place a transcript's ends. */
const CELL = 16;
/** So many reads with the same introns may start in one cell and stay as they are, which spares thin transcripts. */
const CROWD = 16;

const cellOf = (position: number) => Math.floor(position / CELL);
const last = (blocks: Blocks) => blocks[blocks.length - 1]!;
const spanCell = (blocks: Blocks) => cellOf(last(blocks) - blocks[0]!);

function mixSites(hash: number, blocks: Blocks = []): number {
  for (let at = 1; at < blocks.length - 1; at++) hash = mixHash(hash, blocks[at]!);
  return hash;
}

const crowdHash = ({ blocks, mate }: Fragment) => mixSites(mixSites(cellOf(blocks[0]!), blocks), mate);

function alikeHash(crowd: number, { blocks, mate, sample, strand }: Fragment): number {
  const hash = mixHash(mixHash(mixHash(crowd, sample), spanCell(blocks)), strand.charCodeAt(0));
  return mate ? mixHash(mixHash(hash, cellOf(mate[0]!)), spanCell(mate)) : hash;
}

function haveAlikeBlocks(a: Blocks | undefined, b: Blocks | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.length !== b.length || cellOf(a[0]!) !== cellOf(b[0]!) || spanCell(a) !== spanCell(b)) return false;
  for (let at = 1; at < a.length - 1; at++) if (a[at] !== b[at]) return false;
  return true;
}

const areAlike = (a: Fragment, b: Fragment) =>
  a.sample === b.sample &&
  a.tagged === b.tagged &&
  a.strand === b.strand &&
  a.ambiguous === b.ambiguous &&
  haveAlikeBlocks(a.blocks, b.blocks) &&
  haveAlikeBlocks(a.mate, b.mate) &&
  areEqual(a.rough, b.rough);

/** Moves the outer ends to the mean of both, which invents no base and keeps the total depth. */
function absorb(kept: Fragment, other: Fragment): void {
  const share = other.reads / (kept.reads += other.reads);
  const moveEnds = (own: Blocks, theirs: Blocks) => {
    for (const at of [0, own.length - 1])
      own[at] = Math.round(own[at]! + share * (theirs[at]! - own[at]!)) | 0;
  };
  moveEnds(kept.blocks, other.blocks);
  if (kept.mate) moveEnds(kept.mate, other.mate!);
  if (kept.errors !== other.errors) kept.errors += share * (other.errors - kept.errors);
}

/** Merges, where reads are crowded, fragments that differ only a little at their ends. Every intron keeps its count. */
export class CrowdMerger {
  private readonly crowds = new Map<number, number>();
  private readonly kept = new Map<number, Fragment>();

  /** Whether an earlier fragment now stands for this one. If not, this one may come to stand for later ones. */
  absorbs(fragment: Fragment): boolean {
    const crowd = crowdHash(fragment);
    const earlierReads = this.crowds.get(crowd) ?? 0;
    if (earlierReads < CROWD) {
      this.crowds.set(crowd, earlierReads + fragment.reads);
      return false;
    }
    // Unlike fragments with one hash take the next free ones.
    for (let hash = alikeHash(crowd, fragment); ; hash++) {
      const twin = this.kept.get(hash);
      if (twin && !areAlike(twin, fragment)) continue;
      if (twin) absorb(twin, fragment);
      else this.kept.set(hash, fragment);
      return twin !== undefined;
    }
  }
}
