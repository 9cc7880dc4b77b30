import type { ReadOptions } from '../../../src-core/model/read-options';
import type { Region } from '../../../src-core/reads/alignments/region';
import type { RegionReader } from '../../alignments/source/alignment-source';
import type { ReadEvents } from '../../files/read-events';
import { OpenSamples } from './open-samples';

async function hasAlignments(readRegion: RegionReader, region: Region): Promise<boolean> {
  for await (const { alignments } of readRegion(region))
    if (alignments.some(({ sequence }) => sequence === region.sequence)) return true;
  return false;
}

/** The names of the sequences on which any sample has reads, in the order of a whole run. Without indexes, all names. */
export async function usedSequences(
  input: string,
  options: ReadOptions,
  { onWarning, signal }: ReadEvents,
): Promise<string[]> {
  const samples = await OpenSamples.open(input, options, signal);
  try {
    const readRegion = await samples.stream.openIndex((message) => onWarning?.(message));
    const names: string[] = [];
    for (const [sequence, { name, length }] of samples.stream.sequences.entries())
      if (!readRegion || (await hasAlignments(readRegion, { sequence, start: 1, end: length })))
        names.push(name);
    return names;
  } finally {
    await samples.close();
  }
}
