import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openAlignments } from '../../src-main/alignments/open-alignments';
import { scratchFolder } from '../setup/scratch';

/** `reads.bam` and `reads.cram` are samtools' versions of `reads.sam`. The CRAM's genome was not kept. */
export const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);

export function fileOf(content: string | Buffer, name = 'made') {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Rows as `made-bam.ts` takes them, but also with `on` for a sequence's name, `quality` and `more` for any tags. */
export function samText(rows, lengths: Record<string, number> = { chr1: 5_000_000 }) {
  const names = Object.keys(lengths);
  const lines = rows
    .map((row, index) => ({ name: `read${index}x`, flags: 0, on: 'chr1', quality: 60, more: [], ...row }))
    .sort((a, b) => names.indexOf(a.on) - names.indexOf(b.on) || a.start - b.start)
    .map(({ name, flags, on, start, quality, cigar, mateStart = 0, tags = {}, more }) => {
      const characters = Object.entries(tags).map(([tag, value]) => `${tag}:A:${value}`);
      const mate = [mateStart ? '=' : '*', mateStart];
      return [name, flags, on, start, quality, cigar, ...mate, 0, '*', '*', ...characters, ...more].join(
        '\t',
      );
    });
  return [...names.map((name) => `@SQ\tSN:${name}\tLN:${lengths[name]}`), ...lines, ''].join('\n');
}

export const samOf = (rows, lengths?) => fileOf(samText(rows, lengths), 'made.sam');

export async function alignmentsOf(path: string, filters?) {
  const source = await openAlignments(path, filters);
  try {
    const batches = [];
    for await (const { alignments } of source.alignments()) batches.push(alignments);
    return batches.flat();
  } finally {
    await source.close();
  }
}
