import type { Interval } from '../../model/gene';

/** One of the two ways in which transcripts pass through a splicing event. */
export interface EventForm {
  /** For the key, such as "included" or "skipped". */
  name: string;
  /** The bases that this form has and the other lacks. */
  exons: readonly Interval[];
  /** Its junctions, each by its intron's first and last base. */
  introns: readonly Interval[];
}

/** The form that PSI counts comes first. */
export type LitEvent = readonly [EventForm, EventForm];
