import type { Interval } from '../../model/gene';
import type { Blocks, Coverage, ReadChain } from '../../model/evidence';
import { countUpTo, sortedDistinct } from '../../model/sorted';

/** Real introns are longer than this, so a shorter hole in the coverage is one that chance left. */
export const MAX_COVERAGE_GAP = 50;

const PAGE_BITS = 8;

/** Where the depth changes, ascending, and by how much. Counted in pages, so that long introns cost nothing. */
function depthChanges(fragments: readonly ReadChain[]): { positions: number[]; changes: number[] } {
  const pages = new Map<number, number[]>();
  const change = (position: number, by: number) => {
    let page = pages.get(position >> PAGE_BITS);
    if (!page) pages.set(position >> PAGE_BITS, (page = new Array<number>(1 << PAGE_BITS).fill(0)));
    page[position & ((1 << PAGE_BITS) - 1)]! += by;
  };
  const add = (blocks: Blocks, reads: number) => {
    for (let at = 0; at < blocks.length; at += 2) {
      change(blocks[at]!, reads);
      change(blocks[at + 1]! + 1, -reads);
    }
  };
  for (const { blocks, mate, reads } of fragments) {
    add(blocks, reads);
    if (mate) add(mate, reads);
  }
  const positions: number[] = [];
  const changes: number[] = [];
  for (const number of sortedDistinct(pages.keys())) {
    const page = pages.get(number)!;
    for (let offset = 0; offset < page.length; offset++) {
      if (page[offset] === 0) continue;
      positions.push((number << PAGE_BITS) + offset);
      changes.push(page[offset]!);
    }
  }
  return { positions, changes };
}

export function measureCoverage(fragments: readonly ReadChain[]): Coverage {
  const { positions, changes } = depthChanges(fragments);
  const coverage: Coverage = { start: positions[0] ?? 1, lengths: [], depths: [] };
  let depth = 0;
  for (let at = 1; at < positions.length; at++) {
    depth += changes[at - 1]!;
    coverage.lengths.push(positions[at]! - positions[at - 1]!);
    coverage.depths.push(depth);
  }
  return coverage;
}

export function addCoverages(coverages: readonly Coverage[]): Coverage {
  if (coverages.length === 1) return coverages[0]!;
  const runs = coverages.flatMap(({ start, lengths, depths }) => {
    let next = start;
    return lengths.map((length, run) => ({ blocks: [next, (next += length) - 1], reads: depths[run]! }));
  });
  return measureCoverage(runs);
}

/** Answers questions about a coverage in logarithmic time. */
export class Depths {
  /** Where each run starts, and lastly where the coverage stops. */
  private readonly starts: number[];
  /** Covered bases before each of those positions. */
  private readonly totals: Float64Array;
  private readonly depths: readonly number[];

  constructor({ start, lengths, depths }: Coverage) {
    this.depths = depths;
    this.starts = [start];
    this.totals = new Float64Array(lengths.length + 1);
    for (let run = 0; run < lengths.length; run++) {
      this.starts.push(this.starts[run]! + lengths[run]!);
      this.totals[run + 1] = this.totals[run]! + lengths[run]! * depths[run]!;
    }
  }

  get span(): Interval {
    return [this.starts[0]!, this.starts.at(-1)! - 1];
  }

  /** The sum of all depths. */
  get bases(): number {
    return this.totals.at(-1)!;
  }

  at(position: number): number {
    return this.depths[countUpTo(this.starts, position) - 1] ?? 0;
  }

  mean(start: number, end: number): number {
    return (this.totalBefore(end + 1) - this.totalBefore(start)) / (end - start + 1);
  }

  /** The parts of `start` to `end` that are at least `floor` deep, joined across holes of up to `gap` bases. */
  stretches(start: number, end: number, floor: number, gap: number): Interval[] {
    const found: Interval[] = [];
    let run = Math.max(countUpTo(this.starts, start) - 1, 0);
    for (; run < this.depths.length && this.starts[run]! <= end; run++) {
      if (this.depths[run]! < floor) continue;
      const from = Math.max(this.starts[run]!, start);
      const to = Math.min(this.starts[run + 1]! - 1, end);
      const last = found.at(-1);
      if (last && from - last[1] - 1 <= gap) last[1] = to;
      else found.push([from, to]);
    }
    return found;
  }

  private totalBefore(position: number): number {
    const run = countUpTo(this.starts, position) - 1;
    return run < 0 ? 0 : this.totals[run]! + (position - this.starts[run]!) * (this.depths[run] ?? 0);
  }
}
