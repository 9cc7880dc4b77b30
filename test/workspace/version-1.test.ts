// The fixtures were saved in format 1, which every release must open. Never regenerate them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { PROJECT_VERSION } from '../../src-core/project/records';
import { containsConstraint } from '../../src-core/model/constraint';
import { parseRecord } from '../../src-core/project/records';
import { scratchFolder } from '../setup/scratch';
import { fixturePath, linesOf, openFixture } from './fixture-projects';
import { pathsOf } from './graphs';
import { startSession, until } from './session';

const savedReads = () => linesOf(fixturePath('version-1-reads.sluice'));
const parsed = (record) => parseRecord(JSON.stringify(record), 2, (_, fault) => expect.fail(fault));

/** A version 1 journal is a project's header with its source, then an index, a tab and a record for each change. */
async function recoverFrom(header, changes) {
  const folder = scratchFolder();
  const lines = Object.entries(changes).map(([index, record]) => `${index}\t${JSON.stringify(record)}`);
  mkdirSync(join(folder, 'data/recovery'), { recursive: true });
  writeFileSync(join(folder, 'data/recovery/old.journal'), [JSON.stringify(header), ...lines, ''].join('\n'));
  const session = startSession(folder);
  expect(await session.invoke('recover', { accept: true })).toBe('done');
  await until(() => session.page.rows.length === session.page.state.document.geneCount);
  expect(session.page.notices).toEqual([]);
  return session;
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

test('fitted paths become an estimate, which is saved in the present version with all else', async () => {
  const [, record] = savedReads();
  const { saveAs, folder } = await openFixture('version-1-reads.sluice');
  await saveAs('again.sluice');
  const [header, saved] = linesOf(join(folder, 'again.sluice'));
  const upgraded = ({ fitted, ...gene }) => ({
    ...gene,
    estimate: { model: 'reads', status: 'unknown', transcripts: fitted },
  });
  expect(header.version).toBe(PROJECT_VERSION);
  expect(saved).toEqual({ ...record, gene: upgraded(record.gene), edited: upgraded(record.edited) });
});

test('a gene from reads without fitted paths was abandoned, and keeps its least count', () => {
  const gene = { ...savedReads()[1].gene, fitted: undefined, defaultFilter: { minCount: 3, minShare: 0 } };
  const upgraded = parsed({ gene, results: [] }).gene;
  expect(upgraded.estimate).toEqual({ model: 'reads', status: 'abandoned', minCount: 3 });
  expect(upgraded.defaultFilter).toBeUndefined();
});

test('a constraint from reads that was removed is dismissed', () => {
  const { gene } = savedReads()[1];
  const [removed, ...constraints] = gene.constraints;
  expect(parsed({ gene, edited: { ...gene, constraints }, results: [] }).gene.dismissed).toEqual([removed]);
});

test('a new constraint binds the estimate of an upgraded gene', async () => {
  const { select, invoke, at, settled } = await openFixture('version-1-reads.sluice');
  const { gene, revision, result } = await select(0);
  const own = { chains: [[10, 11, 12]], demand: 1 };
  expect(result.transcripts.some(({ path }) => containsConstraint(path, own))).toBe(false);
  await invoke('setConstraints', { ...at(0), revision, constraints: [...gene.constraints, own] });
  expect((await settled()).result.transcripts.some(({ path }) => containsConstraint(path, own))).toBe(true);
});

test('a journal over a project brings its change back', async () => {
  const source = fixturePath('version-1.sluice');
  const [header, ...records] = linesOf(source);
  const { gene } = records[4];
  const change = { gene, edited: { ...gene, constraints: [] }, results: [] };
  const { page, select } = await recoverFrom({ ...header, source, projectPath: source }, { 4: change });
  expect(page.rows.filter(({ edited }) => edited).map(({ id }) => id)).toEqual(['EDITED', 'SIM-CLASH']);
  expect((await select(4)).result.status).toBe('optimal');
});

test('a journal over a BAM brings back the edited gene and its result, however the reads are estimated now', async () => {
  const [header, record] = savedReads();
  const { page, select } = await recoverFrom({ ...header, source: header.origin.path }, { 0: record });
  const edited = page.rows.filter((row) => row.edited);
  expect(edited).toHaveLength(1);
  const { gene, result } = await select(edited[0].index);
  expect(gene).toMatchObject({ constraints: record.edited.constraints, evidence: record.edited.evidence });
  expect(result.transcripts).toEqual(record.results[0].result.transcripts);
});

test.each([
  [
    'counts on nodes',
    {
      nodes: [...'abcd'],
      from: [0, 0, 1, 1],
      to: [2, 3, 2, 3],
      counts: [null, null, null, null],
      nodeCounts: [50, 30, 50, 30],
    },
    { correction: 0, adjustedCounts: [21, 29, 29, 1] },
    [
      [29, 0, 3],
      [29, 1, 2],
      [21, 0, 2],
      [1, 1, 3],
    ],
  ],
  [
    'ten decimals',
    {
      nodes: [...'abcde'],
      from: [0, 1, 2, 2],
      to: [2, 2, 3, 4],
      counts: [3.0000000006, 1.0000000006, 3.0000000006, 1.0000000006],
    },
    { correction: 1.6e-9, adjustedCounts: [3.000000001, 1.000000001, 3.000000001, 1.000000001] },
    [
      [2, 0, 2, 3],
      [1.000000001, 0, 2, 4],
      [1.000000001, 1, 2, 3],
    ],
  ],
])(
  'a proof that was saved for %s keeps its transcripts, and is made again',
  async (_, graph, flow, paths) => {
    const [header] = linesOf(fixturePath('version-1.sluice'));
    const transcripts = paths.map(([weight, ...path]) => ({ weight, path }));
    const result = {
      ...flow,
      status: 'optimal',
      lowerBound: paths.length,
      unique: true,
      transcripts: transcripts.map((own) => ({ ...own, certain: true })),
    };
    const settings = { ...header.settings, minShare: null };
    const record = {
      gene: { id: 'G', ...graph, constraints: [] },
      results: [{ options: settings, seconds: 0, result }],
    };
    const path = join(scratchFolder(), 'old.sluice');
    writeFileSync(
      path,
      gzipSync(
        [{ ...header, settings, genes: 1 }, record].map((line) => `${JSON.stringify(line)}\n`).join(''),
      ),
    );

    const [{ result: opened }] = parseRecord(
      JSON.stringify(record),
      2,
      (_, fault) => expect.fail(fault),
      1,
    ).answers;
    expect(opened).toEqual({ ...flow, status: 'feasible', lowerBound: 1, stopped: 'cancelled', transcripts });
    const { open, page, select } = startSession();
    expect([await open(path), ...page.notices]).toEqual(['done']);
    await select(0);
    await until(() => page.rows[0].status === 'optimal');
    expect(page.rows[0].transcripts).toBe(2);
  },
);
