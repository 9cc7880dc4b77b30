import type { Strand } from '../../model/gene';
import type { ReadChain, Blocks } from '../../model/evidence';

/** A read or a pair of mates, with any identical ones counted in `reads`. */
export interface Fragment extends Omit<ReadChain, 'sampleReads'> {
  sample: number;
  /** As the aligner tagged it. */
  tagged: Strand;
  /** From the library's orientation at first, and from all the evidence once strands are assigned. */
  strand: Strand;
  /** Its strand is only that of its neighbours. */
  borrowed: boolean;
  /** The first bases of introns that have a large indel beside them. */
  rough: number[] | undefined;
  /** As in `Alignment`, for the worse of two mates. */
  ambiguous: boolean;
  errors: number;
}

export function lastBase({ blocks, mate }: ReadChain): number {
  const right = mate ?? blocks;
  return right[right.length - 1]!;
}

/** Stays small enough for the engine to keep as an integer. */
export const mixHash = (hash: number, value: number): number =>
  (Math.imul(hash, 0x2c1b3c6d) + (hash >>> 15) + value) & 0x3fffffff;

/** Equal for identical fragments, and small enough for the engine to keep as an integer. */
export function hashOf({
  blocks,
  mate = blocks,
  sample,
  tagged,
  strand,
  ambiguous,
  errors,
}: Fragment): number {
  let hash = 64 * tagged.charCodeAt(0) + strand.charCodeAt(0) + (ambiguous ? 1 : 0);
  hash = Math.imul(hash, 8191) + Math.round(errors * 1e6) + sample;
  for (const end of blocks) hash = Math.imul(hash, 8191) + end;
  for (const end of mate) hash = Math.imul(hash, 8191) + end;
  return hash & 0x3fffffff;
}

export const areEqual = (a?: number[], b?: number[]): boolean =>
  a?.length === b?.length && (!a || a.every((value, at) => value === b![at]));

export function areIdentical(a: Fragment, b: Fragment): boolean {
  return (
    a.sample === b.sample &&
    a.tagged === b.tagged &&
    a.strand === b.strand &&
    a.ambiguous === b.ambiguous &&
    a.errors === b.errors &&
    areEqual(a.blocks, b.blocks) &&
    areEqual(a.mate, b.mate) &&
    areEqual(a.rough, b.rough)
  );
}

/**
 * One set of blocks for two mates that overlap, so that no base or junction counts twice. A mate that runs a
 * little way into the other's intron gives way to it. `undefined` if their introns contradict each other.
 */
export function mergeMates(left: Blocks, right: Blocks): Blocks | undefined {
  if (left.length === 2 && right.length === 2) return [left[0]!, Math.max(left[1]!, right[1]!)];
  const merged = [left[0]!];
  let l = 1;
  let r = 1;
  while (l < left.length - 1 || r < right.length - 1) {
    const fromLeft = r >= right.length - 1 || (l < left.length - 1 && left[l]! <= right[r]!);
    const before = fromLeft ? left[l]! : right[r]!;
    const after = fromLeft ? left[l + 1]! : right[r + 1]!;
    if (fromLeft) l += 2;
    else r += 2;
    if (before === merged.at(-2) && after === merged.at(-1)) continue;
    if (before < merged.at(-1)!) return undefined;
    merged.push(before, after);
  }
  merged.push(Math.max(left.at(-1)!, right.at(-1)!));
  // A copy, since an array that grew holds several times the memory that it needs.
  return merged.slice();
}
