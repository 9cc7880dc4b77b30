import { join } from 'node:path';
import { BamWriter, type SamRecord } from '../../examples/simulate-reads/bam-writer';
import type { ReadOptions } from '../../src-core/model/read-options';
import type { Gene } from '../../src-core/model/gene';
import { assembleGene, readsOfGene } from '../../src-core/reads/assemble-gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { readGenes } from '../../src-main/input/read-genes';
import { scratchFolder } from '../setup/scratch';

export type Row = Partial<SamRecord> & Pick<SamRecord, 'start' | 'cigar'>;

/** A BAM of these rows on `chr1` and sorted unless told otherwise. */
export function bamOf(
  rows: Row[],
  {
    sort = true,
    sortOrder = 'coordinate',
    name = 'made.bam',
    sequences = [{ name: 'chr1', length: 5_000_000 }],
  } = {},
): string {
  const path = join(scratchFolder(), name);
  const writer = new BamWriter(path, sequences, { sortOrder });
  const records = rows.map((row, index) => ({ name: `read${index}x`, flags: 0, sequence: 0, ...row }));
  for (const record of sort ? records.sort((a, b) => a.sequence - b.sequence || a.start - b.start) : records)
    writer.add(record);
  writer.close();
  return path;
}

/** `count` reads that cover exactly these exons, written as `1001-1200 2001-2200`. */
export function reads(count: number, exons: string, more: Partial<SamRecord> = { tags: { XS: '+' } }): Row[] {
  const ends = exons.split(/[- ]/).map(Number);
  const cigar = ends
    .slice(1)
    .map((end, at) => (at % 2 === 0 ? `${end - ends[at] + 1}M` : `${end - ends[at] - 1}N`))
    .join('');
  return Array.from({ length: count }, () => ({ start: ends[0], cigar, ...more }));
}

/** Single reads of 100 bases, starting at every `step` bases of a transcript. */
export function tiled(exons: string, step: number, more?: Partial<SamRecord>): Row[] {
  const bases = exons.split(' ').flatMap((exon) => {
    const [start, end] = exon.split('-').map(Number);
    return Array.from({ length: end - start + 1 }, (_, offset) => start + offset);
  });
  const rows: Row[] = [];
  for (let from = 0; from + 100 <= bases.length; from += step) {
    const own = bases.slice(from, from + 100);
    const text = own.map(
      (base, at) =>
        (own[at - 1] === base - 1 ? '' : ` ${base}`) + (own[at + 1] === base + 1 ? '' : `-${base}`),
    );
    rows.push(...reads(1, text.join('').trim(), more));
  }
  return rows;
}

export async function open(path: string, options: ReadOptions = {}) {
  const [genes, warnings]: [Gene[], string[]] = [[], []];
  for await (const batch of readGenes(path, options, { onWarning: (text) => warnings.push(text) }))
    genes.push(...batch);
  return { genes, warnings };
}

/** The solved transcripts, heaviest first, written as `reads` takes them. */
export function transcriptsOf(gene: Gene): string[] {
  return describeTranscripts(gene, solveGene(gene)).map(({ exons }) =>
    exons.map((exon) => exon.join('-')).join(' '),
  );
}

export const assembled = async (rows: Row[], options?: ReadOptions) =>
  (await open(bamOf(rows), options)).genes;

/** The gene that its own reads give under other thresholds, with its name and reference. */
export const rebuildGene = (gene, thresholds) => ({
  ...gene,
  ...assembleGene({ ...readsOfGene(gene), evidence: { ...gene.evidence, thresholds } }),
});
