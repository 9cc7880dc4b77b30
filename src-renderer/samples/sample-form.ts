import type { SampleState } from '../../src-core/ipc/state';
import type { SampleEdit } from '../../src-core/project/sample-edits';

/** A sample as its fields hold it; an empty field leaves the choice to Sluice. */
export interface SampleRow {
  index: number;
  name: string;
  group: string;
  readType: NonNullable<SampleEdit['readType']> | '';
  library: NonNullable<SampleEdit['library']> | '';
}

export const rowsOf = (samples: readonly SampleState[]): SampleRow[] =>
  samples.map(({ name, group, readType, library }, index) => ({
    index,
    name,
    group: group ?? '',
    readType: readType ?? '',
    library: library ?? '',
  }));

export const editsOf = (rows: readonly SampleRow[]): SampleEdit[] =>
  rows.map(({ readType, library, ...row }) => ({
    ...row,
    readType: readType || undefined,
    library: library || undefined,
  }));

/** Groups by names that differ only in a replicate's number, as `ctrl_1` and `ctrl_2` do, if that gives a comparison. */
export function groupsByName(names: readonly string[]): string[] | undefined {
  const stems = names.map((name) =>
    name.replace(/(?:[\s._-]+r|[\s._-]*rep(?:licate)?)?[\s._-]*\d{1,2}$/i, ''),
  );
  const replicated = stems.every((stem) => stem !== '' && stems.indexOf(stem) !== stems.lastIndexOf(stem));
  return replicated && new Set(stems).size > 1 && !names.some((name) => /\d{3}$/.test(name))
    ? stems
    : undefined;
}

/** Each file's name, after as many of its folders as it takes to tell them all apart. */
export function shortPaths(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split(/[\\/]/));
  for (let depth = 1; ; depth++) {
    const short = parts.map((names) => names.slice(-depth).join('/'));
    if (new Set(short).size === paths.length || parts.every(({ length }) => length <= depth)) return short;
  }
}
