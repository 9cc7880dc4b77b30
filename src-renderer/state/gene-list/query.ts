import type { GeneRow } from '../../../src-core/ipc/state';
import { STANDING_ORDER, standingOf, type Standing } from '../../wording/standing';
import { hasLargeChange, isSwitching } from '../../wording/switches';
import { Search } from './search';

/** `usual` is `all` without the genes that have no transcript to report, of which real reads give thousands. */
export type StatusFilter =
  | Standing
  | 'usual'
  | 'all'
  | 'unfinished'
  | 'adjusted'
  | 'constrained'
  | 'edited'
  | 'switching'
  | 'large-change';

/** Inclusive; `null` leaves that side open. */
export type Limits = [least: number | null, most: number | null];

export interface Filter {
  search: string;
  status: StatusFilter;
  transcripts: Limits;
  reads: Limits;
}

export const USUAL_FILTER: Filter = {
  search: '',
  status: 'usual',
  transcripts: [null, null],
  reads: [null, null],
};

export interface Sort {
  by: 'file' | 'name' | 'locus' | 'reads' | 'transcripts' | 'status' | 'confidence' | 'switch';
  descending: boolean;
}

export const FILE_ORDER: Sort = { by: 'file', descending: false };

/** Quantities start with the largest, since those are the genes that people look for. */
export const sortBy = (by: Sort['by']): Sort => ({
  by,
  descending: ['reads', 'transcripts', 'confidence', 'switch'].includes(by),
});

/** Text that sorts as people expect: `chr2` before `chr10`. Far quicker than a numeric collator. */
const naturally = (text: string) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, '0'));

const SORT_KEYS: Record<Sort['by'], (row: GeneRow) => number | string | null> = {
  file: ({ index }) => index,
  name: ({ name, id }) => naturally(name ?? id),
  locus: ({ locus }) => (locus ? naturally(`${locus.sequence} ${locus.start}`) : null),
  reads: ({ reads }) => reads,
  transcripts: ({ transcripts }) => transcripts,
  confidence: ({ estimate }) => estimate?.confidence ?? null,
  // Tested genes go by their evidence, and from 1 up; the others follow by their change, which is at most 1.
  switch: ({ switch: found }) => (!found ? null : found.p === null ? found.change : 1 - Math.log(found.p)),
  status: (row) => STANDING_ORDER.indexOf(standingOf(row)),
};

/** Indices into `rows`. Rows without the value go last either way, and equal ones stay in file order. */
export function sortRows(rows: readonly GeneRow[], { by, descending }: Sort): number[] {
  const keys = rows.map(SORT_KEYS[by]);
  const known: number[] = [];
  const unknown: number[] = [];
  keys.forEach((key, index) => (key === null ? unknown : known).push(index));
  const sign = descending ? -1 : 1;
  known.sort((a, b) => (keys[a] === keys[b] ? 0 : keys[a]! < keys[b]! ? -sign : sign));
  return known.concat(unknown);
}

function hasStatus(row: GeneRow, { status, search }: Filter): boolean {
  switch (status) {
    case 'usual':
      // A gene that is asked for by name or place is found whatever became of it, and the user's work stays in sight.
      return standingOf(row) !== 'unreported' || row.edited || search.trim() !== '';
    case 'unfinished':
      return row.estimate?.caveat !== undefined;
    case 'all':
      return true;
    case 'adjusted':
    case 'edited':
      return row[status];
    case 'switching':
      return isSwitching(row);
    case 'large-change':
      return hasLargeChange(row);
    case 'constrained':
      return row.constraints > 0;
    case 'optimal':
      return row.status === status && !row.estimate;
    default:
      return standingOf(row) === status;
  }
}

function isWithin(value: number | null, [least, most]: Limits): boolean {
  if (value === null) return least === null && most === null;
  return value >= (least ?? -Infinity) && value <= (most ?? Infinity);
}

export function filterRows(rows: readonly GeneRow[], order: readonly number[], filter: Filter): number[] {
  const search = new Search(filter.search);
  return order.filter((index) => {
    const row = rows[index]!;
    return (
      hasStatus(row, filter) &&
      isWithin(row.transcripts, filter.transcripts) &&
      isWithin(row.reads, filter.reads) &&
      search.matches(row)
    );
  });
}

export const isAboutSwitches = ({ status }: Filter, { by }: Sort): boolean =>
  by === 'switch' || status === 'switching' || status === 'large-change';

export const hasLimits = ({ transcripts, reads }: Filter): boolean =>
  [...transcripts, ...reads].some((limit) => limit !== null);

/** The gene `steps` places on from `selected`, stopping at the ends. One that is not listed leads to the first. */
export function stepFrom(
  shown: readonly number[],
  selected: number | null,
  steps: number,
): number | undefined {
  const at = selected === null ? -1 : shown.indexOf(selected);
  const target = at < 0 && Number.isFinite(steps) ? 0 : at + steps;
  return shown[Math.max(0, Math.min(shown.length - 1, target))];
}
