// Lists and drawings must spell a number alike.
export { countOf, formatCount, formatRange, formatShare } from '../../src-core/figure/gene/numbers';

const compact = new Intl.NumberFormat('en', { notation: 'compact' });

/** At most four characters: `940`, `1.2K`, `38M`. */
export function formatCompact(count: number): string {
  return compact.format(count);
}

export function formatSeconds(seconds: number): string {
  if (seconds < 60) return `${Number(seconds.toPrecision(2))} s`;
  const rest = Math.floor(seconds % 60);
  return `${Math.floor(seconds / 60)} min${rest ? ` ${rest} s` : ''}`;
}
