/** What the user can change about a document's samples. No edit names a file, since edits come from the page. */
import type { ReadOptions } from '../model/read-options';
import { namingFault, type SampleFile, spellGroup } from '../model/samples';

export interface SampleEdit extends Omit<SampleFile, 'file'> {
  /** The sample's place before the edit. A sample that no edit names is removed. */
  index: number;
}

/** Names head the columns of tables, where a tab or a line break would start another. */
const tidy = (text: string) => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

/** Why these cannot be the samples, in words for the user. */
export function faultOfSamples(edits: readonly SampleEdit[]): string | undefined {
  if (edits.length === 0) return 'At least one sample must stay.';
  const cause = namingFault(edits.map(({ name }) => ({ name: tidy(name) })))?.cause;
  return cause && `${cause[0]!.toUpperCase()}${cause.slice(1)}.`;
}

export function editSamples(samples: readonly SampleFile[], edits: readonly SampleEdit[]): SampleFile[] {
  const fault = faultOfSamples(edits);
  if (fault) throw new Error(fault);
  const inOrder = edits.every(({ index }, place) => index > (edits[place - 1]?.index ?? -1));
  if (!inOrder || edits.at(-1)!.index >= samples.length)
    throw new Error('Refused an edit to samples that are not open.');
  const groups = edits.map(({ group = '' }) => tidy(group));
  return edits.map(({ index, name, group = '', readType, library }) => ({
    ...samples[index]!,
    name: tidy(name),
    group: spellGroup(tidy(group), groups) || undefined,
    readType,
    library,
  }));
}

/** Whether both give the same genes, and so differ in names and groups at most. */
export const areReadAlike = (a: readonly SampleFile[], b: readonly SampleFile[]): boolean =>
  a.length === b.length &&
  a.every(({ file, readType, library }, place) => {
    const other = b[place]!;
    return file === other.file && readType === other.readType && library === other.library;
  });

/**
 * The options for reading these samples. Several each have their own read type and library, so that a choice made
 * for one file never applies to one that is added. A lone sample's are the options' own, as for any single file.
 */
export function withSamples(options: ReadOptions, samples: readonly SampleFile[]): ReadOptions {
  if (samples.length > 1)
    return { ...options, readType: undefined, library: undefined, samples: [...samples] };
  const { readType, library, ...lone } = samples[0]!;
  return { ...options, readType, library, samples: [lone] };
}

/** Each new sample gets a number after its name if that is taken. */
export function withAdded(samples: readonly SampleFile[], added: readonly SampleFile[]): SampleFile[] {
  const all = [...samples];
  for (const sample of added) {
    let { name } = sample;
    for (let copy = 2; all.some((other) => other.name === name); copy++) name = `${sample.name}_${copy}`;
    all.push({ ...sample, name });
  }
  return all;
}
