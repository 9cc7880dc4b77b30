import type { Interval, Strand } from '../model/gene';

/** Anything that lies on the genome as a transcript does. */
export interface Placed {
  /** Ascending. */
  exons: readonly Interval[];
  strand: Strand;
}

export interface Identified extends Placed {
  id: string;
}
