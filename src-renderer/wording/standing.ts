import { bandOf, CONFIDENCE_BANDS } from '../../src-core/figure/gene/confidence';
import type { GeneRow } from '../../src-core/ipc/state';

export type Tone = 'plain' | 'accent' | 'good' | 'warn' | 'bad' | 'tie';

const [HIGH, MEDIUM, LOW] = CONFIDENCE_BANDS;

/** A gene's status as the list shows it, in sorting order: those that need attention come first. */
export const STANDINGS = {
  invalid: { word: 'unusable', tone: 'bad', meaning: 'The gene has a fault, such as a cycle' },
  infeasible: { word: 'infeasible', tone: 'bad', meaning: 'Its constraints cannot all be met' },
  undecided: { word: 'undecided', tone: 'warn', meaning: 'No answer was found in time' },
  feasible: { word: 'not proved', tone: 'warn', meaning: 'A valid answer, but fewer transcripts might do' },
  ambiguous: { word: 'ambiguous', tone: 'tie', meaning: 'Proved minimum, but another answer is as small' },
  optimal: { word: 'proved', tone: 'good', meaning: 'Proved minimum; not known whether it has a tie' },
  unique: { word: 'unique', tone: 'good', meaning: 'Proved minimum, and no other answer is as small' },
  unrated: { word: 'unrated', tone: 'plain', meaning: 'Its transcripts have no confidence' },
  low: {
    word: 'low',
    tone: LOW.tone,
    meaning: `Its likeliest transcript has a confidence below ${MEDIUM.from}`,
  },
  medium: {
    word: 'medium',
    tone: MEDIUM.tone,
    meaning: `Its likeliest transcript has a confidence of ${MEDIUM.from} to ${HIGH.from}`,
  },
  high: {
    word: 'high',
    tone: HIGH.tone,
    meaning: `Its likeliest transcript has a confidence of ${HIGH.from} or more`,
  },
  unreported: { word: 'unreported', tone: 'plain', meaning: 'All its candidates are left out' },
  unsolved: { word: 'unsolved', tone: 'plain', meaning: 'Not solved yet' },
} as const satisfies Record<string, { word: string; tone: Tone; meaning: string }>;

export type Standing = keyof typeof STANDINGS;

export const STANDING_ORDER = Object.keys(STANDINGS) as Standing[];

/** Those that only a proof gives. A file of graphs may have genes of either kind, and one of reads has none of these. */
const OF_PROOFS: readonly string[] = ['feasible', 'ambiguous', 'optimal', 'unique'] satisfies Standing[];

export function canHave(standing: string, areFromReads: boolean): boolean {
  return !areFromReads || !OF_PROOFS.includes(standing);
}

export function standingOf({
  status,
  unique,
  transcripts,
  estimate,
}: Pick<GeneRow, 'status' | 'unique' | 'transcripts' | 'estimate'>): Standing {
  if (estimate && transcripts !== null) {
    if (transcripts === 0) return 'unreported';
    return estimate.confidence === null ? 'unrated' : bandOf(estimate.confidence).name;
  }
  if (status !== 'optimal' || unique === null) return status;
  return unique ? 'unique' : 'ambiguous';
}
