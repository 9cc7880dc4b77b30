import type { GeneRow } from '../../src-core/ipc/state';
import { SWITCH_Q } from '../../src-core/samples/switches';

/** Without a test, the least change that the list picks out. Counting alone often moves a tenth of a hundred reads. */
export const LARGE_CHANGE = 0.2;

type Compared = Pick<GeneRow, 'switch'>;

export const isSwitching = ({ switch: found }: Compared): boolean => (found?.q ?? 1) <= SWITCH_Q;

export const hasLargeChange = ({ switch: found }: Compared): boolean => (found?.change ?? 0) >= LARGE_CHANGE;

export const formatChange = (change: number): string => `${Math.round(change * 100)}%`;

/** Two significant digits, or one and a power of ten. */
export function formatProbability(value: number): string {
  if (value >= 0.001) return String(Number(value.toPrecision(2)));
  return value < 1e-99 ? '<1e-99' : value.toExponential(0);
}

export const formatQ = (q: number): string =>
  `q ${formatProbability(q).replace(/^<?/, (sign) => `${sign || '='} `)}`;

/** For a gene's line in the list. */
export function describeSwitch(row: Compared): string | undefined {
  if (!row.switch) return undefined;
  const { change, q } = row.switch;
  const moved = `${formatChange(change)} moves between transcripts`;
  return q === null
    ? `${moved} (not tested)`
    : `${isSwitching(row) ? 'switches: ' : ''}${moved} (${formatQ(q)})`;
}
