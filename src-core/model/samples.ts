import type { ReadType } from './evidence';

/** One library of an experiment. Whatever a gene or transcript holds per sample is in the order of the samples. */
export interface Sample {
  /** No two samples share one. */
  name: string;
  /** Its condition. The samples of a group are replicates. */
  group?: string;
}

/** A sample and its alignments. */
export interface SampleFile extends Sample {
  file: string;
  /** For this sample alone, these replace the read options of the same name. */
  readType?: ReadType;
  library?: 'fr' | 'rf';
}

/** What a sample's reads were found, or stated, to be. */
export interface SampleReads {
  readType: ReadType;
  /** Absent for an unstranded library. */
  library?: 'fr' | 'rf';
  fragmentLength: number;
}

/** Two groups, by name. A change is from the first to the second. */
export type GroupPair = [before: string, after: string];

/** The groups' names, in the order in which they first occur. */
export function groupsOf(samples: readonly Sample[]): string[] {
  return [...new Set(samples.flatMap(({ group }) => group ?? []))];
}

/** Equal for two spellings of one name, since "Control" and "control" are one slip and not two groups. */
export const groupKey = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\.$/, '');

/** The first of `groups` that is this name in any spelling, or else the name. */
export const spellGroup = (name: string, groups: readonly string[]): string =>
  groups.find((group) => groupKey(group) === groupKey(name)) ?? name;

/** The positions of a group's samples. */
export function membersOf(samples: readonly Sample[], name: string): number[] {
  return samples.flatMap(({ group }, index) => (group === name ? [index] : []));
}

/** Names of controls, which a change is usually measured from. */
const CONTROL = /^(un-?treated|control|ctrl?|wt|wild[ _-]?type|mock|vehicle|normal|baseline)$/i;

/** With just two groups there is no choice to make: a control comes first, or else the group that is listed first. */
export function defaultGroups(samples: readonly Sample[]): GroupPair | undefined {
  const [first, second, third] = groupsOf(samples);
  if (first === undefined || second === undefined || third !== undefined) return undefined;
  return CONTROL.test(second) && !CONTROL.test(first) ? [second, first] : [first, second];
}

/** The count matrix has these columns beside the samples'. */
const RESERVED_NAMES = ['transcript_id', 'gene_id'];

/** The first sample whose name cannot be used, and why. */
export function namingFault(samples: readonly Sample[]): { index: number; cause: string } | undefined {
  const seen = new Set<string>();
  for (const [index, { name }] of samples.entries()) {
    if (name.trim() === '') return { index, cause: 'a sample has no name' };
    if (/[\t\r\n]/.test(name))
      return { index, cause: `the name ${JSON.stringify(name)} has a tab or a line break` };
    if (RESERVED_NAMES.includes(name))
      return { index, cause: `"${name}" names a column of the counts, and so cannot name a sample` };
    if (seen.has(name)) return { index, cause: `two samples are named "${name}"` };
    seen.add(name);
  }
  return undefined;
}
