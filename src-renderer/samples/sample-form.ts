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

/** As in `ctrl_1`, `ctrl-r1` and `ctrlRep1`. A longer number is an accession's or a patient's. */
const REPLICATE_NUMBER = /(?:[\s._-]+r|[\s._-]*rep(?:licate)?)?[\s._-]*(?<!\d)\d{1,2}$/i;

/** A group for each name, if names that differ only in a replicate's number give two or more groups of replicates. */
export function groupsByName(names: readonly string[]): string[] | undefined {
  const stems = names.map((name) => name.replace(REPLICATE_NUMBER, ''));
  const replicated = stems.every((stem) => stem !== '' && stems.indexOf(stem) !== stems.lastIndexOf(stem));
  return replicated && new Set(stems).size > 1 ? stems : undefined;
}

/** A sample with few spliced reads cannot show that it is stranded. Gives such rows, if the other short reads agree. */
export function likelyLibrary(rows: readonly SampleRow[], samples: readonly SampleState[]) {
  const short = rows.filter(({ index }) => samples[index]!.readAs?.readType === 'short');
  const libraryOf = ({ index, library }: SampleRow) =>
    library || (samples[index]!.library ? undefined : samples[index]!.readAs?.library);
  const [library, another] = new Set(short.flatMap((row) => libraryOf(row) ?? []));
  const unstranded = short.filter((row) => !libraryOf(row));
  return library && !another && unstranded.length > 0 ? { library, rows: unstranded } : undefined;
}

/** Each file's name, after as many of its folders as it takes to tell them all apart. */
export function shortPaths(paths: readonly string[]): string[] {
  const parts = paths.map((path) => path.split(/[\\/]/));
  for (let depth = 1; ; depth++) {
    const short = parts.map((names) => names.slice(-depth).join('/'));
    if (new Set(short).size === paths.length || parts.every(({ length }) => length <= depth)) return short;
  }
}
