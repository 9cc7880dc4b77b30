import { groupsOf, membersOf, type Sample } from '../../model/samples';
import { groupColour } from './group-colours';
import type { Theme } from './palette';

/** Samples that are drawn as one: a group, or a sample on its own. */
export interface SampleSet {
  name: string;
  /** Positions among the samples. */
  members: number[];
  colour: string;
}

/** Up to this many sets can be told apart by colour at a glance. */
export const MOST_SETS = 4;

/** A few samples in no groups are what is being compared, so each is coloured like a group. */
function asGrouped(samples: readonly Sample[]): readonly Sample[] {
  const areFew = samples.length <= MOST_SETS && groupsOf(samples).length === 0;
  return areFew ? samples.map(({ name }) => ({ name, group: name })) : samples;
}

/** The groups, and then each sample that is in none. */
export function setsByGroup(given: readonly Sample[], theme: Theme): SampleSet[] {
  const samples = asGrouped(given);
  const colourOf = (group?: string) => groupColour(samples, group, theme);
  return [
    ...groupsOf(samples).map((name) => ({ name, members: membersOf(samples, name), colour: colourOf(name) })),
    ...samples.flatMap(({ name, group }, index) =>
      group === undefined ? { name, members: [index], colour: colourOf() } : [],
    ),
  ];
}

/** Each sample alone, in its group's colour and next to its replicates. */
export function setsBySample(samples: readonly Sample[], theme: Theme): SampleSet[] {
  return setsByGroup(samples, theme).flatMap(({ members, colour }) =>
    members.map((member) => ({ name: samples[member]!.name, members: [member], colour })),
  );
}

export const sumOver = (members: readonly number[], perSample: readonly number[] = []): number =>
  members.reduce((sum, member) => sum + (perSample[member] ?? 0), 0);
