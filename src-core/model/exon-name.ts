import type { Interval, Strand } from './gene';

/** A node's name that says where it lies, such as `chr1:1000-1200:+`. */
export function exonName(sequence: string, [start, end]: Interval, strand: Strand): string {
  return `${sequence}:${start}-${end}${strand === '.' ? '' : `:${strand}`}`;
}
