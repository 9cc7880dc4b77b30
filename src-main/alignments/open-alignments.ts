import { InputError } from '../../src-core/model/input-error';
import type { AlignmentFilters } from '../../src-core/model/read-options';
import { openBytes } from '../files/open-bytes';
import { recogniseAlignments } from './recognise-alignments';
import type { AlignmentInput } from './source/alignment-input';
import type { AlignmentSource } from './source/alignment-source';
import type { RecordFile } from './source/record-file';
import { explained, SievedFile } from './source/sieved-file';

export interface OpenSettings extends AlignmentFilters {
  signal?: AbortSignal;
  /** How many files are read side by side. */
  openFiles?: number;
}

/** Each reader is loaded only when it is needed: CRAM's is large. */
async function openRecords(
  { format, bytes }: AlignmentInput,
  { signal, openFiles }: OpenSettings,
): Promise<RecordFile> {
  if (format === 'BAM') return (await import('./bam/bam-file')).openBam(bytes, openFiles);
  if (format === 'SAM') return (await import('./sam/sam-file')).openSam(bytes);
  return (await import('./cram/cram-file')).openCram(bytes, signal);
}

async function openInput(
  input: AlignmentInput,
  settings: OpenSettings,
  closeInput?: () => Promise<void>,
): Promise<AlignmentSource> {
  let file: RecordFile | undefined;
  try {
    file = await openRecords(input, settings);
    return new SievedFile(input, file, settings, async () => {
      await file?.close?.();
      await closeInput?.();
    });
  } catch (error) {
    await file?.close?.();
    throw explained(error, input);
  }
}

/** Closing the result closes a file that was given by its path, and leaves any other to whoever opened it. */
export async function openAlignments(
  input: string | AlignmentInput,
  settings: OpenSettings = {},
): Promise<AlignmentSource> {
  if (typeof input !== 'string') return openInput(input, settings);
  const bytes = await openBytes(input);
  try {
    const recognised = await recogniseAlignments(bytes);
    if (!recognised) throw new InputError('this is not a BAM, SAM or CRAM file.', { file: input });
    return await openInput(recognised, settings, () => bytes.close());
  } catch (error) {
    await bytes.close();
    throw error;
  }
}
