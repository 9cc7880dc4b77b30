import { expect, test } from 'vitest';
import { CarryOver } from '../../src-core/project/carry-over';
import { withVerdict } from '../../src-core/project/edits';
import { createEntry } from '../../src-core/project/entry';
import { estimatedGene, FULL, INTRONS } from '../figure/estimated-gene';

const original = estimatedGene();
const readAgain = estimatedGene({ transcripts: [FULL] });
const carried = (changes) =>
  new CarryOver([{ original, gene: { ...original, ...changes }, answers: [] }]).apply(createEntry(readAgain))
    .gene;

test("a new reading's estimate replaces the old one, and keeps the user's constraints", () => {
  const constraints = [{ chains: [[1, 2]], demand: 1 }];
  expect(carried({ constraints })).toMatchObject({ constraints, estimate: readAgain.estimate });
});

test('a verdict on a junction stays, with the estimate that obeys it', () => {
  const evidence = withVerdict(original.evidence, INTRONS.skipping, 'trusted');
  expect(carried({ evidence })).toMatchObject({ evidence, estimate: original.estimate });
});
