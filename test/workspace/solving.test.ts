import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { verifyResult } from '../../src-core/verify/verify';
import { chain, hard, many, pathsOf, skip, tie } from './graphs';
import { startSession, until } from './session';

test('the open gene shows its minimum first and its certainty next, and browsing is not unsaved work', async () => {
  const { open, select, page } = startSession();
  await open('a.graph', tie('A'));
  await select(0);
  expect(page.views.map(({ solving, result }) => [solving, result?.status, result?.unique])).toEqual([
    ['minimum', undefined, undefined],
    ['certainty', 'optimal', undefined],
    [null, 'optimal', false],
  ]);
  await until(() => page.rows[0]?.unique === false);
  expect(page.state.document.unsaved).toBe(false);
});

test('an edit is solved at once, and undoing it leaves the gene unedited', async () => {
  const { open, constrain } = startSession();
  await open('a.graph', tie('A'));
  const edited = await constrain(0, 'a m d');
  expect(pathsOf(edited)).toEqual(['s a m d t', 's b m c t']);
  expect(edited).toMatchObject({ edited: true, revision: 1, result: { unique: true } });
  expect(await constrain(0)).toMatchObject({ edited: false, revision: 2, result: { unique: false } });
});

test('a comparison leaves the stored result alone, and is void once the gene changes', async () => {
  const { open, constrain, invoke, at, select } = startSession();
  await open('a.graph', tie('A'));
  await constrain(0, 'a m c', 'a m d');
  const compare = () => invoke('compareGene', { ...at(0), options: { ignoreConstraints: true } });
  expect((await compare()).transcripts).toHaveLength(2);
  expect((await select(0)).result.transcripts).toHaveLength(4);
  const [overtaken] = await Promise.all([compare(), invoke('resetGene', at(0))]);
  expect(overtaken).toBeNull();
});

test('Solve All covers genes that are still being read, and solves nothing twice', async () => {
  const { open, invoke, page, workspace } = startSession();
  const opening = open('a.graph', many(8000));
  await until(() => page.state.document);
  expect(await invoke('solveAll', { method: 'heuristic' })).toBe('done');
  await opening;
  await until(() => page.rows.filter(({ transcripts }) => transcripts === 2).length === 8000);
  const solveAll = vi.spyOn(workspace.pool, 'solveAll');
  await invoke('solveAll', { method: 'heuristic' });
  expect(solveAll.mock.calls.flatMap(([genes]) => genes)).toEqual([]);
});

test('a new filter needs no new search, and other settings drop only the results that they affect', async () => {
  const { open, invoke, page } = startSession();
  await open('a.graph', skip('PLAIN') + tie('CONSTRAINED') + 'subpaths\na m d 1\n');
  await invoke('solveAll', {});
  const counts = () => page.rows.map(({ transcripts }) => transcripts);
  await invoke('changeSettings', { minShare: 0.2 });
  await expect.poll(counts).toEqual([1, 2]);
  await invoke('changeSettings', { minShare: null, ignoreConstraints: true });
  await expect.poll(counts).toEqual([2, null]);
});

test('a hard gene shows its best so far, does not hold up another, and stops when cancelled', async () => {
  const { open, invoke, at, page, select, settled } = startSession();
  await open('a.graph', hard() + tie('EASY'));
  await invoke('changeSettings', { timeout: 600 });
  await invoke('selectGene', at(0));
  await until(() => page.view.result);
  expect(page.view).toMatchObject({ solving: 'minimum', result: { status: 'feasible' } });

  const longer = invoke('solveGene', { ...at(0), timeout: 900 });
  expect((await select(1)).result.status).toBe('optimal');
  await invoke('selectGene', at(0));
  expect(page.view.solving).toBe('minimum');
  await setTimeout(200);
  await invoke('cancelSolve', { scope: 'gene' });
  await longer;
  expect((await settled()).result).toMatchObject({ status: 'feasible', stopped: 'cancelled' });
});

test('a failed worker is reported even when an earlier result stands', async () => {
  const { open, invoke, at, page, select, workspace } = startSession();
  await open('a.graph', hard());
  await invoke('changeSettings', { timeout: 0.05 });
  const { result } = await select(0);
  const failure = {
    status: 'undecided',
    message: 'It failed.',
    lowerBound: 0,
    correction: 0,
    transcripts: [],
  };
  vi.spyOn(workspace.pool, 'solve').mockResolvedValue(failure);
  await invoke('solveGene', at(0));
  expect([page.view.result, page.notices]).toEqual([result, ['SIM-HARD: It failed.']]);
});

test('whatever the order of requests, every result sent answers the gene sent with it', async () => {
  const { open, invoke, at, page, select, settled } = startSession();
  await open('a.graph', tie('A') + tie('B', 9));
  const { gene } = await select(0);
  const index = fc.nat(1);
  const method = fc.constantFrom('exact', 'heuristic');
  const chains = fc
    .subarray(['a m c', 'a m d', 'b m c'])
    .map((all) => all.map((names) => chain(gene, names)));
  const step = fc.oneof(
    index.map((i) => () => invoke('selectGene', at(i))),
    fc.tuple(index, chains).map(
      ([i, constraints]) =>
        () =>
          invoke('setConstraints', { ...at(i), revision: 0, constraints }),
    ),
    fc.tuple(index, method).map(
      ([i, method]) =>
        () =>
          invoke('solveGene', { ...at(i), method }),
    ),
    method.map((method) => () => invoke('solveAll', { method })),
    fc.constant(() => invoke('cancelSolve', { scope: 'all' })),
  );
  const pending = [];
  for (const [act, pause] of fc.sample(fc.tuple(step, fc.nat(3)), { seed: 1, numRuns: 300 })) {
    pending.push(act());
    if (pause > 1) await setTimeout(pause);
  }
  await Promise.all(pending);
  await settled();

  const answered = page.views.filter(({ result }) => result);
  expect(answered.length).toBeGreaterThan(50);
  for (const { gene, result } of answered) {
    expect(verifyResult(gene, result, page.state.settings)).toBeUndefined();
    if (gene.constraints.length < 2) expect(result.transcripts).toHaveLength(2);
  }
});

test('requests about a document that has gone are ignored, and those about a missing gene are refused', async () => {
  const { open, invoke, at, page } = startSession();
  await open('a.graph', tie('A'));
  const gone = at(0);
  await open('b.graph', tie('B'));
  await invoke('setConstraints', { ...gone, revision: 0, constraints: [{ chains: [[0, 1]], demand: 1 }] });
  expect(page.state.document.unsaved).toBe(false);
  await expect(invoke('selectGene', at(1))).rejects.toThrow('no gene number 2');
  const constraints = [{ chains: [[0, 99]], demand: 1 }];
  await expect(invoke('setConstraints', { ...at(0), revision: 0, constraints })).rejects.toThrow(
    'does not have',
  );
});
