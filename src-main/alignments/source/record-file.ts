// What each format provides. Everything else about reading alignments is shared.
import type { AlignmentRecord } from '../../../src-core/reads/alignments/record';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';

/** The bytes are not what the format allows. The caller knows the file, and words the advice. */
export class DamagedFileError extends Error {
  constructor(
    fault: string,
    readonly line?: number,
  ) {
    super(fault);
  }
}

/** Far above any real header or record, and low enough that a damaged size cannot fill the memory. */
export const MAX_RECORD_BYTES = 1 << 28;

export interface Header {
  text: string;
  sequences: Sequence[];
}

export interface RecordSink {
  add(record: AlignmentRecord): void;
  readonly isFull: boolean;
}

/** Adds records to a sink, and yields the share that it has read whenever the sink is full, or sooner. */
export type Reading = AsyncIterable<number | undefined>;

export type RegionReading = (region: Region, sink: RecordSink) => Reading;

export interface RecordFile {
  readonly header: Header;
  read(sink: RecordSink, isLastPass: boolean): Reading;
  /**
   * Absent if this file cannot be read by an index. Resolves to `undefined` if that index describes another
   * file, and rejects if it is damaged.
   */
  readonly openIndex?: (indexPath: string) => Promise<RegionReading | undefined>;
  /** Frees what it opened itself, which is not its input. */
  close?(): Promise<void>;
}
