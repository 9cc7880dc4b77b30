// How the models for noisy counts, and their answers, are put to the user.
import type { CountModel } from '../../model/count-model';
import { sizeOf, type GeneResult } from '../../model/result';
import { countOf, formatCount } from './numbers';

/** The quickest first. */
export const MODEL_WORDS: Record<CountModel, { name: string; meaning: string }> = {
  fit: { name: 'Best estimate', meaning: 'The likeliest transcripts, each with a confidence.' },
  nearest: { name: 'Least change', meaning: 'Changes the counts least, then finds the fewest transcripts.' },
  cover: {
    name: 'Path cover',
    meaning: 'The fewest transcripts that use every junction, whatever its count.',
  },
  'path-error': {
    name: 'Least slack',
    meaning: 'A set number of transcripts, whose counts vary least along them.',
  },
  errors: { name: 'Least error', meaning: 'A set number of transcripts, nearest to the counts in all.' },
};

/** What a model other than `fit` found, and what is proved of it. Nothing if the usual words say as much. */
export function modelSentence(result: GeneResult): string | undefined {
  const { name, objective, objectiveBound = 0 } = result.model ?? {};
  const transcripts = countOf(sizeOf(result), 'transcript');
  if (objective === undefined) {
    if (!name || result.status !== 'optimal') return undefined;
    return `${transcripts}, proved minimum ${name === 'cover' ? 'to cover the gene' : 'within the intervals'}`;
  }
  const found = `${transcripts}, with ${name === 'errors' ? 'an error' : 'a slack'} of ${formatCount(objective)}`;
  if (result.status === 'optimal') return `${found}, proved least`;
  return objectiveBound > 0 ? `${found}; none has under ${formatCount(objectiveBound)}` : found;
}

/** Such as "2 junctions unexplained"; nothing if every count lies on a transcript. */
export function unexplainedPhrase({ model }: GeneResult): string | undefined {
  const parts = [
    model?.unexplained && countOf(model.unexplained.length, 'junction'),
    model?.unexplainedNodes && countOf(model.unexplainedNodes.length, 'exon'),
  ].filter(Boolean);
  return parts.length > 0 ? `${parts.join(' and ')} unexplained` : undefined;
}
