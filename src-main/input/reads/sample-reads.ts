import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Alignment } from '../../../src-core/reads/alignments/alignment';
import { type FileProfile, PROFILE_SAMPLE, profileReads } from '../../../src-core/reads/alignments/profile';
import type { AlignmentSource } from '../../alignments/source/alignment-source';

/** The reads are judged by the file's start even for a region, so that a gene comes out the same either way. */
export async function profileOf(
  source: AlignmentSource,
  options: ReadOptions,
  signal?: AbortSignal,
): Promise<FileProfile> {
  let sample: Alignment[] = [];
  for await (const { alignments, bytesRead } of source.alignments()) {
    signal?.throwIfAborted();
    sample = sample.concat(alignments.slice(0, PROFILE_SAMPLE.alignments - sample.length));
    if (
      sample.length === PROFILE_SAMPLE.alignments ||
      (sample.length > 0 && bytesRead > PROFILE_SAMPLE.bytes)
    )
      break;
  }
  return profileReads(sample, options);
}
