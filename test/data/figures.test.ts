import { expect, test } from 'vitest';
import { drawFigure } from '../../src-core/figure/export/figure-svg';
import type { Gene } from '../../src-core/model/gene';
import { solveGene } from '../../src-core/solve/solve-gene';
import { readGenes } from '../../src-main/input/read-genes';
import { faultsOf } from '../figure/export/faults';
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
    for (const width of [null, 680]) expect(faultsOf(drawFigure(view, { width })), gene.id).toEqual([]);
  }
});
