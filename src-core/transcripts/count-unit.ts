import type { Gene } from '../model/gene';

type CountUnit = NonNullable<Gene['countUnit']>;

/** The noun for one of a count, and for any other number. */
const NOUNS: Record<CountUnit, [singular: string, plural: string]> = {
  'reads per transcript': ['read', 'reads'],
  cov: ['coverage', 'coverage'],
  TPM: ['TPM', 'TPM'],
  FPKM: ['FPKM', 'FPKM'],
  transcripts: ['listed transcript', 'listed transcripts'],
};

/** What follows a count of this gene, as in "29 listed transcripts" or "3.5 TPM". */
export const unitNouns = ({ countUnit }: Pick<Gene, 'countUnit'>): [singular: string, plural: string] =>
  NOUNS[countUnit ?? 'reads per transcript'];
