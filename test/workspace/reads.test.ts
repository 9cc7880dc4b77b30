import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { startSession, until } from './session';

async function exampleSession() {
  const session = startSession();
  expect(await session.invoke('openExample', { name: 'reads' })).toBe('done');
  const row = await until(() => session.page.rows.find((row) => row.constraints > 1 && row.transcripts > 1));
  const view = await session.select(row.index);
  const setThresholds = async (changes) => {
    const thresholds = { ...view.gene.evidence.thresholds, ...changes };
    await session.invoke('setThresholds', { ...session.at(row.index), thresholds });
    return session.settled();
  };
  return { ...session, view, setThresholds };
}

test('thresholds rebuild the gene, are saved, and can be taken back', async () => {
  const { view, setThresholds, saveAs, open, select } = await exampleSession();
  const strict = await setThresholds({ minJunctionReads: 30, minTranscriptReads: 30 });
  expect(strict.edited).toBe(true);
  expect(strict.result.transcripts.length).toBeLessThan(view.result.transcripts.length);

  await saveAs('a.sluice');
  await open('a.sluice');
  expect(await select(view.index)).toMatchObject(
    JSON.parse(JSON.stringify({ gene: strict.gene, result: strict.result })),
  );
  expect(await setThresholds({})).toMatchObject({ edited: false, result: view.result });
});

test("the user's constraints outlive new thresholds, or their loss is reported", async () => {
  const { view, setThresholds, invoke, at, page } = await exampleSession();
  const [first, , ...rest] = view.gene.constraints;
  const own = { chains: [view.result.transcripts.at(-1).path], demand: 1 };
  const constraints = [...rest, { ...first, disabled: true }, own];
  await invoke('setConstraints', { ...at(view.index), revision: view.revision, constraints });
  expect((await setThresholds({ minEndShare: 0.49 })).gene.constraints).toEqual(constraints);
  expect(page.notices).toEqual([]);

  const { gene } = await setThresholds({ minJunctionReads: 1e6 });
  expect(gene.constraints).toEqual([]);
  expect(page.notices).toEqual([expect.stringContaining('of your constraints')]);
});

test('a large indexed BAM waits for a region or gene, and reads no more than that', async () => {
  const { workspace, open, invoke, answers, page } = startSession();
  workspace.largeBamBytes = 1000;
  await open(resolve('examples/example.bam'));
  answers.input.push(resolve('examples/example.annotation.gtf'));
  await invoke('chooseCompanion', { kind: 'annotation' });
  expect(page.state.document).toMatchObject({
    reading: 'waiting',
    input: { kind: 'reads', indexed: true },
    companions: { annotation: 'example.annotation.gtf' },
  });

  await invoke('reread', { settings: { genes: ['SIM2'] } });
  expect(page.notices).toEqual([]);
  const { locus, name } = await until(() => page.rows[0]);
  expect([name, page.state.document.geneCount]).toEqual(['SIM2', 1]);
  await invoke('removeCompanion', { kind: 'annotation' });
  expect(
    await invoke('reread', { settings: { region: `${locus.sequence}:${locus.start}-${locus.end}` } }),
  ).toBe('done');
  expect(await until(() => page.rows[0])).toMatchObject({
    locus: { sequence: locus.sequence, strand: locus.strand },
  });
  expect(await invoke('reread', { settings: { region: 'nowhere' } })).toBe('failed');
  expect(page.state.document.geneCount).toBe(1);
});

test('looking at an estimated gene spends no search on certainty, but its export has the fields', async () => {
  const { invoke, select, exportAs, folder } = startSession();
  await invoke('openExample', { name: 'reads' });
  expect((await select(1)).result.unique).toBeUndefined();
  await exportAs('a.jsonl', { genes: [1] });
  const exported = JSON.parse(readFileSync(join(folder, 'a.jsonl'), 'utf8'));
  expect(exported).toHaveProperty('unique');
  expect(exported.transcripts[0]).toHaveProperty('certain');
});

test('an export holds the transcripts that the window showed, each with its confidence', async () => {
  const { invoke, select, exportAs, folder } = startSession();
  await invoke('openExample', { name: 'reads' });
  await invoke('changeSettings', { minConfidence: 0.6 });
  const shown = (await select(1)).result.transcripts;
  await exportAs('a.jsonl', { genes: [1] });
  const { transcripts } = JSON.parse(readFileSync(join(folder, 'a.jsonl'), 'utf8'));
  expect(shown.length).toBeGreaterThan(0);
  expect(transcripts).toEqual(
    shown.map(({ weight, confidence }) =>
      expect.objectContaining({ weight, confidence: expect.closeTo(confidence) }),
    ),
  );
});
