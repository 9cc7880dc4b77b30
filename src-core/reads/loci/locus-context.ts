import type { Interval, Strand } from '../../model/gene';
import type { Stretch } from '../../model/genome';
import type { PackedFragments } from '../alignments/packed-fragments';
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
  /** The bases in and beside it; absent without a genome. */
  genome?: Stretch;
}

/** All that is needed to find a locus's genes. Plain data, so that any thread can do it. */
export interface PreparedLocus extends LocusContext {
  fragments: PackedFragments;
  /** If only the genes that touch these stretches are asked for. */
  wanted?: Interval[];
}
