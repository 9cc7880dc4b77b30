import type { SampleReads } from '../../src-core/model/samples';

export interface ReadEvents {
  /** Something was assumed, changed or left out. */
  onWarning?: (message: string) => void;
  /** The share of the input read so far, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** For alignments, once and before any gene: what each sample's reads were found, or stated, to be. */
  onSamples?: (samples: SampleReads[]) => void;
  signal?: AbortSignal;
}
