// The fixtures were saved in format 1, which every release must open. Never regenerate them.
import { resolve } from 'node:path';
import { expect, test, vi } from 'vitest';
import { pathsOf } from './graphs';
import { startSession, until } from './session';

async function openFixture(name) {
  const session = startSession();
  const solve = vi.spyOn(session.workspace.pool, 'solve');
  expect(await session.open(resolve('test/workspace/fixtures', name))).toBe('done');
  expect(session.page.state.document).toMatchObject({ warnings: [], unsaved: false });
  await until(() => session.page.rows.length === session.page.state.document.geneCount);
  return { ...session, solve };
}

test('a project of graphs opens with its settings, edits and every kind of result', async () => {
  const { page, select, solve } = await openFixture('version-1.sluice');
  expect(page.state.settings).toMatchObject({ timeout: 1, minShare: 0.02 });
  expect(page.rows.map(({ id, status, transcripts, unique }) => [id, status, transcripts, unique])).toEqual([
    ['EDITED', 'optimal', 2, true],
    ['FILTERED', 'optimal', 1, true],
    ['CYCLIC', 'invalid', null, null],
    ['SIM-TIE', 'optimal', 2, false],
    ['SIM-CLASH', 'infeasible', null, null],
    ['SIM-NOISY', 'optimal', 3, false],
    ['SIM-DEMAND', 'optimal', 3, true],
    ['SIM-PAIR', 'optimal', 2, true],
    ['SIM-HARD', 'feasible', 7, null],
  ]);
  expect(pathsOf(await select(0))).toEqual(['s a m d t', 's b m c t']);
  expect(page.view.edited).toBe(true);
  expect((await select(1)).result.leftOut).toMatchObject([{ weight: 1 }]);
  expect((await select(3)).result.ambiguity.alternatives).toHaveLength(2);
  expect((await select(4)).result.clash.junction).toMatchObject({ needed: 2, available: 1 });
  expect((await select(5)).result.correction).toBeGreaterThan(0);
  expect((await select(8)).result.stopped).toBe('timeout');
  expect(solve).not.toHaveBeenCalled();
});

test('a project of reads opens with its evidence, from which the gene can still be rebuilt', async () => {
  const { select, solve, invoke, at, settled } = await openFixture('version-1-reads.sluice');
  const { gene, result, edited } = await select(0);
  expect([gene.name, gene.reference.length, gene.evidence.thresholds.minChainReads, edited]).toEqual([
    'SIM2',
    5,
    5,
    true,
  ]);
  expect(result.transcripts.map(({ weight }) => weight)).toEqual([81, 68, 23, 22, 11]);
  expect(solve).not.toHaveBeenCalled();
  await invoke('setThresholds', {
    ...at(0),
    thresholds: { ...gene.evidence.thresholds, minTranscriptReads: 50 },
  });
  expect((await settled()).result.transcripts).toHaveLength(2);
});
