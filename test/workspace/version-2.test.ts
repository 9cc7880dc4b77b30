// The fixture was saved in format 2, which every later release must open. Never regenerate it.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holdsUnknownFields } from '../../src-core/project/unknown-fields';
import { fixturePath, linesOf, openFixture } from './fixture-projects';

const NAME = 'version-2.sluice';

test('a project of reads opens with its estimate, confidence and every kind of edit', async () => {
  const { page, select, solve, workspace } = await openFixture(NAME);
  const { gene, result, edited } = await select(0);
  expect([gene.name, edited, page.state.settings.minConfidence]).toEqual(['SIM2', true, 0.5]);
  expect(gene.estimate).toMatchObject({ model: 'reads', status: 'converged', minConfidence: 0.08 });
  expect(gene.dismissed).toMatchObject([{ chains: [[1, 2, 3, 7]], source: 'reads' }]);
  expect(gene.constraints.at(-1)).toEqual({ chains: [[1, 2, 3]], demand: 2, source: 'user' });
  expect(gene.exonLabels.slice(3, 9)).toEqual(['3', '4a', '4b', '4c', '4d', '5']);
  expect(gene.evidence.junctions.filter(({ verdict }) => verdict)).toMatchObject([
    { start: 28598, verdict: 'struck' },
  ]);
  expect(result.transcripts.map(({ confidence }) => confidence)).toEqual([0.99, 0.99, 0.511]);
  expect(result.transcripts[1]).toMatchObject({
    weight: 61,
    reads: 428.98,
    shareRange: [0.228, 0.366],
    reasons: [{ kind: 'annotated' }, { kind: 'linked', reads: 40 }],
  });
  expect(result.leftOut.map(({ weight }) => weight)).toEqual([27, 13, 1]);
  expect(holdsUnknownFields(workspace.document.entry(0))).toBe(false);
  expect(solve).not.toHaveBeenCalled();
});

test('saving it again loses nothing', async () => {
  const { saveAs, folder } = await openFixture(NAME);
  await saveAs('again.sluice');
  const [{ origin, settings }, ...records] = linesOf(fixturePath(NAME));
  expect(linesOf(join(folder, 'again.sluice'))).toMatchObject([{ origin, settings }, ...records]);
});
