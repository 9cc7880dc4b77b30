import { sizeOf, type GeneResult } from '../../src-core/model/result';
import { countOf, formatCount } from '../wording/numbers';
import type { Tone } from '../wording/standing';

export interface Verdict {
  badge: string;
  tone: Tone;
  sentence: string;
}

/** `null` where there are no transcripts to be certain of. */
export function verdictOf(result: GeneResult): Verdict | null {
  if (sizeOf(result) === 0) return null;
  const size = countOf(sizeOf(result), 'transcript');
  if (result.status !== 'optimal') {
    const sentence = 'No transcript can be called certain until the minimum is proved.';
    return { badge: 'Not settled', tone: 'plain', sentence };
  }
  if (result.unique) {
    const counts = result.correction > 0 ? 'the adjusted counts' : 'these counts';
    return { badge: 'Unique', tone: 'good', sentence: `No other answer with ${size} fits ${counts}.` };
  }
  if (result.unique === false)
    return { badge: 'Ambiguous', tone: 'tie', sentence: tieSentence(result, size) };
  const sentence =
    result.unique === undefined
      ? 'This answer has not been checked for ties.'
      : `It is not known whether another answer with ${size} fits as well.`;
  return { badge: 'Not settled', tone: 'plain', sentence };
}

function tieSentence({ ambiguity }: GeneResult, size: string): string {
  const sets = ambiguity?.alternatives.length ?? 0;
  if (sets === 1 && ambiguity?.complete) return 'The transcripts are fixed, but their counts are not.';
  if (sets < 2) return `More than one answer with ${size} fits equally well.`;
  return `${ambiguity?.complete ? '' : 'At least '}${formatCount(sets)} answers with ${size} fit equally well.`;
}
