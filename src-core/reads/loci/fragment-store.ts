// The fragments of the open locus. Identical ones are counted as they arrive, and in a deep locus so are those that are
// nearly identical, so that memory does not grow with depth.
import { CrowdMerger } from '../alignments/crowds';
import { areIdentical, type Fragment, hashOf } from '../alignments/fragment';
import { FragmentPacker, type PackedFragments, unpackFragments } from '../alignments/packed-fragments';

/** Past this many fragments at one position, looking for identical ones saves more than it costs. */
const CROWDED = 8;
/** Past this many fragments in a locus, those that are nearly identical are merged as well. */
const DEEP_LOCUS = 50_000;

const positionsIn = ({ blocks, mate }: Fragment) => blocks.length + (mate?.length ?? 0);

export class FragmentStore {
  /** In the blocks of all that it holds. */
  positions = 0;
  private readonly packer = new FragmentPacker();
  /** Those that may yet come to stand for others, and so are not packed. They come after the packed ones. */
  private open: Fragment[] = [];
  private readonly identical = new Map<number, Fragment>();
  private fragmentsHere = 0;
  private merger: CrowdMerger | undefined;

  get size(): number {
    return this.packer.count + this.open.length;
  }

  add(fragment: Fragment): void {
    const isFew = !this.merger && ++this.fragmentsHere <= CROWDED;
    if (isFew) this.packer.add(fragment);
    else if (this.merger ? this.merger.absorbs(fragment) : this.hasTwin(fragment)) return;
    else this.open.push(fragment);
    this.positions += positionsIn(fragment);
    if (!this.merger && this.size >= DEEP_LOCUS) this.startMerging();
  }

  /** The fragments to come are completed at a later position, and so are identical to none so far. */
  moveOn(): void {
    this.fragmentsHere = 0;
    if (!this.merger && this.open.length > 0) this.packOpen();
  }

  /** All that it holds, after which it is empty. */
  take(): PackedFragments {
    this.merger = undefined;
    this.positions = 0;
    this.moveOn();
    return this.packer.take();
  }

  /** Counts the fragment with an identical one, if there is one. */
  private hasTwin(fragment: Fragment): boolean {
    const hash = hashOf(fragment);
    const twin = this.identical.get(hash);
    const isIdentical = twin !== undefined && areIdentical(twin, fragment);
    if (isIdentical) twin.reads++;
    else this.identical.set(hash, fragment);
    return isIdentical;
  }

  private packOpen(): void {
    for (const fragment of this.open) this.packer.add(fragment);
    this.open = [];
    this.identical.clear();
  }

  private startMerging(): void {
    this.packOpen();
    const merger = (this.merger = new CrowdMerger());
    this.open = unpackFragments(this.packer.take()).filter((earlier) => !merger.absorbs(earlier));
    this.positions = this.open.reduce((sum, kept) => sum + positionsIn(kept), 0);
  }
}
