// Between positions on the genome and offsets in a spliced transcript, which count from 0 at its 5′ end.
import type { Interval } from '../../model/gene';
import { basesIn } from '../../model/intervals';
import type { Placed } from '../placed';

/** Nothing for a position outside the exons. */
export function offsetAt({ exons, strand }: Placed, position: number): number | undefined {
  let before = 0;
  for (const [start, end] of exons) {
    if (start <= position && position <= end) {
      const fromLeft = before + position - start;
      return strand === '-' ? basesIn(exons) - 1 - fromLeft : fromLeft;
    }
    before += end - start + 1;
  }
  return undefined;
}

/** The offset must lie within the transcript. */
export function positionAt({ exons, strand }: Placed, offset: number): number {
  let rest = strand === '-' ? basesIn(exons) - 1 - offset : offset;
  for (const [start, end] of exons) {
    if (start + rest <= end) return start + rest;
    rest -= end - start + 1;
  }
  throw new RangeError(`The transcript has no base ${offset + 1}.`);
}

/** From one offset to another, both included, as a span of the genome. */
export function spanAt(placed: Placed, first: number, last: number): Interval {
  const [a, b] = [positionAt(placed, first), positionAt(placed, last)];
  return a < b ? [a, b] : [b, a];
}

/** The parts of the exons that lie in a span. */
export function exonsWithin(exons: readonly Interval[], [first, last]: Interval): Interval[] {
  return exons
    .filter(([start, end]) => start <= last && first <= end)
    .map(([start, end]) => [Math.max(start, first), Math.min(end, last)]);
}
