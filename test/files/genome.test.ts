import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test, vi } from 'vitest';
import { END_OF_FILE } from '../../src-main/alignments/bam/bgzf';
import { Genome } from '../../src-main/files/genome';
import { fileOf, samOf } from '../alignments/made-sam';
import { open, reads } from '../reads/made-bam';

const FASTA = '>one first\nACgt\nTTGA\nCC\n>two\nGGGG\nAT\n';
const INDEX = 'one\t10\t11\t4\t5\ntwo\t6\t29\t4\t5\n';

/** As bgzip writes it, in two blocks, and the index of those. */
function bgzipped(text: string) {
  const blocks = [text.slice(0, 20), text.slice(20)].map((part) => {
    const block = Buffer.concat([END_OF_FILE.subarray(0, 18), gzipSync(part).subarray(10)]);
    block.writeUInt16LE(block.length - 1, 16);
    return block;
  });
  const gzi = Buffer.from(BigUint64Array.from([1, blocks[0]!.length, 20], BigInt).buffer);
  return { bytes: Buffer.concat([...blocks, END_OF_FILE]), gzi };
}
const { bytes: BLOCKS, gzi: BLOCK_INDEX } = bgzipped(FASTA);

async function genomeOf(content, indexes = {}) {
  const path = fileOf(content);
  for (const [extension, index] of Object.entries(indexes))
    writeFileSync(`${path}.${extension}`, index as string);
  const genome = await Genome.open(path);
  onTestFinished(() => genome.close());
  return genome;
}

test.each([
  ['plain', FASTA, {}],
  ['indexed', FASTA, { fai: INDEX }],
  ['from Windows, with the index from before', FASTA.replaceAll('\n', '\r\n'), { fai: INDEX }],
  ['with a byte-order mark and spaces after its lines', `\ufeff${FASTA.replaceAll('\n', '  \n')}`, {}],
  ['with the index of a shorter version', FASTA, { fai: 'one\t10\t11\t4\t5\n' }],
  ['gzipped', gzipSync(FASTA), {}],
  ['bgzipped, without an index of its blocks', BLOCKS, { fai: INDEX }],
  ['bgzipped and indexed', BLOCKS, { fai: INDEX, gzi: BLOCK_INDEX }],
  ['gzipped, beside indexes of its blocks', gzipSync(FASTA), { fai: INDEX, gzi: BLOCK_INDEX }],
])('a genome that is %s gives its bases', async (_, content, indexes) => {
  const genome = await genomeOf(content, indexes);
  const basesOf = async (name, ...intervals) =>
    (await genome.stretches(name, intervals)).map(({ bases }) => bases);
  expect(await basesOf('one', [1, 1], [3, 9], [11, 12])).toEqual(['A', 'GTTTGAC']);
  expect(await basesOf('two', [-5, 99])).toEqual(['GGGGAT']);
  expect(await basesOf('three', [1, 2])).toEqual([]);
});

test('a bgzipped genome with both indexes needs no temporary file', async () => {
  const [path, unindexed] = [fileOf(BLOCKS), fileOf(BLOCKS)];
  writeFileSync(`${path}.fai`, INDEX);
  writeFileSync(`${path}.gzi`, BLOCK_INDEX);
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, `${path}/missing`);
  onTestFinished(() => void vi.unstubAllEnvs());
  (await Genome.open(path)).close();
  await expect(Genome.open(unindexed)).rejects.toThrow(/needs a temporary file/);
});

test.each([
  ['>one\nACGT\nAC\nACGT\n', /line 4.*of one length/],
  ['>one\nACGT\nACGT\r\nACGT\n', /line 4.*of one length/],
  ['>one\nACGT\n>one\nAC\n', /two sequences are called "one"/],
  ['>one\rACGT\r', /classic Mac OS/],
  ['>one\nAC GT\n', /other than bases/],
  [Buffer.from('\ufeff>one\nACGT\n', 'utf16le'), /UTF-16/],
  ['ACGT\n', /no FASTA/],
])('%j is refused, and never misread', async (content, message) => {
  await expect(genomeOf(content).then((genome) => genome.stretches('one', [[1, 4]]))).rejects.toThrow(
    message,
  );
});

test('a genome of another length gets a warning with both', async () => {
  const path = samOf(reads(3, '1001-1200 1701-1900'), { chr1: 5000 });
  const warningsFor = async (length) =>
    (await open(path, { genomeFile: fileOf(`>1\n${'A'.repeat(length)}\n`) })).warnings;
  expect(await warningsFor(2900)).toEqual([expect.stringMatching(/chr1 has 2900 bases .* but 5000/)]);
  expect(await warningsFor(5000)).toEqual([]);
});
