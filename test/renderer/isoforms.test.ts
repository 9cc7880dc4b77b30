import { expect, it } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { describeJunction } from '../../src-renderer/isoforms/junction-facts';
import { listEvents } from '../../src-renderer/isoforms/listed-events';
import { genomeOn, readMade, rowsOn, STRANDS } from '../transcripts/made-genes';

const TRANSCRIPTS = ['101-200 301-400 501-600', '101-200 501-600', '101-200 301-400 504-600'];
const inputOn = (strand) =>
  TRANSCRIPTS.map((exons, index) =>
    rowsOn(strand, `t${index}`, exons, { more: `cov "${9 - 3 * index}";` }),
  ).join('');

it.each(STRANDS)('names events by the boxes of the graph on strand %s', async (strand) => {
  const { gene } = await readMade(inputOn(strand));
  const result = solveGene(gene);
  expect(listEvents(gene, result, result.transcripts).map(({ title, psi }) => [title, psi])).toEqual([
    ['Skipped exon 2', 0.6],
    ['Alternative acceptor 3a', 0.75],
  ]);
});

it.each(STRANDS)('says of each junction what is annotated, and its motif, on strand %s', async (strand) => {
  const { gene } = await readMade(inputOn(strand), {
    annotation: rowsOn(strand, 'known', TRANSCRIPTS[0]),
    genomeFile: genomeOn(strand, { 201: 'GT', 299: 'AG', 401: 'GC', 499: 'AG' }),
  });
  const facts = gene.from.map((_, edge) => Object.values(describeJunction(gene, edge)).join('; '));
  expect(facts.filter(Boolean).sort()).toEqual([
    'no, but both splice sites are; GT–AG',
    'no: new acceptor; GC–CC (non-canonical)',
    'yes; GC–AG',
    'yes; GT–AG',
  ]);
});
