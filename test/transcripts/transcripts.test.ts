import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { solveGene } from '../../src-core/solve/solve-gene';
import { Accuracy } from '../../src-core/transcripts/accuracy';
import { exonMapOf } from '../../src-core/transcripts/exon-map';
import { GeneIds } from '../../src-core/transcripts/ids';
import { describeTranscripts } from '../../src-core/transcripts/transcripts';
import { readTruthFile } from '../../src-main/input/read-truth';
import { lines, read, transcriptsOf, withFiles } from '../formats/reading';

describe('schematic exons', () => {
  it.each([
    ['a lone numbered source and sink are markers', '0 1 1\n1 2 1\n', ['1']],
    ['so are nodes named for it', 'source a 1\na sink 1\n', ['a']],
    ['a first exon with a name is not', 'e1 e2 1\ne2 e3 1\n', ['e1', 'e2', 'e3']],
    ['nor is one of two sources', '0 2 1\n1 2 1\n2 3 2\n', ['0', '1', '2']],
    ['no path is left without an exon', '0 1 1\n1 2 1\n0 2 1\n', ['0', '1', '2']],
  ])('%s', async (_, text, exons) => {
    const { gene } = await read(text);
    const map = exonMapOf(gene);
    expect(gene.nodes.filter((_, node) => map.exons[node])).toEqual(exons);
  });

  it('follow the graph, not the numbers, and never abut', async () => {
    const { gene } = await read(lines('4 2 3', '2 1 2', '1 0 2', '2 0 1', '0 3 3'));
    expect(transcriptsOf(gene)).toEqual(['1 . 1-100 401-500', '2 . 1-100 201-300 401-500']);
  });
});

it('counts what a filter left out in the shares', async () => {
  const { gene } = await read(lines('a b 9', 'a c 1'));
  expect(describeTranscripts(gene, solveGene(gene, { minCount: 2 }))).toMatchObject([
    { id: 'input.t1', share: 0.9, length: null },
  ]);
});

it('keeps gene IDs apart from one another and from transcript IDs', () => {
  const ids = new GeneIds();
  expect(['X', 'X_2', 'X', 'X', 'X.t1', 'X_3', '', 'a;"b'].map((id) => ids.claim(id))).toEqual([
    'X',
    'X_2',
    'X_3',
    'X_4',
    'X.t1_gene',
    'X_3_2',
    'gene',
    'a__b',
  ]);
});

describe('accuracy', () => {
  const truthOf = (truth: string) => withFiles({ truth }, (folder) => readTruthFile(join(folder, 'truth')));

  it('matches by graph number, and needs the weights too', async () => {
    const accuracy = new Accuracy(
      await truthOf(
        lines(
          '# graph number = 5 name = x',
          '2 a c ',
          '3 a b',
          '#Graph 6',
          '4 a b',
          '# graph number = 7',
          '3 a b',
        ),
      ),
    );
    const { genes } = await read(
      lines('#Graph 7', 'a b 3', '#Graph 6', 'a b 3', '#Graph 5', 'a b 3', 'a c 2', '#Graph 8', 'a b 1'),
    );
    for (const gene of genes) accuracy.add(gene, solveGene(gene));
    expect(accuracy.rows()).toEqual([
      { size: 1, genes: 2, correct: 1, proved: 2 },
      { size: 2, genes: 1, correct: 1, proved: 1 },
    ]);
    expect(accuracy.report()).toMatch(/All +3 +3 +2 +66.7%\nGenes that the truth file does not have: 1\n$/);
  });

  it.each([
    ['3 a b\n', 'line 1: expected a weight'],
    ['#Graph 1\n2 a b\n#Graph 1\n', 'line 3: graph number 1 occurs twice'],
    ['# graph number = 1\n3\n0 1 2\n', 'line 2: expected a weight'],
  ])('refuses the truth %j', (text, message) => expect(truthOf(text)).rejects.toThrow(message));
});
