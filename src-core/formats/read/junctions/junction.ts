import type { Strand } from '../../../model/gene';

/** A row of a junction list. */
export interface ListedJunction {
  sequence: string;
  strand: Strand;
  /** The intron's first and last base. */
  start: number;
  end: number;
  reads: number;
  /** The bases that reads are known to cover to the left of it, and to the right. */
  overhangs: [left: number, right: number];
  line: number;
}
