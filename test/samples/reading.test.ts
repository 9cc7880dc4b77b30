import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { usageOf } from '../../src-core/samples/usage';
import { solveGene } from '../../src-core/solve/solve-gene';
import { readGenes } from '../../src-main/input/read-genes';
import { readSampleSheet } from '../../src-main/input/sample-sheet';
import { bamOf, open, reads, tiled } from '../reads/made-bam';
import { annotationOf } from '../reads/made-companions';
import { scratchFolder } from '../setup/scratch';
import { byIntrons, genesOf, openFiles, samplesOf } from './made-samples';

const [WHOLE, SKIPPED] = ['1001-1400 2001-2200 3001-3600', '1001-1400 3001-3600'];
const on = (sequence, count = 9) => reads(count, WHOLE, { sequence, tags: { XS: '+' } });
const header = (...names) => ({ sequences: names.map((name) => ({ name, length: 10_000 })) });

test('samples share the transcripts, and each has its own counts', async () => {
  const [gene, ...others] = await genesOf([
    [...reads(90, WHOLE), ...reads(30, SKIPPED)],
    reads(40, SKIPPED),
    [],
  ]);
  const found = byIntrons(gene);
  expect(others).toEqual([]);
  expect(found['1401-2000 2201-3000'].sampleReads.map(Math.round)).toEqual([90, 0, 0]);
  expect(found['1401-3000'].sampleReads.map(Math.round)).toEqual([30, 40, 0]);
  expect(gene.evidence.junctions.map(({ sampleReads }) => sampleReads)).toEqual([
    [90, 0, 0],
    [30, 40, 0],
    [90, 0, 0],
  ]);
  expect(gene.evidence.samples.map(({ coverage }) => Math.max(0, ...coverage.depths))).toEqual([120, 40, 0]);
  expect(usageOf(solveGene(gene)).hasReads).toEqual([true, true, false]);
});

test('a count that is rounded up to 1 does not raise the samples’ parts of it', async () => {
  const annotationFile = annotationOf({ whole: WHOLE, skipped: SKIPPED });
  const [gene] = await genesOf([tiled(WHOLE, 5), tiled(WHOLE, 7), []], { annotationFile });
  const [whole, skipped] = gene.estimate.transcripts;
  expect([skipped.weight, skipped.sampleWeights[0] + skipped.sampleWeights[1] < 0.5]).toEqual([1, true]);
  expect([whole.sampleWeights[2], skipped.sampleWeights[2]]).toEqual([0, 0]);
});

test('mates are paired within their sample, though the names repeat in another', async () => {
  const pairs = (count, mate) =>
    Array.from({ length: count }, (_, n) => [
      { name: `p${n}x`, flags: 99, start: 1351, cigar: '50M600N50M', mateStart: 2101, tags: { XS: '+' } },
      { name: `p${n}x`, flags: 147, start: 2101, cigar: mate, mateStart: 1351 },
    ]).flat();
  const [gene] = await genesOf([pairs(8, '100M'), pairs(5, '50M800N50M')]);
  const sitesAndReads = gene.evidence.chains.map(({ blocks, mate = [], sampleReads }) => [
    blocks.length + mate.length,
    sampleReads,
  ]);
  expect(sitesAndReads).toEqual([
    [4, [8, 0]],
    [6, [0, 5]],
  ]);
});

test('each sample has its own library and read type', async () => {
  const untagged = (flags) => reads(20, WHOLE, { flags });
  const samples = samplesOf(
    [bamOf(untagged(0)), bamOf(untagged(16))],
    [{}, { library: 'rf', readType: 'short' }],
  );
  const [genes, told] = [[], []];
  for await (const batch of readGenes(
    'samples',
    { samples, library: 'fr' },
    { onSamples: (found) => told.push(...found) },
  ))
    genes.push(...batch);
  expect(told).toMatchObject([
    { readType: 'long', library: 'fr' },
    { readType: 'short', library: 'rf' },
  ]);
  expect(genes.map(({ locus, evidence }) => [locus.strand, evidence.junctions[0].sampleReads])).toEqual([
    ['+', [20, 20]],
  ]);
});

