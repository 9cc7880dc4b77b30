import type { Alignment } from '../../../src-core/reads/alignments/alignment';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';

export interface AlignmentBatch {
  alignments: Alignment[];
  /** The share of what was asked for that has been read, from 0 to 1. `undefined` for a pipe. */
  fraction: number | undefined;
}

/** Yields every alignment that overlaps a region, in order. It may yield others around them too. */
export type RegionReader = (region: Region) => AsyncIterable<AlignmentBatch>;

/**
 * Alignments in the order of their first bases, whatever their file's format. Only primary, mapped ones that passed
 * quality control and the user's filters are yielded. A damaged or unsorted file throws an `InputError` that says
 * what to do.
 */
export interface AlignmentStream {
  readonly path: string;
  readonly sequences: readonly Sequence[];
  /** From the start of the file, each time that it is called. A pipe allows one call. */
  alignments(): AsyncIterable<AlignmentBatch>;
  /** Warns and resolves to `undefined` if there is no usable index. */
  openIndex(warn: (message: string) => void): Promise<RegionReader | undefined>;
  /** Call after stopping early on purpose, so that the program that feeds a pipe does not fail. */
  drain(): Promise<void>;
}

/** The alignments of one open file. */
export interface AlignmentSource extends AlignmentStream {
  /** What was odd about the alignments read so far, once for each kind. */
  readonly warnings: string[];
  /** As `alignments`, for a look at the start: a pipe keeps what is read, and can be read again. */
  preview(): AsyncIterable<AlignmentBatch>;
  close(): Promise<void>;
}
