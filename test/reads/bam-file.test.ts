import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { makeExampleBam } from '../../examples/make-example-bam';
import { InputError } from '../../src-core/model/input-error';
import { parseRegion } from '../../src-core/reads/alignments/region';
import { END_OF_FILE } from '../../src-main/alignments/bam/bgzf';
import { readAlignedGenes } from '../../src-main/input/reads/read-aligned-genes';
import { scratchFolder } from '../setup/scratch';
import { bamOf, open, reads } from './made-bam';

const EXAMPLE = join(import.meta.dirname, '../../examples/example.bam');
const ANNOTATION = EXAMPLE.replace('.bam', '.annotation.gtf');
const ROWS = [...reads(9, '1001-1300 2001-2400'), ...reads(9, '9001-9300 9501-9900')];

function copyOfExample() {
  const path = join(scratchFolder(), 'copy.bam');
  copyFileSync(EXAMPLE, path);
  return path;
}

test('the example is what its generator makes', () => {
  const folder = scratchFolder();
  makeExampleBam(folder);
  expect(
    gunzipSync(readFileSync(join(folder, 'example.bam'))).equals(gunzipSync(readFileSync(EXAMPLE))),
  ).toBe(true);
  expect(readFileSync(join(folder, 'example.annotation.gtf'), 'utf8')).toBe(readFileSync(ANNOTATION, 'utf8'));
});

describe('a file that cannot be read', () => {
  test('is unsorted, whatever its header says', async () => {
    const path = bamOf([...ROWS].reverse(), { sort: false, name: "it's.bam" });
    await expect(open(path)).rejects.toThrow(
      /chr1:1001 comes after chr1:9001.*samtools sort -o sorted.bam '.*it'\\''s.bam'/,
    );
    await expect(open(bamOf(ROWS, { sortOrder: 'queryname' }))).rejects.toThrow(/read name.*samtools sort/);
  });

  test.each([28, 1000, 100_000])('lacks its last %i bytes', async (lost) => {
    const path = copyOfExample();
    writeFileSync(path, readFileSync(path).subarray(0, -lost));
    await expect(open(path)).rejects.toThrow(/truncated or damaged.*samtools view/);
  });

  test('has damaged bytes, which give genes or an input error but never a crash', async () => {
    const path = bamOf(ROWS);
    const sound = readFileSync(path);
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    let refused = 0;
    const property = fc.asyncProperty(edits, fc.boolean(), async (changes, inside) => {
      let bytes = inside ? gunzipSync(sound) : Buffer.from(sound);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      if (inside) {
        const block = Buffer.concat([END_OF_FILE.subarray(0, 18), gzipSync(bytes).subarray(10)]);
        block.writeUInt16LE(block.length - 1, 16);
        bytes = Buffer.concat([block, END_OF_FILE]);
      }
      writeFileSync(path, bytes);
      await open(path).catch((error) => (expect(error).toBeInstanceOf(InputError), refused++));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
    expect(refused).toBeGreaterThan(50);
  });
});

describe('a region', () => {
  test('gives each gene that it touches whole, as the whole file does', async () => {
    const { genes } = await open(EXAMPLE);
    expect(genes.length).toBeGreaterThan(9);
    for (const gene of genes) {
      const [position] = gene.locus!.exons[gene.nodes.length >> 1]!;
      expect((await open(EXAMPLE, { region: `sim1:${position}-${position}` })).genes).toContainEqual(gene);
    }
  });

  test('that is long, or one of several, gives the genes at its edges whole and once', async () => {
    const path = bamOf(
      [1001, 1_500_001, 3_000_001, 4_000_001].flatMap((at) => [
        ...reads(5, `${at}-${at + 399} ${at + 9000}-${at + 9399}`),
        ...reads(5, `${at + 9000}-${at + 9399} ${at + 30_000}-${at + 30_399}`),
      ]),
    );
    const { genes } = await open(path);
    expect((await open(path, { region: 'chr1:31200-3000100' })).genes).toEqual(genes.slice(0, 3));
    expect((await open(path, { genes: ['chr1:1001-1100', 'chr1:31001-31100', genes[3].id] })).genes).toEqual([
      genes[0],
      genes[3],
    ]);
  });

  test('finds the start of a locus that runs on far before it', async () => {
    const link = fc.record({ intron: fc.integer({ min: 500, max: 60_000 }), isLast: fc.nat(7) });
    const property = fc.asyncProperty(fc.array(link, { minLength: 12, maxLength: 12 }), async (links) => {
      let at = 200_001;
      const path = bamOf(
        links.flatMap(({ intron, isLast }) => {
          const own = reads(5, `${at}-${at + 399} ${at + 400 + intron}-${at + 799 + intron}`);
          at += 400 + intron + (isLast === 1 ? 5000 : 0);
          return own;
        }),
      );
      const last = (await open(path)).genes.at(-1)!;
      const [, end] = last.locus!.exons.at(-2)!;
      expect((await open(path, { region: `chr1:${end}-${end}` })).genes).toEqual([last]);
    });
    await fc.assert(property, { seed: 1, numRuns: 25 });
  });

  test('is found by a gene’s name or ID', async () => {
    const { genes } = await open(EXAMPLE, { genes: ['SIM3'], annotationFile: ANNOTATION });
    const { id } = genes.find(({ name }) => name === 'SIM3')!;
    expect(
      (await open(EXAMPLE, { genes: [id], annotationFile: ANNOTATION })).genes.map((gene) => gene.id),
    ).toContain(id);
    await expect(open(EXAMPLE, { genes: ['SIM3'] })).rejects.toThrow(/give an annotation/);
  });

  test('is streamed to when the index is missing or damaged', async () => {
    const region = 'sim1:50,000-70,000';
    const { genes } = await open(EXAMPLE, { region });
    const path = copyOfExample();
    expect(await open(path, { region })).toEqual({
      genes,
      warnings: [expect.stringMatching(/no index.*samtools index/)],
    });
    writeFileSync(`${path}.bai`, 'nonsense');
    expect(await open(path, { region })).toEqual({
      genes,
      warnings: [expect.stringMatching(/damaged.*samtools index/)],
    });
  });

  test('is spelled in the usual ways', () => {
    const sequences = [
      { name: 'chr1', length: 900 },
      { name: 'HLA-A*01:01', length: 50 },
    ];
    expect(parseRegion('1:1,00-2,000', sequences)).toEqual({ sequence: 0, start: 100, end: 900 });
    expect(parseRegion('HLA-A*01:01', sequences)).toEqual({ sequence: 1, start: 1, end: 50 });
    expect(parseRegion('HLA-A*01:01:5-9', sequences)).toEqual({ sequence: 1, start: 5, end: 9 });
    expect(() => parseRegion('chr2:1-5', sequences)).toThrow(/one of: chr1/);
    expect(() => parseRegion('chr1:9-5', sequences)).toThrow(/ends before it starts/);
  });
});

test('reading reports progress, and stops when cancelled', async () => {
  const fractions: number[] = [];
  const controller = new AbortController();
  const batches = readAlignedGenes(
    EXAMPLE,
    {},
    { signal: controller.signal, onProgress: (done) => fractions.push(done) },
  );
  await batches.next();
  expect(fractions.at(-1)).toBeGreaterThan(0);
  expect(fractions.at(-1)).toBeLessThan(1);
  controller.abort(new Error('stopped'));
  await expect(batches.next()).rejects.toThrow('stopped');
});
