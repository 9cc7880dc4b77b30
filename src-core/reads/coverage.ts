import type { Interval } from '../graph/gene';
import type { Blocks, Coverage, ReadChain } from './evidence';
import { countUpTo } from './sorted';

/** Real introns are longer than this, so a shorter hole in the coverage is one that chance left. */
export const MAX_COVERAGE_GAP = 50;

export function measureCoverage(fragments: readonly ReadChain[]): Coverage {
  let count = 0;
  for (const { blocks, mate, reads } of fragments)
    count += (reads * (blocks.length + (mate?.length ?? 0))) / 2;
  const rises = new Int32Array(count);
  const falls = new Int32Array(count);
  let next = 0;
  const add = (blocks: Blocks, reads: number) => {
    for (let at = 0; at < blocks.length; at += 2) {
      for (let copy = 0; copy < reads; copy++) {
        rises[next] = blocks[at]!;
        falls[next++] = blocks[at + 1]! + 1;
      }
    }
  };
  for (const { blocks, mate, reads } of fragments) {
    add(blocks, reads);
    if (mate) add(mate, reads);
  }
  rises.sort();
  falls.sort();

  const coverage: Coverage = { start: rises[0] ?? 1, lengths: [], depths: [] };
  let [risen, fallen, runStart, depth] = [0, 0, coverage.start, 0];
  while (fallen < count) {
    const position = risen < count ? Math.min(rises[risen]!, falls[fallen]!) : falls[fallen]!;
    while (risen < count && rises[risen] === position) risen++;
    while (fallen < count && falls[fallen] === position) fallen++;
    if (risen - fallen === depth) continue;
    if (position > runStart) {
      coverage.lengths.push(position - runStart);
      coverage.depths.push(depth);
    }
    runStart = position;
    depth = risen - fallen;
  }
  return coverage;
}

/** Answers questions about a coverage in logarithmic time. */
export class Depths {
  /** Where each run starts, and lastly where the coverage stops. */
  private readonly starts: Float64Array;
  /** Covered bases before each of those positions. */
  private readonly totals: Float64Array;
  private readonly depths: readonly number[];

  constructor({ start, lengths, depths }: Coverage) {
    this.depths = depths;
    this.starts = new Float64Array(lengths.length + 1);
    this.totals = new Float64Array(lengths.length + 1);
    this.starts[0] = start;
    for (let run = 0; run < lengths.length; run++) {
      this.starts[run + 1] = this.starts[run]! + lengths[run]!;
      this.totals[run + 1] = this.totals[run]! + lengths[run]! * depths[run]!;
    }
  }

  get span(): Interval {
    return [this.starts[0]!, this.starts.at(-1)! - 1];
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
