// The fixtures were saved in format 3, which every later release must open. Never regenerate them.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { holdsUnknownFields } from '../../src-core/project/unknown-fields';
import { fixturePath, linesOf, openFixture } from './fixture-projects';
import { until } from './session';

/** Also checks that this release knows all that it holds, and saves all of it again. */
async function openWhole(name) {
  const session = await openFixture(name);
  expect(session.workspace.document.entries.some(holdsUnknownFields)).toBe(false);
  await session.saveAs('again.sluice');
  const [{ version, ...header }, ...records] = linesOf(fixturePath(name));
  expect(linesOf(join(session.folder, 'again.sluice'))).toMatchObject([header, ...records]);
  return session;
}

test('a project of samples opens without its files, with groups, bases, an edit and its switch', async () => {
  const { page, select, solve } = await openWhole('version-3-samples.sluice');
  const { samples, groups, savedGene } = page.state.document;
  expect([groups, savedGene]).toEqual([['kd', 'ctrl'], 1]);
  expect(samples.map(({ group }) => group)).toEqual(['ctrl', 'ctrl', 'kd', 'kd', 'rescue']);
  expect(samples[0]).toMatchObject({ name: 'c1', readType: 'long', readAs: { library: 'fr' } });
  expect(await select(0)).toMatchObject({ edited: true, result: { transcripts: { length: 1 } } });

  const { gene, result } = await select(1);
  expect(result.transcripts[0].sampleReads.map(Math.round)).toEqual([80, 84, 20, 25, 70]);
  expect(gene.evidence.samples).toHaveLength(5);
  expect(gene.reference).toMatchObject([{ name: 'TWO-201', cds: [5031, 7243] }]);
  expect(gene.genome.stretches[0].bases.slice(32, 35)).toBe('ATG');
  expect((await until(() => page.view.switch)).rising).toEqual({
    transcript: 0,
    before: expect.closeTo(0.225),
    after: expect.closeTo(0.82),
  });
  expect(solve).not.toHaveBeenCalled();
});

test('a project of noisy counts and intervals opens with its model and what that proved', async () => {
  const { page, select } = await openWhole('version-3-models.sluice');
  expect(page.state.settings).toMatchObject({ model: 'path-error', maxTranscripts: 2 });
  expect((await select(0)).result).toMatchObject({
    model: { name: 'path-error', objective: 4 },
    transcripts: [{ slack: 3 }, { slack: 1 }],
  });
  const { gene, result } = await select(1);
  expect([gene.countRanges[0], result.model.name]).toEqual([[90, 110], 'intervals']);
});
