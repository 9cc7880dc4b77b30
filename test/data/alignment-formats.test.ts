import { execFileSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alignmentsOf } from '../alignments/made-sam';
import { open } from '../reads/made-bam';
import { scratchFolder } from '../setup/scratch';
import { readsFile } from './shared';

const samtools = (...args: string[]) => execFileSync('samtools', args, { stdio: 'pipe' });

/** By samtools, which is given the genome so that it does not look for one. */
function converted(bam: string, format: string) {
  const [genome, path] = ['genome.fa', 'reads'].map((name) => join(scratchFolder(), name));
  copyFileSync(readsFile('sirv.fasta'), genome);
  samtools('view', '-h', '-T', genome, '-O', format, '-o', path, bam);
  return path;
}

test.each(['sirv-illumina.bam', 'sirv-ont-small.bam'])(
  '%s has the same alignments in every format',
  async (name) => {
    const texts = async (path) => (await alignmentsOf(path)).map((alignment) => JSON.stringify(alignment));
    const expected = await texts(readsFile(name));
    expect(expected.length).toBeGreaterThan(3000);
    for (const format of [
      'sam',
      'cram',
      'cram,no_ref=1',
      'cram,no_ref=1,version=2.1',
      'cram,version=2.1,seqs_per_slice=300,slices_per_container=3',
      'cram,version=3.1,embed_ref=1,use_arith=1,use_fqz=1,multi_seq_per_slice=1',
    ]) {
      const found = await texts(converted(readsFile(name), format));
      expect([found.length, found.find((text, at) => text !== expected[at])], format).toEqual([
        expected.length,
        undefined,
      ]);
    }
  },
);

test.each([
  'cram,seqs_per_slice=500',
  'cram,seqs_per_slice=200,slices_per_container=3,multi_seq_per_slice=1',
])('a region of a %s gives the genes of the BAM, by its index', async (format) => {
  const bam = readsFile('sirv-ont-small.bam');
  const cram = converted(bam, format);
  samtools('index', cram);
  for (const region of ['SIRV1:10000-10500', 'SIRV3', 'SIRV7:140000-147000']) {
    const expected = await open(bam, { region });
    expect(expected.genes.length).toBeGreaterThan(0);
    expect(await open(cram, { region })).toEqual(expected);
  }
});