test('a shallow sample gets the library type of a deep one if its own tags agree, and a warning says if groups differ', async () => {
  const tagged = (count, flags) => reads(count, WHOLE, { flags, tags: { XS: '+' } });
  const files = [tagged(100, 16), tagged(12, 16), [...tagged(6, 16), ...tagged(6, 0)]].map((rows) =>
    bamOf(rows),
  );
  const [told, warnings] = [[], []];
  const events = { onSamples: (found) => told.push(...found), onWarning: (text) => warnings.push(text) };
  const samples = samplesOf(files, [{ group: 'a' }, { group: 'a' }, { group: 'b' }]);
  for await (const genes of readGenes('samples', { samples }, events)) expect(genes).not.toEqual([]);
  expect(told.map(({ library }) => library)).toEqual(['rf', 'rf', undefined]);
  expect(warnings).toEqual([expect.stringContaining('The groups differ in their read type or library type')]);
});

test('a region gives the genes that the whole files do', async () => {
  const samples = await readSampleSheet('examples/switch/samples.csv');
  const { genes } = await open('samples', { samples });
  expect((await open('samples', { samples, region: genes[2].id })).genes).toEqual([genes[2]]);
});

test('headers may differ in order, in spelling and by extra sequences', async () => {
  const { genes } = await openFiles([
    bamOf([...on(0, 11), ...on(1, 12)], header('chr1', 'chr2')),
    bamOf([...on(0, 21), ...on(1, 22), ...on(2, 23)], header('2', 'spike', '1')),
  ]);
  expect(genes.map(({ locus, evidence }) => [locus.sequence, evidence.junctions[0].sampleReads])).toEqual([
    ['chr1', [11, 23]],
    ['chr2', [12, 21]],
    ['spike', [0, 22]],
  ]);
});

test('files in different orders need an index', async () => {
  const files = [bamOf(on(0), header('chr1', 'chr2')), bamOf(on(0), header('chr2', 'chr1'))];
  rmSync(`${files[1]}.bai`);
  await expect(openFiles(files)).rejects.toThrow(
    `${files[1]}: it lists its sequences in another order than ${files[0]}`,
  );
});

test('another assembly is refused, with both files and the difference', async () => {
  const [first, longer, foreign] = [
    header('chr1'),
    { sequences: [{ name: 'chr1', length: 20_000 }] },
    header('2L'),
  ].map((options) => bamOf(on(0), options));
  await expect(openFiles([first, longer])).rejects.toThrow(
    `${longer}: it was aligned to another assembly than ${first}: chr1 has 20000 bases here, and 10000 there.`,
  );
  await expect(openFiles([first, foreign])).rejects.toThrow(
    `${foreign}: it was aligned to another assembly than ${first}: it has the sequences 2L`,
  );
  await expect(openFiles([first, longer], { ignoreSequences: ['chr1'] })).resolves.toMatchObject({
    genes: [],
  });
});

test('a missing, repeated or wrong file, and a repeated name, are named', async () => {
  const [a, b] = [bamOf(on(0)), bamOf(on(0))];
  const link = join(scratchFolder(), 'link.bam');
  symlinkSync(a, link);
  await expect(openFiles([a, 'gone.bam'])).rejects.toThrow('gone.bam: there is no such file.');
  await expect(openFiles([a, b, a])).rejects.toThrow(`${a}: it is given twice`);
  await expect(openFiles([a, link])).rejects.toThrow(`${link}: it is the same file as ${a}`);
  await expect(openFiles([a, 'examples/example.graph'])).rejects.toThrow('example.graph: this is not a BAM');
  await expect(open('samples', { samples: samplesOf([a, b], [{}, { name: 's1' }]) })).rejects.toThrow(
    `${b}: two samples are named "s1"`,
  );
});
