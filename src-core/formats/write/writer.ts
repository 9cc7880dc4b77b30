import type { Gene } from '../../model/gene';
import type { GeneResult } from '../../model/result';

export interface WriteOptions {
  /** Write only transcripts that are proved certain. The results must have been solved with `certainty`. */
  onlyCertain?: boolean;
  /** For graph files, which are written without results: as in `SolveOptions`. */
  balance?: boolean;
  ignoreConstraints?: boolean;
  /** Something could not be written as it was. */
  onWarning?: (message: string) => void;
}

/** A file is `header`, then `gene(...)` for each gene in order, then each piece of `end()`. */
export interface GeneWriter {
  header: string;
  /** Without a result, the gene counts as not solved. */
  gene(gene: Gene, result?: GeneResult): string;
  end(): Iterable<string>;
}

export const NOT_SOLVED: Readonly<GeneResult> = {
  status: 'undecided',
  message: 'not solved',
  lowerBound: 0,
  correction: 0,
  transcripts: [],
};

export function selectTranscripts<T extends { certain?: boolean | null }>(
  all: T[],
  options: WriteOptions,
): T[] {
  return options.onlyCertain ? all.filter(({ certain }) => certain === true) : all;
}
