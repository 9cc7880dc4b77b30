// A fixed locale: the interface is in English, and a figure is the same on every machine.
const FULL = new Intl.NumberFormat('en', { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

export function formatCount(count: number): string {
  return (Math.abs(count) < 1 ? SMALL : FULL).format(count || 0);
}

/** Never rounds a part up to the whole, or down to nothing. */
export function formatShare(share: number): string {
  const percent = share * 100;
  if (percent > 99 && percent < 100) return '>99%';
  return percent > 0 && percent < 0.1 ? '<0.1%' : `${SMALL.format(percent)}%`;
}

export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

export function formatRange(sequence: string, start: number, end: number): string {
  return `${sequence}:${formatCount(start)}${end > start ? `–${formatCount(end)}` : ''}`;
}
