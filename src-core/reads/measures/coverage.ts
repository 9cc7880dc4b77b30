import type { Interval } from '../../model/gene';
import type { Blocks, Coverage, ReadChain } from '../../model/evidence';
import { countUpTo, sortedDistinct } from '../../model/sorted';

/** Real introns are longer than this, so a shorter hole in the coverage is one that chance left. */
export const MAX_COVERAGE_GAP = 50;

const PAGE_BITS = 8;
const PAGE = 1 << PAGE_BITS;

/** How much the depth changes at each position. It is counted in pages, so that long introns cost nothing. */
class DepthChanges {
  /** All pages, in the order of their first use. It is kept from call to call, and is all zeros between them. */
  private changes = new Int32Array(64 * PAGE);
  private readonly offsetOfPage = new Map<number, number>();
  /** Most changes fall on the same page as the one before. */
  private latestPage = -1;
  private latestOffset = 0;

  add(blocks: Blocks, reads: number): void {
    for (let at = 0; at < blocks.length; at += 2) {
      this.change(blocks[at]!, reads);
      this.change(blocks[at + 1]! + 1, -reads);
    }
  }

  /** The coverage that the changes add up to, after which there are none. */
  take(): Coverage {
    const { changes, offsetOfPage } = this;
    const coverage: Coverage = { start: 1, lengths: [], depths: [] };
    let depth = 0;
    let since: number | undefined;
    for (const page of sortedDistinct(offsetOfPage.keys())) {
      const offset = offsetOfPage.get(page)!;
      for (let within = 0; within < PAGE; within++) {
        if (changes[offset + within] === 0) continue;
        const position = (page << PAGE_BITS) + within;
        if (since === undefined) {
          coverage.start = position;
        } else {
          coverage.lengths.push(position - since);
          coverage.depths.push(depth);
        }
        since = position;
        depth += changes[offset + within]!;
        changes[offset + within] = 0;
      }
    }
    offsetOfPage.clear();
    this.latestPage = -1;
    return coverage;
  }

  private change(position: number, by: number): void {
    const page = position >> PAGE_BITS;
    if (page !== this.latestPage) {
      this.latestPage = page;
      this.latestOffset = this.offsetOfPage.get(page) ?? this.addPage(page);
    }
    this.changes[this.latestOffset + (position & (PAGE - 1))]! += by;
  }

  private addPage(page: number): number {
    const offset = this.offsetOfPage.size * PAGE;
    if (offset === this.changes.length) {
      const larger = new Int32Array(2 * offset);
      larger.set(this.changes);
      this.changes = larger;
    }
    this.offsetOfPage.set(page, offset);
    return offset;
  }
}

const depthChanges = new DepthChanges();

/** The reads must be whole numbers. */
export function measureCoverage(fragments: readonly ReadChain[]): Coverage {
  for (const { blocks, mate, reads } of fragments) {
    depthChanges.add(blocks, reads);
    if (mate) depthChanges.add(mate, reads);
  }
  return depthChanges.take();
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
  private static latest: { coverage: Coverage; depths: Depths } | undefined;

  /** Where each run starts, and lastly where the coverage stops. */
  private readonly starts: number[];
  /** Covered bases before each of those positions. */
  private readonly totals = [0];
  private readonly depths: readonly number[];

  constructor({ start, lengths, depths }: Coverage) {
    this.depths = depths;
    this.starts = [start];
    for (let run = 0; run < lengths.length; run++) {
      this.starts.push(this.starts[run]! + lengths[run]!);
      this.totals.push(this.totals[run]! + lengths[run]! * depths[run]!);
    }
  }

  /** Each stage of a gene's assembly asks for the same, so the latest is kept. */
  static of(coverage: Coverage): Depths {
    if (Depths.latest?.coverage !== coverage) Depths.latest = { coverage, depths: new Depths(coverage) };
    return Depths.latest.depths;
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
    let last: Interval | undefined;
    let run = Math.max(countUpTo(this.starts, start) - 1, 0);
    for (; run < this.depths.length && this.starts[run]! <= end; run++) {
      if (this.depths[run]! < floor) continue;
      const from = Math.max(this.starts[run]!, start);
      const to = Math.min(this.starts[run + 1]! - 1, end);
      if (last && from - last[1] - 1 <= gap) last[1] = to;
      else found.push((last = [from, to]));
    }
    return found;
  }

  private totalBefore(position: number): number {
    const run = countUpTo(this.starts, position) - 1;
    return run < 0 ? 0 : this.totals[run]! + (position - this.starts[run]!) * (this.depths[run] ?? 0);
  }
}
