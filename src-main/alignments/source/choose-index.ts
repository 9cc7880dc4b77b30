import { stat } from 'node:fs/promises';
import { indexAdvice, isPiped } from './advice';
import type { AlignmentInput } from './alignment-input';
import { findIndexes } from './index-files';
import type { RecordFile, RegionReading } from './record-file';

/** Copying a folder can leave an index a little older than its file. */
const STALE_MILLISECONDS = 60_000;

export interface IndexChoice {
  index?: { path: string; read: RegionReading };
  warning?: string;
}

/** The newest index that agrees with the file's content. Dates alone prove nothing, since copying changes them. */
export async function chooseIndex(input: AlignmentInput, file: RecordFile): Promise<IndexChoice> {
  const { format, bytes } = input;
  if (isPiped(input)) return {};
  if (!file.openIndex) {
    return {
      warning: `This ${format} is read from its start. To open a region at once, make an indexed BAM of it with samtools.`,
    };
  }
  const faults: string[] = [];
  for (const { path, modified } of await findIndexes(bytes.path, format)) {
    const read = await file.openIndex(path).catch(() => 'damaged' as const);
    if (read === 'damaged') faults.push(`The index ${path} is damaged`);
    else if (!read) faults.push(`The index ${path} is out of date or belongs to another ${format}`);
    else {
      const isOld = modified < (await stat(bytes.path)).mtimeMs - STALE_MILLISECONDS;
      const warning = `${path} is older than its ${format}. If the ${format} has changed since, run samtools index again.`;
      return { index: { path, read }, warning: isOld ? warning : undefined };
    }
  }
  return { warning: indexAdvice(input, faults[0] ?? `The ${format} has no index`) };
}
