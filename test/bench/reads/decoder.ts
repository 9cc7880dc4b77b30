// Why records are decoded here: the same fields through @gmod/bam, which is built for views of a region.
import { BamFile as LibraryFile } from '@gmod/bam';
import { openAlignments } from '../../../src-main/alignments/open-alignments';

/** Of all threads, since zlib inflates on others. */
async function cpuSeconds(count: () => Promise<number>) {
  const before = process.cpuUsage();
  const spliced = await count();
  const { user, system } = process.cpuUsage(before);
  return { spliced, seconds: (user + system) / 1e6 };
}

export async function decoderRow(path: string): Promise<Record<string, string>> {
  const bam = await openAlignments(path);
  const ours = await cpuSeconds(async () => {
    let spliced = 0;
    for await (const { alignments } of bam.alignments()) {
      for (const { name, strand } of alignments) if (name && strand !== '.') spliced++;
    }
    return spliced;
  });
  await bam.close();
  const library = await cpuSeconds(async () => {
    const file = new LibraryFile({ bamPath: path, maxCacheBytes: 0 });
    let spliced = 0;
    for (const { name, length } of bam.sequences) {
      // In windows, as it must be for memory not to follow the file.
      for (let start = 0; start < length; start += 1e6) {
        for (const record of await file.getRecordsForRange(name, start, start + 1e6)) {
          if (record.start >= start && record.name && record.NUMERIC_CIGAR.length > 1 && record.getTag('XS'))
            spliced++;
        }
      }
    }
    return spliced;
  });
  if (ours.spliced !== library.spliced)
    throw new Error(`${ours.spliced} spliced reads, but ${library.spliced} by @gmod/bam`);
  return { Sluice: `${ours.seconds.toFixed(1)} s`, '@gmod/bam': `${library.seconds.toFixed(1)} s` };
}
