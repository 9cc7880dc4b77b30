import type { Alignment } from '../../../src-core/reads/alignments/alignment';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';

export interface AlignmentBatch {
  alignments: Alignment[];
  /** How far into the file the reading has come. */
  bytesRead: number;
  /** The same as a share of what was asked for, from 0 to 1. */
  fraction: number;
}

/** Yields every alignment that overlaps a region, in order. It may yield others around them too. */
export type RegionReader = (region: Region) => AsyncIterable<AlignmentBatch>;

/**
 * Alignments sorted by coordinate, whatever their file's format. Only primary, mapped ones that passed quality
 * control are yielded. A damaged or unsorted file throws an `InputError` that says what to do.
 */
export interface AlignmentSource {
  readonly path: string;
  readonly sequences: readonly Sequence[];
  /** From the start of the file, each time that it is called. */
  alignments(): AsyncIterable<AlignmentBatch>;
  /** Warns and resolves to `undefined` if there is no usable index. */
  openIndex(warn: (message: string) => void): Promise<RegionReader | undefined>;
  close(): Promise<void>;
}
