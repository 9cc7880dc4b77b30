import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { bgzf } from '../../examples/simulate-reads/bam-writer';
import { Genome } from '../../src-main/files/genome';
import { fileOf, samOf } from '../alignments/made-sam';
import { open, reads } from '../reads/made-bam';

const FASTA = '>one first\nACgt\nTTGA\nCC\n>two\nGGGG\nAT\n';
const INDEX = 'one\t10\t11\t4\t5\ntwo\t6\t29\t4\t5\n';

test.each([
  ['plain', FASTA, undefined],
  ['indexed', FASTA, INDEX],
  ['from Windows, with the index from before', FASTA.replaceAll('\n', '\r\n'), INDEX],
  ['with the index of a shorter version', FASTA, 'one\t10\t11\t4\t5\n'],
  ['gzipped', gzipSync(FASTA), undefined],
  ['gzipped in blocks', Buffer.concat([gzipSync(FASTA.slice(0, 20)), gzipSync(FASTA.slice(20))]), INDEX],
])('a genome that is %s gives its bases', async (_, content, index) => {
  const path = fileOf(content);
  if (index) writeFileSync(`${path}.fai`, index);
  const genome = await GenomeFile.open(path);
  onTestFinished(() => genome.close());
  expect(genome.bases('one', 3, 9)).toBe('GTTTGAC');
  expect(genome.bases('two', -5, 99)).toBe('GGGGAT');
  expect([genome.bases('one', 11, 12), genome.bases('three', 1, 2)]).toEqual(['', '']);
  expect(genome.bases('one', 4, 5)).toBe('TT');
});

test('a genome of another length gets a warning with both', async () => {
  const path = samOf(reads(3, '1001-1200 1701-1900'), { chr1: 5000 });
  const warningsFor = async (length) =>
    (await open(path, { genomeFile: fileOf(`>1\n${'A'.repeat(length)}\n`) })).warnings;
  expect(await warningsFor(900)).toEqual([expect.stringMatching(/chr1 has 900 bases .* but 5000/)]);
  expect(await warningsFor(5000)).toEqual([]);
});
