import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PLAIN_FORMATS } from '../formats/reading';
import { formatGenes, InputError, readGenes, solveGene, streamGenes } from '../../src-main/library/index';
import { scratchFolder } from '../setup/scratch';
import { many, skip, tie } from '../workspace/graphs';

function graphFile(text) {
  const path = join(scratchFolder(), 'my genes.graph');
  writeFileSync(path, text);
  return path;
}

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

test('reading takes a file URL, and reports warnings and progress', async () => {
  const [warnings, progress] = [[], []];
  const batches = readGenes(pathToFileURL(graphFile(tie('A') + skip('B'))), {
    region: 'chr1',
    onWarning: (message) => warnings.push(message),
    onProgress: (fraction) => progress.push(fraction),
  });
  expect((await collect(batches)).flat().map(({ id }) => id)).toEqual(['A', 'B']);
  expect(warnings).toEqual([expect.stringMatching(/region was not used/)]);
  expect(progress.at(-1)).toBe(1);
});

test.each([
  ['a graph file', () => graphFile(many(5000))],
  ['a BAM', () => 'examples/example.bam'],
])('an abort ends the reading of %s with its reason', async (_, input) => {
  const [path, controller, reason] = [input(), new AbortController(), new Error('Enough')];
  const batches = readGenes(path, { signal: controller.signal });
  expect((await batches.next()).done).toBe(false);
  controller.abort(reason);
  await expect(batches.next()).rejects.toBe(reason);
  await expect(readGenes(path, { signal: controller.signal }).next()).rejects.toBe(reason);
});

test('a file that is unreadable, or changes while it is read, gives an InputError that names it', async () => {
  const [empty, growing] = [graphFile(''), graphFile(tie('A'))];
  const batches = readGenes(growing);
  await batches.next();
  appendFileSync(growing, tie('B'));
  for (const [file, reading] of [
    [empty, readGenes(empty)],
    [growing, batches],
  ]) {
    const error = await collect(reading).catch((error) => error);
    expect(error).toBeInstanceOf(InputError);
    expect(error.where.file).toBe(file);
  }
});

test('a wrong option or format is named', async () => {
  await expect(readGenes('examples/example.bam', { readType: 'Long' }).next()).rejects.toThrow(/readType/);
  expect(() => formatGenes([], { format: 'constructor' })).toThrow(/no format "constructor".*gtf, gff3/);
});

test.each(PLAIN_FORMATS)('%s is the same as a string and as a stream', async (format) => {
  const genes = (await collect(readGenes(graphFile(tie('A') + skip('B'))))).flat();
  const solved = genes.map((gene) => ({ gene, result: solveGene(gene) }));
  expect(formatGenes(solved, { format })).toContain('90');
  for (const some of [solved, []]) {
    expect((await collect(streamGenes(some, { format }))).join('')).toBe(formatGenes(some, { format }));
  }
});

test('a stream gives no text if its input cannot be read', async () => {
  await expect(streamGenes(readGenes(graphFile(''))).next()).rejects.toThrow(/empty/);
});
