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

/** Two groups, by name. A change is from the first to the second. */
export type GroupPair = [before: string, after: string];

/** The groups' names, in the order in which they first occur. */
export function groupsOf(samples: readonly Sample[]): string[] {
  return [...new Set(samples.flatMap(({ group }) => group ?? []))];
}

/** The positions of a group's samples. */
export function membersOf(samples: readonly Sample[], name: string): number[] {
  return samples.flatMap(({ group }, index) => (group === name ? [index] : []));
}
