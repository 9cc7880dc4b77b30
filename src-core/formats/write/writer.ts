import type { CountModel } from '../../model/count-model';
import type { Gene } from '../../model/gene';
import type { GroupPair, Sample } from '../../model/samples';
import { strandOfPath } from '../../transcripts/exon-map';
import { GeneIds } from '../../transcripts/ids';
import type { GeneResult, Transcript } from '../../model/result';

export interface WriteOptions {
  /** Write only transcripts that are proved certain. The results must have been solved with `certainty`. */
  onlyCertain?: boolean;
  /** Write only transcripts whose strand is known, as RSEM needs. */
  onlyStranded?: boolean;
  /** The input's samples, where it has several, in the order of each transcript's `sampleWeights`. */
  samples?: Sample[];
  /** For switches: the two groups to compare. Needed only if there are more. */
  groups?: GroupPair;
  /** Give the coding regions in GTF, GFF3 and BED. The genes must have been read with a genome. */
  cds?: boolean;
  /** Where only some of an input's genes are written: the ID that a gene has in an export of them all. */
  idInWholeInput?: (gene: Gene) => string | undefined;
  /** For graph files, which are written without results: as in `SolveOptions`. */
  balance?: boolean;
  ignoreConstraints?: boolean;
  /** A graph file is given the counts that `fit` estimates, or else the nearest flow. */
  model?: CountModel;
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

export const hasStrand = ({ locus }: Gene, { path }: Transcript): boolean =>
  locus !== undefined && strandOfPath(locus, path) !== '.';

export function selectTranscripts<T extends Transcript>(
  gene: Gene,
  all: T[],
  { onlyCertain, onlyStranded }: WriteOptions,
): T[] {
  const certain = onlyCertain ? all.filter(({ certain }) => certain === true) : all;
  return onlyStranded ? certain.filter((transcript) => hasStrand(gene, transcript)) : certain;
}

/** Makes a function that gives one file's genes their IDs. Call it once for each, in order. */
export function geneNamer({ idInWholeInput }: WriteOptions): (gene: Gene) => string {
  const ids = new GeneIds();
  return (gene) => ids.claim(idInWholeInput?.(gene) ?? gene.id);
}
