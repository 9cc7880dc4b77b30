import { expect, test } from 'vitest';
import { lastingLabels, numberExons } from '../../src-core/transcripts/exon-labels';

const placed = (text, strand = '+') => ({
  strand,
  exons: [null, ...text.split(' ').map((exon) => exon.split('-').map(Number)), null],
});
const spelled = (labels) => labels.slice(1, -1).join(' ');

/** The labels after each of `edits` in turn. */
function labelsAfter(first, edits, strand = '+') {
  const original = { locus: placed(first, strand) };
  let gene = original;
  return edits.map((text) => {
    const locus = placed(text, strand);
    gene = { locus, exonLabels: lastingLabels(locus, [gene, original]) };
    return spelled(gene.exonLabels);
  });
}

const GENE = '100-199 300-349 350-499 600-699';

test('exons are numbered from the 5′ end, and their segments lettered', () => {
  expect(spelled(numberExons(placed(GENE)))).toBe('1 2a 2b 3');
  expect(spelled(numberExons(placed(GENE, '-')))).toBe('3 2b 2a 1');
});

test.each([
  ['one goes', '300-349 350-499 600-699', '2a 2b 3'],
  ['a segment goes', '100-199 350-499 600-699', '1 2b 3'],
  ['an end moves', '150-199 300-349 350-499 600-900', '1 2a 2b 3'],
  ['two segments join', '100-199 300-499 600-699', '1 2b 3'],
  ['an exon is cut', '100-199 300-349 350-499 600-619 620-699', '1 2a 2b 3a 3'],
  ['an intron is retained', '100-199 300-349 350-499 500-599 600-699', '1 2a 2b 2c 3'],
  ['exons come', '1-9 100-199 220-229 230-239 260-269 300-349 350-499', '0.1 1 1.1a 1.1b 1.2 2a 2b'],
])('the others keep their labels when %s', (_, edit, labels) => {
  expect(labelsAfter(GENE, [edit])).toEqual([labels]);
});

test('a new exon is named after the one on its 5′ side', () => {
  expect(labelsAfter('100-199 600-699', ['100-199 300-399 600-699'], '-')).toEqual(['2 1.1 1']);
});

test('an exon that comes back has its old label, and a new one keeps its own', () => {
  const edits = ['100-199 550-559 600-699', '100-199 300-349 350-499 520-529 550-559 600-699'];
  expect(labelsAfter(GENE, edits)).toEqual(['1 1.1 3', '1 2a 2b 2.1 1.1 3']);
});
