import { readGenes } from '../../src-main/input/read-genes';
import { EXAMPLE } from '../setup/command';

/** Two transcripts, whose weights tell the genes apart. */
export const easyGene = (index: number, id = `easy-${index}`) => ({
  id,
  nodes: ['a', 'b', 'c'],
  from: [0, 1, 0],
  to: [1, 2, 2],
  counts: [index + 2, index + 2, 1],
  constraints: [],
});

export const easyGenes = (count: number, first = 0) =>
  Array.from({ length: count }, (_, i) => easyGene(first + i));

/** The example's gene whose search takes minutes. */
export async function readHardGene() {
  for await (const genes of readGenes(EXAMPLE)) {
    const gene = genes.find(({ id }) => id === 'SIM-HARD');
    if (gene) return gene;
  }
  throw new Error('The example has no SIM-HARD');
}
