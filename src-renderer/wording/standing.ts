import type { GeneRow } from '../../src-core/ipc/state';

export type Tone = 'plain' | 'accent' | 'good' | 'warn' | 'bad' | 'tie';

/** A gene's status as the list shows it, in sorting order: those that need attention come first. */
export const STANDINGS = {
  invalid: { word: 'unusable', tone: 'bad', meaning: 'The gene has a fault, such as a cycle' },
  infeasible: { word: 'infeasible', tone: 'bad', meaning: 'Its constraints cannot all be met' },
  undecided: { word: 'undecided', tone: 'warn', meaning: 'No answer was found in time' },
  feasible: { word: 'not proved', tone: 'warn', meaning: 'A valid answer, but fewer transcripts might do' },
  ambiguous: { word: 'ambiguous', tone: 'tie', meaning: 'Proved minimum, but another answer is as small' },
  optimal: { word: 'proved', tone: 'good', meaning: 'Proved minimum; not known whether it has a tie' },
  unique: { word: 'unique', tone: 'good', meaning: 'Proved minimum, and no other answer is as small' },
  unsolved: { word: 'unsolved', tone: 'plain', meaning: 'Not solved yet' },
} as const satisfies Record<string, { word: string; tone: Tone; meaning: string }>;

export type Standing = keyof typeof STANDINGS;

export const STANDING_ORDER = Object.keys(STANDINGS) as Standing[];

export function standingOf({
  status,
  unique,
}: {
  status: GeneRow['status'];
  unique?: boolean | null;
}): Standing {
  if (status !== 'optimal' || unique == null) return status;
  return unique ? 'unique' : 'ambiguous';
}
