import type { Interval, Strand } from '../../model/gene';
import type { FileProfile } from '../alignments/profile';

export interface Guide {
  strand: Strand;
  exons: Interval[];
}

/** What is known of a locus besides its reads. */
export interface LocusContext {
  sequence: string;
  /** Per sample. */
  profiles: readonly FileProfile[];
  /** The annotated transcripts that overlap it. */
  guides: readonly Guide[];
  /** The genome's bases from one position to another, in capitals; absent without a genome. */
  bases?: (start: number, end: number) => string;
}
