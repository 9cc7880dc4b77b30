import { stat } from 'node:fs/promises';
import type { AlignmentFormat } from './alignment-input';

const EXTENSIONS: Record<AlignmentFormat, string[]> = { BAM: ['bai', 'csi'], CRAM: ['crai'], SAM: [] };

export interface IndexFile {
  path: string;
  modified: number;
}

/** The indexes beside a file, under any of the usual names, newest first. Of any format's, if none is given. */
export async function findIndexes(path: string, format?: AlignmentFormat): Promise<IndexFile[]> {
  const stems = new Set([path, path.replace(/\.(bam|cram)$/i, '')]);
  const found: IndexFile[] = [];
  for (const extension of format ? EXTENSIONS[format] : Object.values(EXTENSIONS).flat()) {
    for (const stem of stems) {
      const stats = await stat(`${stem}.${extension}`).catch(() => undefined);
      if (stats?.isFile()) found.push({ path: `${stem}.${extension}`, modified: stats.mtimeMs });
    }
  }
  return found.sort((a, b) => b.modified - a.modified);
}
