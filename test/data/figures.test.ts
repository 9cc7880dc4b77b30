import { expect, test } from 'vitest';
import { drawFigure } from '../../src-core/figure/export/figure-svg';
import { MM_PER_PIXEL } from '../../src-core/figure/export/svg';
import type { Gene } from '../../src-core/model/gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { readGenes } from '../../src-main/input/read-genes';
import { readSampleSheet } from '../../src-main/input/sample-sheet';
import { faultsOf } from '../figure/export/faults';
import { textsOf, wordsOf } from '../figure/export/layers';
import { sharedPath } from './shared';

const SAMPLE = 30;

test.each([
  ['graphs/human.graph.gz', undefined],
  ['graphs/mouse-raw.grp.gz', undefined],
  ['graphs/multitrans.72.ngraph', undefined],
  ['graphs/ecoli-cyclic.graph', undefined],
  ['intron-graphs', undefined],
  ['annotations/scallop2.gtf.gz', undefined],
  ['reads/sirv-ont-small.bam', 'reads/sirv.gtf'],
])('figures of %s are whole, and their text is clear of other text', async (input, annotation) => {
  const genes: Gene[] = [];
  const options = { annotationFile: annotation && sharedPath('data', annotation) };
  for await (const batch of readGenes(sharedPath('data', input), options, {})) genes.push(...batch);
  // From the largest gene down, evenly.
  const sample = genes
    .toSorted((a, b) => b.from.length - a.from.length)
    .filter((_, index) => index % Math.ceil(genes.length / SAMPLE) === 0);
  expect(sample.length).toBeGreaterThan(0);
  for (const gene of sample) {
    const view = { gene, result: solveGene(gene, { method: 'heuristic' }) };
    const options = [{}, { width: null, parts: ['graph', 'sashimi', 'transcripts'] }];
    for (const each of options) expect(faultsOf(drawFigure(view, each)), gene.id).toEqual([]);
  }
});

test('PRMT2 fits a journal page with every count', async () => {
  const options = { annotationFile: sharedPath('data', 'reads/prmt2.gff'), genes: ['PRMT2'] };
  const genes: Gene[] = [];
  for await (const batch of readGenes(sharedPath('data', 'reads/prmt2-short.bam'), options, {}))
    genes.push(...batch);
  const gene = genes.find(({ name }) => name === 'PRMT2')!;
  const drawing = drawFigure({ gene, result: solveGene(gene) });
  expect(Math.round(drawing.width * MM_PER_PIXEL)).toBe(180);
  expect(drawing.height * MM_PER_PIXEL).toBeLessThan(240);
  expect(textsOf(drawing, 'sashimi-1')).toEqual(expect.arrayContaining(['302', '259', '211']));
  expect(wordsOf(drawing, 'notes')).not.toContain('No room');
});

test('MTOR’s 57 junctions keep their counts on a journal page, in both groups', async () => {
  const [sheet, annotationFile] = ['samples.csv', 'ref.gtf.gz'].map((file) =>
    sharedPath('data/samples/airway-8', file),
  );
  const samples = await readSampleSheet(sheet);
  const genes: Gene[] = [];
  for await (const batch of readGenes(sheet, { samples, annotationFile, genes: ['MTOR'] }, {}))
    genes.push(...batch);
  const gene = genes.findLast(({ name }) => name === 'MTOR')!;
  const drawing = drawFigure({ gene, result: solveGene(gene), samples }, { fiveToThree: true });
  const strongCounts = (row) =>
    textsOf(drawing, `sashimi-${row}`)
      .slice(2)
      .filter((text) => Number(text) >= 30).length;
  expect([1, 2].map(strongCounts)).toEqual([57, 57]);
});
