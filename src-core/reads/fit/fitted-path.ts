import type { Chain } from '../../model/constraint';
import type { Blocks } from '../../model/evidence';

/** A transcript that the fit found, on its way to being reported. */
export interface FittedPath {
  path: Chain;
  blocks: Blocks;
  /** Its count: its reads if they are long, and else the reads that it sends across any one junction. */
  weight: number;
  /** The fragments that came from it, and those of them that no other transcript could give. */
  reads: number;
  soleReads: number;
  isAnnotated: boolean;
  /** What each candidate of the mixture, by its index, adds to `weight`: this path itself, and its echoes. */
  parts: Map<number, number>;
}
