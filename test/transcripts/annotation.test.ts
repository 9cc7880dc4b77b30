import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Interval } from '../../src-core/model/gene';
import { Annotation } from '../../src-core/transcripts/annotation';
import { gtfRows, lines, read, tableOf, write } from '../formats/reading';

const annotationFile =
  gtfRows('ENSG00001.4', 'far', '20-200 301-900', { sequence: '1', more: 'gene_name "ABC";' }) +
  gtfRows('ENSG00001.4', 'near', '90-200 301-410', { sequence: '1' }) +
  gtfRows('ENSG00001.4', 'single', '100-220', { sequence: '1' }) +
  gtfRows('through', 'long', '100-200 301-400 2000-9000', { sequence: '1' }) +
  gtfRows('opposite', 'minus', '100-200 351-400', { sequence: '1', strand: '-' });

it('names a gene by overlap, and marks transcripts by intron chain', async () => {
  const input = lines(
    'chr1:100-200:+ chr1:301-400:+ 5',
    'chr1:100-200:+ chr1:351-400:+ 3',
    'chr1:100-200:+ end 2',
    'start chr1:100-200:+ 10',
  );
  const { genes, warnings } = await read(input, { annotationFile });
  expect(tableOf(write('tsv', genes)).map((row) => [row.gene_name, row.novelty, row.reference_id])).toEqual([
    ['ABC', 'known', 'near'],
    ['ABC', 'novel', ''],
    ['ABC', 'known', 'single'],
  ]);
  expect(warnings).toEqual([expect.stringContaining("its 1 was matched with the input's chr1")]);
});

it('names a gene without coordinates by its ID, and marks nothing', async () => {
  const { genes, gene, warnings } = await read('# name = ENSG00001\n0 1 1\n', { annotationFile });
  expect(gene.name).toBe('ABC');
  expect(write('gtf', genes)).not.toContain('novel');
  expect(warnings).toEqual([expect.stringContaining('no coordinates')]);
});

it('warns if no sequence name matches', async () => {
  const { warnings } = await read('NC_1:1-5 NC_1:9-20 1\n', { annotationFile });
  expect(warnings).toEqual([expect.stringContaining('no sequence name matches')]);
});

it('finds the same genes in a region as a plain scan', () => {
  const interval = fc
    .tuple(fc.nat(99), fc.nat(30))
    .map(([start, length]): Interval => [start + 1, start + 1 + length]);
  const property = fc.property(fc.array(interval), interval, (spans, region) => {
    const genes = spans.map((span, id) => ({
      id: `${id}`,
      sequence: 'MT',
      strand: '+' as const,
      span,
      transcripts: [],
    }));
    const expected = genes.filter(({ span }) => span[0] <= region[1] && span[1] >= region[0]);
    expect(new Set(new Annotation(genes).overlapping('chrM', region))).toEqual(new Set(expected));
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
