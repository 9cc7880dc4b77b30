import type { Interval } from '../../model/gene';
import { intronsOf, joinIntervals, sharedBases } from '../../model/intervals';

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

export function followsForm(exons: readonly Interval[], form: EventForm): boolean {
  const introns = new Set(intronsOf(exons).map(String));
  return (
    form.introns.every((intron) => introns.has(String(intron))) &&
    form.exons.every((stretch) => exons.some((exon) => sharedBases(exon, stretch) > 0))
  );
}

/** The bases to tint: those that tell the two forms apart, or failing any, all that their junctions span. */
export function stretchesOfEvent(event: LitEvent): Interval[] {
  const exons = event.flatMap((form) => form.exons);
  return joinIntervals(exons.length > 0 ? exons : event.flatMap((form) => form.introns));
}
