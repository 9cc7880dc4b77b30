import { stat } from 'node:fs/promises';
import type { Region, Sequence } from '../../../src-core/reads/alignments/region';
import { indexAdvice } from './advice';

/** Ranges closer than this are read as one, which also keeps any two from sharing a block. */
const JOIN_BYTES = 1 << 17;
/** Copying a folder can leave an index a little older than its BAM. */
const STALE_MILLISECONDS = 60_000;

/** A stretch of the file that starts on a record. */
export interface FileRange {
  firstBlock: number;
  /** Inflated bytes from the start of the first block to the record. */
  skip: number;
  lastBlock: number;
}

/** The parts of a BAM that hold every alignment in a region. */
export type RangeFinder = (region: Region) => Promise<FileRange[]>;

/** The BAI or CSI index beside a BAM, under any of the usual names. */
export async function findBamIndex(path: string): Promise<string | undefined> {
  const stem = path.replace(/\.bam$/i, '');
  for (const candidate of [`${path}.bai`, `${stem}.bai`, `${path}.csi`, `${stem}.csi`]) {
    if ((await stat(candidate).catch(() => undefined))?.isFile()) return candidate;
  }
  return undefined;
}

/** Warns and returns `undefined` if there is no usable index. */
export async function openBamIndex(
  bam: { path: string; size: number; sequences: readonly Sequence[] },
  warn: (message: string) => void,
): Promise<RangeFinder | undefined> {
  const without = (fault: string) => void warn(indexAdvice(bam.path, fault));
  const indexPath = await findBamIndex(bam.path);
  if (!indexPath) return without('The BAM has no index');
  const [bamStat, indexStat] = await Promise.all([stat(bam.path), stat(indexPath)]);
  if (indexStat.mtimeMs < bamStat.mtimeMs - STALE_MILLISECONDS) {
    warn(`${indexPath} is older than its BAM. If the BAM has changed since, run samtools index again.`);
  }

  // Loaded here, since whole files are read without it.
  const { BamFile: IndexedBam } = await import('@gmod/bam');
  const kind = indexPath.endsWith('.csi') ? 'csiPath' : 'baiPath';
  const index = new IndexedBam({ bamPath: bam.path, [kind]: indexPath }).index!;
  const parsed = await index.parse().catch(() => undefined);
  if (!parsed) return without(`${indexPath} is damaged`);
  if (parsed.refCount !== bam.sequences.length) return without(`${indexPath} belongs to another BAM`);

  return async ({ sequence, start, end }) => {
    const ranges: FileRange[] = [];
    for (const { minv, maxv } of await index.blocksForRange(sequence, start - 1, end)) {
      const previous = ranges.at(-1);
      if (previous && minv.blockPosition - previous.lastBlock < JOIN_BYTES) {
        previous.lastBlock = Math.max(previous.lastBlock, maxv.blockPosition);
      } else {
        ranges.push({
          firstBlock: minv.blockPosition,
          skip: minv.dataPosition,
          lastBlock: maxv.blockPosition,
        });
      }
    }
    // An index may end its last chunk at the file's very end, where no block starts.
    return ranges.map((range) => ({ ...range, lastBlock: Math.min(range.lastBlock, bam.size - 1) }));
  };
}
