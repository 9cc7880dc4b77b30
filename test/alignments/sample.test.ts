import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { BamWriter } from '../../examples/simulate-reads/bam-writer';
import { profileReads } from '../../src-core/reads/alignments/profile';
import { openAlignments } from '../../src-main/alignments/open-alignments';
import { sampleReads } from '../../src-main/input/reads/sample-reads';
import { open, reads, tiled } from '../reads/made-bam';
import { scratchFolder } from '../setup/scratch';
import { fileOf, samOf } from './made-sam';

const GENE = '31001-31200 31701-31900 32401-32600';
/** From a library of type `rf`. */
const STRANDED = tiled(GENE, 1, { flags: 16, tags: { XS: '+' } });

const pile = (count: number, on: string) =>
  Array.from({ length: count }, (_, at) => ({ on, start: 1 + Math.floor(at / 10), cigar: '50M' }));

async function sampleOf(path: string) {
  const source = await openAlignments(path);
  return sampleReads(source).finally(() => source.close());
}

describe('a pile of reads before the genes', () => {
  test.each(['chrM', 'rRNA'])('on %s changes nothing about how the file is judged', async (on) => {
    const lengths = { [on]: 16_569, chr1: 100_000 };
    const misaligned = reads(150, '101-130 901-930', { on, tags: { XS: '+' } });
    const alone = profileReads(await sampleOf(samOf(STRANDED, lengths)), {});
    expect(alone).toMatchObject({ library: 'rf', fragmentLength: 100 });
    const path = samOf([...pile(21_000, on), ...misaligned, ...STRANDED], lengths);
    expect(profileReads(await sampleOf(path), {})).toEqual(alone);
  });

  test('on their own sequence does not hide the library type, and is passed over alike by an index', async () => {
    const rows = [...pile(60_000, 'chrM'), ...pile(60_000, 'chr1'), ...STRANDED].map((row, at) => ({
      name: `r${at}x`,
      flags: 0,
      sequence: row.on === 'chrM' ? 0 : 1,
      ...row,
    }));
    const lengths = { chrM: 16_569, chr1: 100_000 };
    const bam = join(scratchFolder(), 'indexed.bam');
    const writer = new BamWriter(
      bam,
      Object.entries(lengths).map(([name, length]) => ({ name, length })),
    );
    for (const row of rows) writer.add(row);
    writer.close();
    const [indexed, streamed] = [await sampleOf(bam), await sampleOf(samOf(rows, lengths))];
    expect(profileReads(streamed, {}).library).toBe('rf');
    expect(indexed.introns).toEqual(streamed.introns);
    expect(profileReads(indexed, {})).toEqual(profileReads(streamed, {}));
  });
});

describe('a stated library type', () => {
  const doubts = async (rows, options) =>
    (await open(samOf(rows, { chr1: 33_000 }), options)).warnings.filter((text) =>
      text.includes('was given as'),
    );

  test('is questioned if the tags contradict it', async () => {
    expect(await doubts(STRANDED, { library: 'fr' })).toEqual([
      expect.stringMatching(/100% of .* tags.*probably rf/),
    ]);
    expect(await doubts(STRANDED, { library: 'rf' })).toEqual([]);
    const unstranded = [...reads(300, GENE), ...reads(300, GENE, { flags: 16, tags: { XS: '+' } })];
    expect(await doubts(unstranded, { library: 'rf' })).toEqual([expect.stringMatching(/50% .*unstranded/)]);
  });

  test('is questioned by the annotation or the genome if there are no tags', async () => {
    const rows = reads(20, '31001-31200 31701-31900', { flags: 16 });
    const exon = (start) =>
      `chr1\tx\texon\t${start}\t${start + 199}\t.\t+\t.\tgene_id "g"; transcript_id "t";\n`;
    const annotationFile = fileOf(exon(31_001) + exon(31_701));
    const genomeFile = fileOf(`>chr1\n${'C'.repeat(31_200)}GT${'C'.repeat(496)}AG${'C'.repeat(1300)}\n`);
    for (const known of [{ annotationFile }, { genomeFile }]) {
      expect(await doubts(rows, { library: 'fr', ...known })).toEqual([
        expect.stringContaining('probably rf'),
      ]);
      expect(await doubts(rows, { library: 'rf', ...known })).toEqual([]);
    }
  });
});
